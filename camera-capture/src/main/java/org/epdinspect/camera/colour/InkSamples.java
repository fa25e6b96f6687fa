package org.epdinspect.camera.colour;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Surface;

/** The colours across the active area of one picture, with the flaws masked out. */
public final class InkSamples {
    /** Keeps the ring's and a neighbouring bar's light out. Raising it leaves a wider rim out of uniformity. */
    public static final double CLEARANCE_MM = 0.5;

    private static final double STEP_MM = 0.3;

    /** Lowering it lets a flaw's blur into the colour; raising it leaves less of a cell. */
    private static final double AROUND_FLAW_MM = 0.4;
    /** A wider flaw is uneven display too, and stays in. */
    private static final double MAX_MASKED_WIDTH_MM = 1.5;

    /** Of a box. With less left by the flaws' bounds, its mean is not taken; raising it leaves more boxes so. */
    private static final double MIN_UNMASKED_SHARE = 0.2;

    private final Lattice lattice;
    private final Rgb[] colours;
    private final BitSet masked = new BitSet();

    public InkSamples(Shot shot, Box active, List<Flaw> flaws) {
        lattice = Lattice.over(active.grownBy(-CLEARANCE_MM), STEP_MM);
        colours = new Rgb[lattice.size()];
        Arrays.setAll(colours, cell -> shot.colour(lattice.centre(cell)));
        for (Flaw flaw : flaws) {
            Box box = flaw.bounds().grownBy(AROUND_FLAW_MM);
            if (flaw.widthMm() <= MAX_MASKED_WIDTH_MM || flaw.surface() == Surface.TAPE) {
                masked.or(cellsIn(box));
            }
        }
    }

    /** Empty if flaws cover nearly all of the box. */
    public Optional<Rgb> cleanMean(Box box) {
        BitSet cells = cellsIn(box);
        int all = cells.cardinality();
        cells.andNot(masked);
        return cells.cardinality() > MIN_UNMASKED_SHARE * all ? Optional.of(mean(cells)) : Optional.empty();
    }

    /**
     * The mean of the half of a box that is nearest to a colour. A slanted line's bounds mask far more than the line, and
     * must not hide a cloud. Empty if the box holds no sample.
     */
    Optional<Rgb> plainest(Box box, Rgb usual) {
        BitSet cells = cellsIn(box);
        BitSet nearest = new BitSet();
        cells.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(
                        cell -> colours[cell].minus(usual).dot(colours[cell].minus(usual))))
                .limit((cells.cardinality() + 1) / 2)
                .forEach(nearest::set);
        return nearest.isEmpty() ? Optional.empty() : Optional.of(mean(nearest));
    }

    /** Without the flaws if enough is left, else with them. */
    public Rgb mean(Box box) {
        return cleanMean(box).orElseGet(() -> mean(cellsIn(box)));
    }

    private Rgb mean(BitSet cells) {
        Rgb sum = Rgb.ZERO;
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            sum = sum.plus(colours[cell]);
        }
        return sum.times(1.0 / cells.cardinality());
    }

    private BitSet cellsIn(Box box) {
        Point from = new Point(lattice.column(box.xMm()), lattice.row(box.yMm()));
        Point to = new Point(lattice.column(box.xMm() + box.widthMm()), lattice.row(box.yMm() + box.heightMm()));
        int left = (int) Math.max(0, Math.ceil(from.x()));
        int right = (int) Math.min(lattice.width(), Math.ceil(to.x()));
        BitSet cells = new BitSet();
        for (int y = (int) Math.max(0, Math.ceil(from.y()));
                left < right && y < Math.min(lattice.height(), to.y());
                y++) {
            cells.set(y * lattice.width() + left, y * lattice.width() + right);
        }
        return cells;
    }
}
