package org.epdinspect.camera.flaw;

import java.util.function.DoubleBinaryOperator;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** The level of one ink across an area. It follows shading and clouds, and nothing under about 3 mm. */
final class Levels {
    /** The level is the median of five by five such blocks. Raising it lets wider stains count as flaws. */
    private static final double BLOCK_MM = 1.3;

    private static final int SAMPLES_PER_SIDE = 4;

    private final Lattice blocks;
    private final Grid levels;
    private final double typical;

    /** @param playL how far the level may stray from the typical one; a band of another ink is not a level */
    Levels(Grid view, Lattice lattice, Box area, double playL) {
        this(view, lattice, area, (typical, sign) -> Lightness.luminance(Lightness.of(typical) + sign * playL));
    }

    /** @param limit from the typical level and -1 or 1, the least or the most that a level may be */
    Levels(Grid view, Lattice lattice, Box area, DoubleBinaryOperator limit) {
        blocks = Lattice.over(area, BLOCK_MM);
        Samples all = new Samples();
        Samples block = new Samples();
        Grid medians = Grid.of(blocks.width(), blocks.height(), (x, y) -> {
            block.clear();
            for (int i = 0; i < SAMPLES_PER_SIDE; i++) {
                int row = (int) Math.round(lattice.row(blocks.yMm(y + (i + 0.5) / SAMPLES_PER_SIDE - 0.5)));
                for (int j = 0; j < SAMPLES_PER_SIDE; j++) {
                    double column = lattice.column(blocks.xMm(x + (j + 0.5) / SAMPLES_PER_SIDE - 0.5));
                    block.add(view.nearest((int) (column + 0.5), row));
                }
            }
            double median = block.median();
            all.add(median);
            return median;
        });
        typical = all.median();
        double least = limit.applyAsDouble(typical, -1);
        double most = limit.applyAsDouble(typical, 1);
        Grid smooth = medians.medianOfFive();
        levels = Grid.of(smooth.width(), smooth.height(), (x, y) -> Math.max(least, Math.min(most, smooth.at(x, y))));
    }

    double typical() {
        return typical;
    }

    double at(Point mm) {
        return levels.sample(blocks.column(mm.x()), blocks.row(mm.y()));
    }

    /** The level at each cell of one row of a lattice. */
    void row(Lattice lattice, int row, float[] into) {
        double down = blocks.row(lattice.yMm(row));
        float[] knots = new float[blocks.width() + 1];
        for (int x = 0; x < knots.length; x++) {
            knots[x] = levels.sample(x, down);
        }
        float across = (float) blocks.column(lattice.xMm(0));
        float step = (float) (lattice.stepXMm() / blocks.stepXMm());
        int last = blocks.width() - 1;
        for (int x = 0; x < into.length; x++, across += step) {
            float inside = across < 0 ? 0 : across > last ? last : across;
            int knot = (int) inside;
            into[x] = knots[knot] + (inside - knot) * (knots[knot + 1] - knots[knot]);
        }
    }
}
