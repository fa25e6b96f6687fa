package org.epdinspect.camera.flaw;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
        int[] columns = sampled(blocks.width(), block -> lattice.column(blocks.xMm(block)));
        int[] rows = sampled(blocks.height(), block -> lattice.row(blocks.yMm(block)));
        Samples all = new Samples();
        Samples block = new Samples();
        Grid medians = Grid.of(blocks.width(), blocks.height(), (x, y) -> {
            block.clear();
            for (int i = 0; i < SAMPLES_PER_SIDE; i++) {
                for (int j = 0; j < SAMPLES_PER_SIDE; j++) {
                    block.add(view.nearest(columns[x * SAMPLES_PER_SIDE + j], rows[y * SAMPLES_PER_SIDE + i]));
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

    /** The lattice's lines that are read, block after block. */
    private static int[] sampled(int blocks, DoubleUnaryOperator toLine) {
        return IntStream.range(0, blocks * SAMPLES_PER_SIDE)
                .map(i -> (int) Math.round(toLine.applyAsDouble((i + 0.5) / SAMPLES_PER_SIDE - 0.5)))
                .toArray();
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
        double start = blocks.column(lattice.xMm(0));
        double step = lattice.stepXMm() / blocks.stepXMm();
        // From block to block the level is a straight line, and beyond the outer ones it stays as it is.
        for (int x = 0, knot = (int) Math.floor(start); x < into.length; knot++) {
            float left = levels.sample(knot, down);
            float rise = levels.sample(knot + 1, down) - left;
            float first = left + (float) (start - knot) * rise;
            float slope = (float) step * rise;
            for (int end = (int) Math.min(into.length, Math.ceil((knot + 1 - start) / step)); x < end; x++) {
                into[x] = first + x * slope;
            }
        }
    }
}
