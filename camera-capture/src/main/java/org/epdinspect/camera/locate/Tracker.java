package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/**
 * Follows a module from its first picture to the others, to a fraction of a pixel, by the edges around its active area.
 * The white pattern has no edge of its own, and vibration shifts every picture a little.
 */
public final class Tracker {
    /**
     * @param agreement with the first picture, from -1 to 1
     * @param gain the contrast as a multiple of the first picture's
     * @param sharpness the energy of edges as a multiple of the first picture's, at equal contrast; it falls as blur grows
     */
    public record Track(Pose pose, double agreement, double gain, double sharpness) {
        public boolean isHeld() {
            return agreement >= MIN_AGREEMENT;
        }
    }

    private record Mark(Point place, double value, Point slope) {}

    private static final double MIN_AGREEMENT = 0.9;
    private static final double STEP_MM = 0.13;
    private static final double SLOPE_REACH_MM = 0.05;
    private static final int MARKS_PER_DIRECTION = 600;
    private static final int MAX_ROUNDS = 15;
    private static final double SETTLED_MM = 0.002;

    private final Point pivot;
    private final List<Mark> marks = new ArrayList<>();

    public Tracker(Geometry geometry, Exposure first, Pose pose) {
        pivot = Pose.middle(geometry.activeArea());
        Lattice lattice = Lattice.over(geometry.outline().grownBy(0.4), STEP_MM);
        Grid view = lattice.sample(first, pose, 1);
        Box ring = geometry.activeArea().grownBy(Landmarks.RING_MM + STEP_MM / 2);
        for (int neighbour : new int[] {1, lattice.width()}) {
            for (Point place : steepest(view, lattice, ring, neighbour)) {
                if (first.contains(pose.toPixel(place))) {
                    marks.add(new Mark(place, first.luma(pose.toPixel(place)), slope(first, pose, place)));
                }
            }
        }
    }

    /** Converges from about 0.15 mm away. */
    public Track follow(Exposure picture, Pose start) {
        Pose pose = start;
        double gain = 1;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            LinearFit fit = new LinearFit(5);
            for (Mark mark : marks) {
                double turn = mark.place.minus(pivot).cross(mark.slope);
                double[] terms = {mark.value, 1, -mark.slope.x(), -mark.slope.y(), -turn};
                fit.add(terms, picture.luma(pose.toPixel(mark.place)), 1);
            }
            double[] found = fit.solve();
            gain = Math.max(found[0], 0.05);
            Point shift = new Point(found[2], found[3]).times(1 / gain);
            if (!(shift.length() < 1)) {
                break;
            }
            pose = pose.moved(Homography.similarity(pivot, found[4] / gain, 1, shift));
            if (shift.length() + Math.abs(found[4] / gain) * pivot.length() < SETTLED_MM) {
                break;
            }
        }
        return compare(picture, pose, gain);
    }

    private Track compare(Exposure picture, Pose pose, double gain) {
        double[] sums = new double[7];
        for (Mark mark : marks) {
            double value = picture.luma(pose.toPixel(mark.place));
            double[] terms = {
                mark.value,
                value,
                mark.value * mark.value,
                value * value,
                mark.value * value,
                mark.slope.dot(mark.slope),
                Math.pow(slope(picture, pose, mark.place).length(), 2)
            };
            for (int i = 0; i < sums.length; i++) {
                sums[i] += terms[i] / marks.size();
            }
        }
        double variances = (sums[2] - sums[0] * sums[0]) * (sums[3] - sums[1] * sums[1]);
        double agreement = (sums[4] - sums[0] * sums[1]) / Math.sqrt(Math.max(variances, 1e-20));
        return new Track(pose, agreement, gain, sums[6] / sums[5] / Math.pow(sums[1] / sums[0], 2));
    }

    private static List<Point> steepest(Grid view, Lattice lattice, Box ring, int neighbour) {
        float[] values = view.values();
        float[] steepness = new float[values.length];
        Samples all = new Samples();
        for (int y = 1; y < lattice.height() - 1; y++) {
            for (int x = 1, cell = y * lattice.width() + 1; x < lattice.width() - 1; x++, cell++) {
                if (!ring.contains(lattice.xMm(x), lattice.yMm(y))) {
                    steepness[cell] = Math.abs(values[cell + neighbour] - values[cell - neighbour]);
                    all.add(steepness[cell]);
                }
            }
        }
        double least = all.quantile(Math.max(0.5, 1 - 2.0 * MARKS_PER_DIRECTION / all.size()));
        List<Point> places = new ArrayList<>();
        for (int cell = 0; cell < values.length; cell++) {
            if (steepness[cell] > least && (cell / lattice.width() + cell % lattice.width()) % 2 == 0) {
                places.add(lattice.centre(cell));
            }
        }
        return places;
    }

    private static Point slope(Exposure picture, Pose pose, Point place) {
        double x = picture.luma(pose.toPixel(place.x() + SLOPE_REACH_MM, place.y()))
                - picture.luma(pose.toPixel(place.x() - SLOPE_REACH_MM, place.y()));
        double y = picture.luma(pose.toPixel(place.x(), place.y() + SLOPE_REACH_MM))
                - picture.luma(pose.toPixel(place.x(), place.y() - SLOPE_REACH_MM));
        return new Point(x, y).times(0.5 / SLOPE_REACH_MM);
    }
}
