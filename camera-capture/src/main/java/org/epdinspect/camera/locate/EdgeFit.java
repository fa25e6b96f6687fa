package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** The small correction of a pose that puts the measured edges where they belong. */
final class EdgeFit {
    /** The places of the unknowns. All but the lens's k1 are millimetres at the module's end. */
    private static final int SHIFT_X = 0;

    private static final int SHIFT_Y = 1;
    private static final int TURN = 2;
    private static final int SCALE = 3;
    private static final int ASPECT = 4;
    private static final int SHEAR = 5;
    private static final int TILT_X = 6;
    private static final int TILT_Y = 7;
    private static final int K1 = 8;
    private static final int UNKNOWNS = 9;

    /** Round by round, a crossing that misses by more than this loses its weight. A higher last one lets flaws pull. */
    private static final double[] TOLERANCES_MM = {1, 0.3, 0.1, 0.04, 0.025};

    /** How hard an unknown is drawn to zero, where a crossing weighs 1. Higher hides a tilt of the camera. */
    private static final double CALIBRATED_RESTRAINT = 0.02;

    private static final double K1_RESTRAINT = 0.01;
    private static final double FREE = 1e-4;
    private static final double FIXED = 1e6;
    private static final double K1_STEP = 1e-3;

    private final Pose pose;
    private final Point pivot;
    private final double arm;
    private final boolean lensKnown;
    private double[] found;

    /** With {@code ownOffsets}, each edge may lie anywhere, and only its direction and bend count. */
    EdgeFit(Pose pose, Box active, boolean lensKnown, List<Edge> edges, boolean ownOffsets) {
        this.pose = pose;
        this.pivot = Pose.middle(active);
        this.arm = pivot.length();
        this.lensKnown = lensKnown;
        this.found = new double[UNKNOWNS + edges.size()];
        List<double[]> equations = new ArrayList<>();
        List<Double> offsets = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            for (EdgeSurvey.Crossing crossing : edges.get(i).crossings()) {
                double[] terms = terms(crossing.place(), edges.get(i).normal());
                terms[UNKNOWNS + i] = ownOffsets ? 1 : 0;
                equations.add(terms);
                offsets.add(crossing.offsetMm());
            }
        }
        for (double tolerance : TOLERANCES_MM) {
            solve(equations, offsets, tolerance, ownOffsets);
        }
    }

    /** Corrects the pose that was fitted, or that of another picture of the same module. */
    Pose apply(Pose other) {
        Homography centred = new Homography(
                1 + (found[SCALE] + found[ASPECT]) / arm,
                (found[SHEAR] - found[TURN]) / arm,
                found[SHIFT_X],
                (found[SHEAR] + found[TURN]) / arm,
                1 + (found[SCALE] - found[ASPECT]) / arm,
                found[SHIFT_Y],
                -found[TILT_X] / (arm * arm),
                -found[TILT_Y] / (arm * arm));
        Homography move =
                Homography.shift(pivot.x(), pivot.y()).after(centred).after(Homography.shift(-pivot.x(), -pivot.y()));
        return new Pose(
                other.perspective().after(move),
                other.lens().withK1(other.lens().k1() + found[K1]));
    }

    /** What the correction leaves of each crossing's offset. */
    Samples misses(Edge edge) {
        Samples misses = new Samples();
        for (EdgeSurvey.Crossing crossing : edge.crossings()) {
            misses.add(missMm(edge, crossing));
        }
        return misses;
    }

    double missMm(Edge edge, EdgeSurvey.Crossing crossing) {
        return crossing.offsetMm() - LinearFit.dot(terms(crossing.place(), edge.normal()), found, UNKNOWNS);
    }

    /** How much larger the module is than the pose had it: 0.01 for 1 %. */
    double stretch() {
        return found[SCALE] / arm;
    }

    /** How far aspect, shear and perspective move the module's corners. */
    double warpMm() {
        return Math.sqrt(found[ASPECT] * found[ASPECT]
                + found[SHEAR] * found[SHEAR]
                + found[TILT_X] * found[TILT_X]
                + found[TILT_Y] * found[TILT_Y]);
    }

    private void solve(List<double[]> equations, List<Double> offsets, double toleranceMm, boolean ownOffsets) {
        LinearFit fit = new LinearFit(found.length);
        for (int i = 0; i < equations.size(); i++) {
            double miss = (offsets.get(i) - LinearFit.dot(equations.get(i), found, found.length)) / toleranceMm;
            fit.add(equations.get(i), offsets.get(i), 1 / ((1 + miss * miss) * (1 + miss * miss)));
        }
        for (int i = 0; i < found.length; i++) {
            fit.restrain(i, restraint(i, ownOffsets));
        }
        found = fit.solve();
    }

    /** Where each edge has its own offset, those take up shift, scale and aspect. */
    private double restraint(int unknown, boolean ownOffsets) {
        if (lensKnown && unknown >= ASPECT && unknown < UNKNOWNS) {
            return ownOffsets ? FIXED : CALIBRATED_RESTRAINT;
        }
        return switch (unknown) {
            case SHIFT_X, SHIFT_Y, SCALE, ASPECT -> ownOffsets ? FIXED : FREE;
            case K1 -> K1_RESTRAINT;
            default -> FREE;
        };
    }

    private double[] terms(Point place, Point normal) {
        Point p = place.minus(pivot).times(1 / arm);
        double[] terms = new double[found.length];
        terms[SHIFT_X] = normal.x();
        terms[SHIFT_Y] = normal.y();
        terms[TURN] = p.across().dot(normal);
        terms[SCALE] = p.dot(normal);
        terms[ASPECT] = p.x() * normal.x() - p.y() * normal.y();
        terms[SHEAR] = p.y() * normal.x() + p.x() * normal.y();
        terms[TILT_X] = p.x() * p.dot(normal);
        terms[TILT_Y] = p.y() * p.dot(normal);
        if (!lensKnown) {
            Pose bent =
                    new Pose(pose.perspective(), pose.lens().withK1(pose.lens().k1() + K1_STEP));
            terms[K1] = pose.toModule(bent.toPixel(place)).minus(place).dot(normal) / K1_STEP;
        }
        return terms;
    }
}
