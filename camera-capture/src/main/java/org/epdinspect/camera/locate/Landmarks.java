package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.light.ColourCells;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/**
 * How a module looks around its active area: ragged line, seal, ledge, pad and the nest beside them. None of it
 * depends on what the module shows, so it finds a dead module too.
 *
 * @param brightness over {@link #lattice}; NaN on the pull tab and the flex cable, which lie differently each time
 */
public record Landmarks(Grid brightness) {
    private static final double STEP_MM = 0.4;

    /** This much of the nest around the glass is matched too. It sets the size of the stored grid. */
    private static final double NEST_MM = 1.6;

    /** The border ring is left out, as its colour differs between modules. */
    static final double RING_MM = 0.55;

    /** Pictures are blurred by this, so that parts which differ a little still match. Higher places a module less exactly. */
    private static final double SOFTNESS_MM = 0.2;

    /** The band of black ink that helps the first search begins this far inside the active area, and ends at the next. */
    private static final double RIM_FROM_MM = 0.4;

    /** Higher leans more on ink, which a dead module lacks. */
    private static final double RIM_TO_MM = 1.6;

    /** Only what is reddish this far inside the glass is tab or cable, since a nest may be reddish too. */
    private static final double INSIDE_GLASS_MM = 0.5;

    static Lattice lattice(Geometry geometry) {
        return Lattice.over(geometry.outline().grownBy(NEST_MM), STEP_MM);
    }

    /** Learns them from a picture of the black pattern. */
    public static Landmarks of(Geometry geometry, Exposure picture, Pose pose, Rgb white) {
        Lattice lattice = lattice(geometry);
        Box ring = geometry.activeArea().grownBy(1);
        Grid loose = Grid.of(lattice.width(), lattice.height(), (x, y) -> {
                    Point pixel = pose.toPixel(lattice.xMm(x), lattice.yMm(y));
                    boolean atFlexEnd = lattice.yMm(y) > ring.yMm() + ring.heightMm()
                            && geometry.outline().grownBy(-INSIDE_GLASS_MM).contains(lattice.xMm(x), lattice.yMm(y));
                    return atFlexEnd && picture.colour().nearest(pixel).isReddishBeside(white) ? 1 : 0;
                })
                .dilated(3);
        Grid seen = view(picture, pose, lattice);
        return new Landmarks(Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            boolean inView = picture.contains(pose.toPixel(lattice.xMm(x), lattice.yMm(y)));
            return inView && loose.at(x, y) == 0 ? seen.at(x, y) : Double.NaN;
        }));
    }

    /** The luma of the reference module's black picture, softened; NaN on its tab and its cable. */
    @Internal
    public ToDoubleFunction<Point> luma(Geometry geometry) {
        Lattice lattice = lattice(geometry);
        return mm -> Math.pow(brightness.sample(lattice.column(mm.x()), lattice.row(mm.y())), 2);
    }

    /** The square root of luma, which weighs dark and light features alike. */
    static Grid view(Exposure picture, Pose pose, Lattice lattice) {
        ColourCells cells = picture.colour();
        Grid soft = cells.luma().blurred(Math.max(0.3, SOFTNESS_MM / (cells.cellPx() * pose.mmPerPx(lattice.box()))));
        return Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            Point pixel = pose.toPixel(lattice.xMm(x), lattice.yMm(y));
            return Math.sqrt(Math.abs(soft.sample(cells.toCell(pixel.x()), cells.toCell(pixel.y()))));
        });
    }

    /** Every {@code stride}th landmark, and with {@code blackRim} the outer millimetres of the active area too. */
    Template template(Geometry geometry, int stride, boolean blackRim) {
        Lattice lattice = lattice(geometry);
        Box active = geometry.activeArea();
        List<Point> places = new ArrayList<>();
        List<Float> values = new ArrayList<>();
        int count = 0;
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point p = lattice.centre(cell);
            boolean rim = active.grownBy(-RIM_FROM_MM).contains(p.x(), p.y())
                    && !active.grownBy(-RIM_TO_MM).contains(p.x(), p.y());
            boolean wanted = !active.grownBy(RING_MM).contains(p.x(), p.y()) || (blackRim && rim);
            if (wanted && !Float.isNaN(brightness.values()[cell]) && count++ % stride == 0) {
                places.add(p.minus(Pose.middle(active)));
                values.add(brightness.values()[cell]);
            }
        }
        return new Template(places, values);
    }
}
