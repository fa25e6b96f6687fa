package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** One round's correction. */
    private record Step(double gain, Point shift, double radians) {
        /** The unknowns, in the order of the equations' terms. The offset of the light is fitted and not used. */
        private enum Unknown {
            GAIN,
            OFFSET,
            SHIFT_X,
            SHIFT_Y,
            TURN;

            @SuppressWarnings("EnumOrdinal")
            double in(double[] solved) {
                return solved[ordinal()];
            }
        }

        static Step of(double[] solved) {
            double gain = Math.max(Unknown.GAIN.in(solved), MIN_GAIN);
            Point shift = new Point(Unknown.SHIFT_X.in(solved), Unknown.SHIFT_Y.in(solved));
            return new Step(gain, shift.times(1 / gain), Unknown.TURN.in(solved) / gain);
        }
    }

    private static final double MIN_GAIN = 0.05;

    /** A larger step means that the module is lost; it is then sought anew. */
    private static final double MAX_STEP_MM = 1;

    /** The glass's edge is followed too, so this much of the nest is looked at. */
    private static final double NEST_MM = 0.4;

    /** Under this correlation with the first picture, the module has moved or is covered. Higher refuses noisy pictures. */
    private static final double MIN_AGREEMENT = 0.9;

    private static final double STEP_MM = 0.13;
    private static final double SLOPE_REACH_MM = 0.05;

    /** The steepest places that are followed. Higher is slower, and a little more exact. */
    private static final int MARKS_PER_DIRECTION = 600;

    private static final int MAX_ROUNDS = 15;
    private static final double SETTLED_MM = 0.002;

    private final Point pivot;
    private final List<Mark> marks = new ArrayList<>();

    public Tracker(Geometry geometry, Exposure first, Pose pose) {
        pivot = Pose.middle(geometry.activeArea());
        Lattice lattice = Lattice.over(geometry.outline().grownBy(NEST_MM), STEP_MM);
        Grid view = lattice.sampleAround(geometry.activeArea(), first, pose);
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
            LinearFit fit = new LinearFit(Step.Unknown.values().length);
            for (Mark mark : marks) {
                double turn = mark.place.minus(pivot).cross(mark.slope);
                double[] terms = {mark.value, 1, -mark.slope.x(), -mark.slope.y(), -turn};
                fit.add(terms, picture.luma(pose.toPixel(mark.place)), 1);
            }
            Step step = Step.of(fit.solve());
            gain = step.gain;
            if (!(step.shift.length() < MAX_STEP_MM)) {
                break;
            }
            pose = pose.moved(Homography.similarity(pivot, step.radians, 1, step.shift));
            if (step.shift.length() + Math.abs(step.radians) * pivot.length() < SETTLED_MM) {
                break;
            }
        }
        return compare(picture, pose, gain);
    }

    private Track compare(Exposure picture, Pose pose, double gain) {
        double[] then = new double[marks.size()];
        double[] now = new double[marks.size()];
        double edgesThen = 0;
        double edgesNow = 0;
        for (int i = 0; i < now.length; i++) {
            Mark mark = marks.get(i);
            Point slope = slope(picture, pose, mark.place);
            then[i] = mark.value;
            now[i] = picture.luma(pose.toPixel(mark.place));
            edgesThen += mark.slope.dot(mark.slope);
            edgesNow += slope.dot(slope);
        }
        double brighter = Arrays.stream(now).sum() / Arrays.stream(then).sum();
        return new Track(pose, LinearFit.correlation(then, now), gain, edgesNow / edgesThen / (brighter * brighter));
    }

    private static List<Point> steepest(Grid view, Lattice lattice, Box ring, int neighbour) {
        float[] values = view.values();
        float[] steepness = new float[values.length];
        Samples all = new Samples();
        int ringFrom = (int) Math.ceil(lattice.column(ring.xMm()));
        int ringEnd = (int) lattice.column(ring.xMm() + ring.widthMm()) + 1;
        for (int y = 1; y < lattice.height() - 1; y++) {
            boolean meetsRing = ring.contains(ring.xMm(), lattice.yMm(y));
            for (int x = 1; x < lattice.width() - 1; x = meetsRing && x + 1 == ringFrom ? ringEnd : x + 1) {
                int cell = y * lattice.width() + x;
                steepness[cell] = Math.abs(values[cell + neighbour] - values[cell - neighbour]);
                all.add(steepness[cell]);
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
