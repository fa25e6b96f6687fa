package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/**
 * The small correction of a pose that puts the measured edges where they belong. Its unknowns are shift (2), turn,
 * scale, aspect, shear, perspective (2) and the lens's k1; all but the last are millimetres at the module's end.
 */
final class EdgeFit {
    private static final int UNKNOWNS = 9;
    private static final int FIRST_NON_RIGID = 4;
    private static final int K1 = 8;
    private static final double[] TOLERANCES_MM = {1, 0.3, 0.1, 0.04, 0.025};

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
        double[] f = found;
        Homography centred = new Homography(
                1 + (f[3] + f[4]) / arm,
                (f[5] - f[2]) / arm,
                f[0],
                (f[5] + f[2]) / arm,
                1 + (f[3] - f[4]) / arm,
                f[1],
                -f[6] / (arm * arm),
                -f[7] / (arm * arm));
        Homography move =
                Homography.shift(pivot.x(), pivot.y()).after(centred).after(Homography.shift(-pivot.x(), -pivot.y()));
        return new Pose(
                other.perspective().after(move),
                other.lens().withK1(other.lens().k1() + f[K1]));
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
        return found[3] / arm;
    }

    /** How far aspect, shear and perspective move the module's corners. */
    double warpMm() {
        return Math.sqrt(found[4] * found[4] + found[5] * found[5] + found[6] * found[6] + found[7] * found[7]);
    }

    private void solve(List<double[]> equations, List<Double> offsets, double toleranceMm, boolean ownOffsets) {
        LinearFit fit = new LinearFit(found.length);
        for (int i = 0; i < equations.size(); i++) {
            double miss = (offsets.get(i) - LinearFit.dot(equations.get(i), found, found.length)) / toleranceMm;
            fit.add(equations.get(i), offsets.get(i), 1 / ((1 + miss * miss) * (1 + miss * miss)));
        }
        for (int i = 0; i < found.length; i++) {
            boolean absorbedByOffsets = ownOffsets && (i < 2 || i == 3 || i == 4);
            boolean unlikely = lensKnown && i >= FIRST_NON_RIGID && i < UNKNOWNS;
            fit.restrain(
                    i, absorbedByOffsets || (ownOffsets && unlikely) ? 1e6 : unlikely ? 0.02 : i == K1 ? 0.01 : 1e-4);
        }
        found = fit.solve();
    }

    private double[] terms(Point place, Point normal) {
        Point p = place.minus(pivot).times(1 / arm);
        double[] terms = new double[found.length];
        terms[0] = normal.x();
        terms[1] = normal.y();
        terms[2] = p.across().dot(normal);
        terms[3] = p.dot(normal);
        terms[4] = p.x() * normal.x() - p.y() * normal.y();
        terms[5] = p.y() * normal.x() + p.x() * normal.y();
        terms[6] = p.x() * p.dot(normal);
        terms[7] = p.y() * p.dot(normal);
        if (!lensKnown) {
            Pose bent =
                    new Pose(pose.perspective(), pose.lens().withK1(pose.lens().k1() + 1e-3));
            terms[K1] = pose.toModule(bent.toPixel(place)).minus(place).dot(normal) / 1e-3;
        }
        return terms;
    }
}
