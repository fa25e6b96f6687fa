package org.epdinspect.camera.flaw;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;

/**
 * What Zone B and the glass's edge may look like, in reflectance: at each place, the range that the reference module
 * shows near it. A real edge has a bare rim, a seal that thins out and glue that glints, and none of that is a flaw.
 * Immutable.
 */
@Internal
public final class BorderLook {
    /** Cut, film and glue lie up to this far from where the reference has them. Higher hides flaws beside their edges. */
    private static final double PLAY_MM = 0.27;

    /** A mark may be this multiple of the reference's at that place. Higher hides flaws near the reference's marks. */
    private static final double STRENGTH_PLAY = 1.6;

    /** The nest's light reaches this far into the glass. */
    private static final double BLURRED_MM = 0.14;

    /** A sketch takes what lies this far inside the glass for its edge, and this far outside for the nest. */
    private static final double SKETCH_MM = 0.75;

    private static final double SMOOTHING_CELLS = 0.7;

    /** Beyond any reflectance, to keep what is unknown out of a maximum. */
    private static final float FAR = 100;

    private final BorderMap map;
    private final Lattice lattice;
    private final Grid picture;
    private final Grid level;
    private final Grid least;
    private final Grid most;

    /**
     * @param reference the reference module's reflectance, to sketch it from where the calibration holds no picture;
     *     NaN where it is not known
     */
    public BorderLook(BorderMap map, ToDoubleFunction<Point> reference) {
        this.map = map;
        this.lattice = map.surround();
        BorderMap.Sample sample = map.sample();
        this.picture = mirroredIntoGaps(sample == null ? sketch(reference) : sample.picture());
        Box inner = map.glass().grownBy(-BLURRED_MM);
        Grid glass = Grid.of(lattice.width(), lattice.height(), (x, y) -> seen(into(inner, centre(x, y))));
        Grid smooth = glass.blurred(SMOOTHING_CELLS);
        int reach = (int) Math.round(PLAY_MM / lattice.stepXMm());
        this.most = known(glass, filled(smooth, -FAR).dilated(reach));
        this.least = known(glass, filled(smooth, FAR).times(-1).dilated(reach).times(-1));
        Grid medians = filled(glass, 0).medianOfFive();
        this.level = Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            return Math.max(least.at(x, y), Math.min(most.at(x, y), medians.at(x, y)));
        });
    }

    BorderMap map() {
        return map;
    }

    /** The reference module's own picture. NaN here and below under its cable. */
    double seen(Point mm) {
        return picture.sample(lattice.column(mm.x()), lattice.row(mm.y()));
    }

    /** The cell of the other values that holds a place. */
    int cell(Point mm) {
        return lattice.cell(mm);
    }

    /** Without grain and fine marks. */
    float level(int cell) {
        return level.values()[cell];
    }

    float least(int cell) {
        return least.values()[cell];
    }

    float most(int cell) {
        return most.values()[cell];
    }

    /** By how much a reflectance goes beyond what a mark of the reference explains; 0 if it does not. */
    float excess(int cell, float value) {
        float usual = level(cell);
        float above = value - (float) (usual + STRENGTH_PLAY * (most(cell) - usual));
        float below = value - (float) (usual + STRENGTH_PLAY * (least(cell) - usual));
        return above > 0 ? above : below < 0 ? below : 0;
    }

    /** The next module's tab lies elsewhere, and the edge that it bares looks most like the other side's. */
    private static Grid mirroredIntoGaps(Grid picture) {
        return Grid.of(picture.width(), picture.height(), (x, y) -> {
            return Float.isNaN(picture.at(x, y)) ? picture.at(picture.width() - 1 - x, y) : picture.at(x, y);
        });
    }

    /** An ideal module: plain surfaces of one level each, and a clean step to the nest. */
    private Grid sketch(ToDoubleFunction<Point> reference) {
        Box glass = map.glass();
        float[] levels = map.levels(reference);
        Samples beside = new Samples();
        for (double mm = 0; mm < glass.widthMm(); mm++) {
            for (Side side : List.of(Side.LEFT, Side.RIGHT, Side.TOP)) {
                beside.addIfKnown(reference.applyAsDouble(side.at(glass, mm, -SKETCH_MM)));
            }
        }
        double nest = beside.median();
        Lattice ofSurfaces = map.lattice();
        return Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            Point mm = centre(x, y);
            if (!glass.contains(mm.x(), mm.y())) {
                return nest;
            }
            Point clear = into(glass.grownBy(-SKETCH_MM), mm);
            int surface = (int) map.surfaces().values()[ofSurfaces.cell(clear)];
            return surface > 0 ? levels[surface] : reference.applyAsDouble(clear);
        });
    }

    private Point centre(int x, int y) {
        return new Point(lattice.xMm(x), lattice.yMm(y));
    }

    private static Point into(Box box, Point mm) {
        return new Point(
                Math.max(box.xMm(), Math.min(box.xMm() + box.widthMm(), mm.x())),
                Math.max(box.yMm(), Math.min(box.yMm() + box.heightMm(), mm.y())));
    }

    private static Grid filled(Grid grid, float unknown) {
        return Grid.of(grid.width(), grid.height(), (x, y) -> Float.isNaN(grid.at(x, y)) ? unknown : grid.at(x, y));
    }

    private static Grid known(Grid where, Grid values) {
        return Grid.of(where.width(), where.height(), (x, y) -> {
            boolean known = !Float.isNaN(where.at(x, y)) && Math.abs(values.at(x, y)) < FAR;
            return known ? values.at(x, y) : Double.NaN;
        });
    }
}
