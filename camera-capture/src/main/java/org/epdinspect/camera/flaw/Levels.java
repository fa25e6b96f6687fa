package org.epdinspect.camera.flaw;

import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** The level of one ink across an area. It follows shading and clouds, and nothing under about 3 mm. */
final class Levels {
    private static final double BLOCK_MM = 1.3;
    private static final int SAMPLES_PER_SIDE = 4;

    private final Lattice blocks;
    private final Grid levels;
    private final double typical;

    Levels(Grid view, Lattice lattice, Box area) {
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
        levels = medians.medianOfFive();
        typical = all.median();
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
