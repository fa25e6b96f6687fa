package org.epdinspect.camera.flaw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;

/** Where dirt or a scratch lies on the protective film, with its blur. The ink is not seen there. */
@Internal
public final class Cover {
    /** Without a side light, nothing is known to lie on the film. */
    public static final Cover NONE = new Cover(new Lattice(0, 0, 1, 1, 1, 1), new BitSet(), 0);

    private static final double CELL_MM = 0.08;

    /** The cover reaches this far, and two sigmas of blur, beyond what shines. Raising it asks for more wipes. */
    private static final double MARGIN_MM = 0.11;

    /** No mark is measured across further than this. */
    private static final double MAX_WIDTH_MM = 2;

    /** How much wider than it is a mark may shine, by blur and clipping. Raising it lets a smear excuse a line under it. */
    private static final double BLOOM_MM = 0.35;

    /** A shorter line on the film is dirt, whatever its shape. */
    private static final double MIN_SCRATCH_MM = 1;

    /** A scratch spans this share of its own length, and a fibre curls. Raising it takes more scratches for fibres. */
    private static final double MIN_STRAIGHTNESS = 0.95;

    /** Of a Zone B flaw's length and of its area, what must shine. Lowering it lets dirt excuse a flaw beside it. */
    private static final double MIN_SHINING_SHARE = 0.7;

    private final Lattice lattice;
    private final BitSet shining;
    private final BitSet covered = new BitSet();

    private Cover(Lattice lattice, BitSet shining, double marginMm) {
        this.lattice = lattice;
        this.shining = shining;
        double reach = marginMm / CELL_MM;
        shining.stream().forEach(cell -> {
            int x = cell % lattice.width();
            int y = cell / lattice.width();
            for (int row = Math.max(0, y - (int) reach);
                    row <= Math.min(lattice.height() - 1, y + (int) reach);
                    row++) {
                int half = (int) Math.sqrt(reach * reach - (row - y) * (row - y));
                covered.set(
                        row * lattice.width() + Math.max(0, x - half),
                        row * lattice.width() + Math.min(lattice.width(), x + half + 1));
            }
        });
    }

    /**
     * @param side the black pattern under the side light
     * @param ofModule the places that shine and are part of the module, such as the edge of the pull tab's tape
     */
    public static Cover of(Geometry geometry, Shot black, Exposure side, double blurMm, Predicate<Point> ofModule) {
        Lattice lattice = Lattice.over(geometry.outline(), CELL_MM);
        BitSet shining = new BitSet();
        Scatter.of(geometry, lattice, black, side).stream()
                .filter(cell -> !ofModule.test(lattice.centre(cell)))
                .forEach(shining::set);
        return new Cover(lattice, shining, MARGIN_MM + 2 * blurMm);
    }

    /** A flaw of Zone B, marked as on the film if it shines from end to end. So is a crack, which a wipe then tells from a fibre. */
    public Flaw sorted(Flaw flaw) {
        if (flaw.onSurface()
                || flaw.zone() != Zone.B
                || !List.of(FlawKind.SPOT, FlawKind.LINE, FlawKind.CRACK).contains(flaw.kind())) {
            return flaw;
        }
        Box near = flaw.bounds().grownBy(CELL_MM);
        List<Point> inside = shining.stream()
                .mapToObj(lattice::centre)
                .filter(mm -> near.contains(mm.x(), mm.y()))
                .toList();
        boolean shines = !inside.isEmpty()
                && diagonal(Axes.bounds(inside).grownBy(CELL_MM / 2)) >= MIN_SHINING_SHARE * diagonal(flaw.bounds())
                && inside.size() * CELL_MM * CELL_MM
                        >= MIN_SHINING_SHARE * Math.PI / 4 * flaw.lengthMm() * flaw.widthMm();
        return shines ? onFilm(flaw) : flaw;
    }

    /** A flaw that is known to lie on the film, as a scratch or as dirt. */
    static Flaw onFilm(Flaw flaw) {
        boolean scratch = flaw.kind() == FlawKind.LINE
                && flaw.lengthMm() >= MIN_SCRATCH_MM
                && diagonal(flaw.bounds()) >= MIN_STRAIGHTNESS * flaw.lengthMm();
        return flaw.on(scratch ? Surface.SCRATCH : Surface.DIRT);
    }

    boolean covers(Point mm) {
        return !covered.isEmpty() && covered.get(lattice.cell(mm));
    }

    boolean touches(Figure figure) {
        Box near = figure.bounds().grownBy(CELL_MM);
        return covered.stream()
                .mapToObj(lattice::centre)
                .anyMatch(mm -> near.contains(mm.x(), mm.y()) && figure.distanceMm(mm) < CELL_MM);
    }

    /** A line that lies under something much wider, such as a smear, is not that thing. What hides it is as wide as it shines. */
    Figure asWideAsItShines(Figure figure) {
        if (figure.kind() != FlawKind.LINE) {
            return figure;
        }
        Samples widths = new Samples();
        List<Point> spine = figure.spine();
        for (int i = 1; i < spine.size(); i++) {
            Point middle = Point.mean(spine.subList(i - 1, i + 1));
            Point step = spine.get(i).minus(spine.get(i - 1)).unit().across().times(CELL_MM);
            widths.add(shiningMm(middle, step) + shiningMm(middle.minus(step), step.times(-1)));
        }
        return widths.median() > figure.widthMm() + BLOOM_MM
                ? figure.resized(figure.lengthMm(), widths.median())
                : figure;
    }

    private double shiningMm(Point from, Point step) {
        int steps = 0;
        while (steps * CELL_MM < MAX_WIDTH_MM / 2 && shining.get(lattice.cell(from.plus(step.times(steps))))) {
            steps++;
        }
        return steps * CELL_MM;
    }

    /** The same ground, unknown under the cover. */
    Ground around(Ground ground) {
        return covered.isEmpty()
                ? ground
                : new Ground() {
                    @Override
                    public double level(Point mm) {
                        return ground.level(mm);
                    }

                    @Override
                    public double deviation(Point mm, double tolerated) {
                        return covers(mm) ? Double.NaN : ground.deviation(mm, tolerated);
                    }
                };
    }

    /** The cells of another lattice that are covered. Its cells must be no smaller than half of this one's. */
    BitSet cellsOf(Lattice other) {
        BitSet cells = new BitSet();
        Box inner = other.box().grownBy(-1.1 * other.stepXMm());
        int[] around = Arrays.copyOf(other.neighbours(), 9);
        covered.stream()
                .mapToObj(lattice::centre)
                .filter(mm -> inner.contains(mm.x(), mm.y()))
                .forEach(mm -> {
                    int nearest = other.cell(mm);
                    for (int step : around) {
                        if (!cells.get(nearest + step) && covers(other.centre(nearest + step))) {
                            cells.set(nearest + step);
                        }
                    }
                });
        return cells;
    }

    private static double diagonal(Box box) {
        return Math.hypot(box.widthMm(), box.heightMm());
    }
}
