package org.epdinspect.camera.locate;

import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/** Finds a module by its {@link Landmarks}, to about 0.1 mm. Immutable. */
public final class ModuleFinder {
    /**
     * @param pose at the expected scale
     * @param scale how much larger than expected the module looks
     * @param agreement with the landmarks, from -1 to 1
     */
    public record Sighting(Pose pose, double shiftMm, double turnDegrees, double scale, double agreement) {
        public boolean isModule() {
            return agreement >= MIN_AGREEMENT;
        }

        /** What a module that is cut by the picture's border still reaches. */
        public boolean isPartOfModule() {
            return agreement >= PART_AGREEMENT;
        }
    }

    /** From this correlation with the landmarks, a module is there. Higher calls a module of another build an empty nest. */
    private static final double MIN_AGREEMENT = 0.6;

    /** From this, it is there in part. Higher calls a module that is out of view an empty nest. */
    private static final double PART_AGREEMENT = 0.42;

    /** Under this, the search goes on over the whole picture. Higher only costs time. */
    private static final double GOOD_AGREEMENT = 0.85;

    /** A match that is stretched by more than this share is tried again at the true size. Higher blames the camera more often. */
    private static final double SUSPECT_STRETCH = 0.01;

    /** The first search covers this shift and the next turn, and the second the two after. Higher only costs time. */
    private static final double NEAR_MM = 5.3;

    private static final double NEAR_RADIANS = Math.toRadians(4.5);
    private static final double FAR_MM = 30;
    private static final double FAR_RADIANS = Math.toRadians(12);

    /** A far match must agree this much better to replace the near one. Lower lets noise turn a module round. */
    private static final double BETTER_BY = 0.02;

    /** The cells of the near search. Higher is faster and less exact. */
    private static final double NEAR_CELL_MM = 0.25;

    /** Likewise of the far search. */
    private static final double FAR_CELL_MM = 0.375;

    private final Geometry geometry;
    private final Point pivot;
    private final Template sparseOnBlack;
    private final Template sparse;
    private final Template dense;

    public ModuleFinder(Geometry geometry, Landmarks landmarks) {
        this.geometry = geometry;
        this.pivot = Pose.middle(geometry.activeArea());
        this.sparseOnBlack = landmarks.template(geometry, 13, true);
        this.sparse = landmarks.template(geometry, 11, false);
        this.dense = landmarks.template(geometry, 2, false);
    }

    /** Looks near the expected pose first, then across the picture and the other way round. */
    public Sighting find(Exposure picture, Pose expected) {
        Sighting near = look(picture, expected, NEAR_MM, NEAR_RADIANS, NEAR_CELL_MM);
        if (near.agreement >= GOOD_AGREEMENT) {
            return near;
        }
        Sighting best = near;
        for (double radians : new double[] {0, Math.PI}) {
            Pose turned =
                    expected.moved(Homography.similarity(Pose.middle(geometry.outline()), radians, 1, new Point(0, 0)));
            Sighting far = look(picture, turned, FAR_MM, FAR_RADIANS, FAR_CELL_MM);
            best = far.agreement > best.agreement + BETTER_BY ? far : best;
        }
        return best;
    }

    private Sighting look(Exposure picture, Pose expected, double reachMm, double reachRadians, double stepMm) {
        Box outline = geometry.outline();
        Box box = new Box(outline.xMm() - pivot.x(), outline.yMm() - pivot.y(), outline.widthMm(), outline.heightMm());
        Lattice lattice = Lattice.over(box.grownBy(reachMm + 2 + 35 * reachRadians), stepMm);
        Grid view = Landmarks.view(picture, expected.moved(Homography.shift(pivot.x(), pivot.y())), lattice);
        Template.Placement best =
                dense.refine(view, lattice, sparseOnBlack.search(view, lattice, reachMm, 0, reachRadians));
        if (best.agreement() < GOOD_AGREEMENT) {
            Template.Placement blank =
                    dense.refine(view, lattice, sparse.search(view, lattice, reachMm, 0, reachRadians));
            best = blank.agreement() > best.agreement() ? blank : best;
        }
        if (Math.abs(best.scale() - 1) > SUSPECT_STRETCH) {
            Template.Placement again = dense.refineUnscaled(view, lattice, best);
            best = again.agreement() > best.agreement() ? again : best;
        }
        Point shift = new Point(best.xMm(), best.yMm());
        Pose pose = expected.moved(Homography.similarity(pivot, best.radians(), 1, shift));
        return new Sighting(pose, shift.length(), Math.toDegrees(best.radians()), best.scale(), best.agreement());
    }
}
