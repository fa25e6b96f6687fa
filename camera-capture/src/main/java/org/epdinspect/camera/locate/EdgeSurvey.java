package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * Measures the four edges of the active area and the boundaries between bars. Each is a step in the difference between
 * a picture and the black one, in which the border ring cancels, whatever its colour.
 */
final class EdgeSurvey {
    /**
     * A straight edge that the patterns should show.
     *
     * @param upright true if it runs along y, at x = {@code positionMm}
     * @param inward +1 or -1 towards the active area for an outer edge; 0 for a boundary between bars
     */
    record Edge(boolean upright, double positionMm, int inward, List<Crossing> crossings) {
        Point normal() {
            return upright ? new Point(1, 0) : new Point(0, 1);
        }

        Point at(double alongMm) {
            return upright ? new Point(positionMm, alongMm) : new Point(alongMm, positionMm);
        }
    }

    /** The edge as found {@code offsetMm} along its normal from where it should be. */
    record Crossing(Point place, double offsetMm, double blurMm, double coreBlurMm) {}

    /** An edge is crossed this often. Higher is faster, and places the grid less exactly. */
    private static final double SPACING_MM = 1.3;

    /** Crossings keep this far from corners and other edges. Lower lets their light shift a crossing. */
    private static final double CLEARANCE_MM = 1.2;

    private static final double STEP_MM = 0.03;
    private static final int RAMP = 7;
    private static final int PLATEAU = 4;
    private static final int LANES = 4;
    private static final double LANE_MM = 0.09;
    /** The part of share × (1 - share) above this floor has this integral, in sigmas, on a Gaussian edge. */
    private static final double CORE_FLOOR = 0.05;

    private static final double CORE_INTEGRAL = 0.359;

    /** An edge rises by at least this share of the black ink's light. Higher loses the edges of weak ink. */
    private static final double MIN_STEP_SHARE = 0.4;

    /** On a long edge the crossings are spread further apart than their spacing; none of it is left out. */
    private static final int MAX_GAPS = 40;

    private final Profile profile;
    private final Map<TestPattern, Shot> shots;
    private final Shot black;
    private final int reach;

    EdgeSurvey(Profile profile, Map<TestPattern, Shot> shots, Shot black, double reachMm) {
        this.profile = profile;
        this.shots = shots;
        this.black = black;
        this.reach = (int) (reachMm / STEP_MM) + RAMP + PLATEAU;
    }

    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        Box active = profile.geometry().activeArea();
        for (boolean upright : new boolean[] {true, false}) {
            edges.add(outer(new Edge(upright, 0, 1, new ArrayList<>())));
            edges.add(outer(new Edge(upright, upright ? active.widthMm() : active.heightMm(), -1, new ArrayList<>())));
            Shot bars = shots.get(upright ? TestPattern.BARS_V : TestPattern.BARS_H);
            List<Bands.Band> bands = bars == null ? List.of() : Bands.of(profile, bars.pattern());
            for (int i = 1; bars != null && i < bands.size(); i++) {
                Box box = bands.get(i).box();
                Edge edge = new Edge(upright, upright ? box.xMm() : box.yMm(), 0, new ArrayList<>());
                for (Point place : places(edge)) {
                    cross(bars, place, edge.normal(), bands.get(i).ink() == Ink.WHITE ? 1 : -1)
                            .ifPresent(edge.crossings::add);
                }
                edges.add(edge);
            }
        }
        return edges;
    }

    private Edge outer(Edge edge) {
        for (Point place : places(edge)) {
            Point inside = place.plus(edge.normal().times(edge.inward * CLEARANCE_MM * 1.01));
            Shot white = showingWhite(inside);
            if (white != null) {
                cross(white, place, edge.normal(), edge.inward).ifPresent(edge.crossings::add);
            }
        }
        return edge;
    }

    private List<Point> places(Edge edge) {
        Box active = profile.geometry().activeArea();
        double length = (edge.upright ? active.heightMm() : active.widthMm()) - 2.1 * CLEARANCE_MM;
        int gaps = (int) Math.max(2, Math.min(MAX_GAPS, length / SPACING_MM));
        List<Point> places = new ArrayList<>();
        for (int i = 0; i <= gaps; i++) {
            places.add(edge.at(1.05 * CLEARANCE_MM + i * length / gaps));
        }
        return places;
    }

    /** The step from black to red is too small beside a white ring to place an edge by. */
    private @Nullable Shot showingWhite(Point place) {
        for (Shot shot : shots.values()) {
            for (Bands.Band band : Bands.of(profile, shot.pattern())) {
                if (band.ink() == Ink.WHITE && band.box().grownBy(-CLEARANCE_MM).contains(place.x(), place.y())) {
                    return shot;
                }
            }
        }
        return null;
    }

    /** Finds the strongest step that rises ({@code sign} 1) or falls along the normal. */
    private Optional<Crossing> cross(Shot shot, Point place, Point normal, int sign) {
        double[] dark = profile(black, place, normal);
        double[] rise = profile(shot, place, normal);
        double darkest = Double.MAX_VALUE;
        for (int i = 0; i < rise.length; i++) {
            rise[i] = sign * (rise[i] - dark[i]);
            darkest = Math.min(darkest, dark[i]);
        }
        int middle = steepest(rise);
        double low = mean(rise, middle - RAMP - PLATEAU, PLATEAU);
        double step = mean(rise, middle + RAMP + 1, PLATEAU) - low;
        if (!(step > MIN_STEP_SHARE * Math.abs(darkest))) {
            return Optional.empty();
        }
        double risen = 0;
        double spread = 0;
        double core = 0;
        for (int i = middle - RAMP; i <= middle + RAMP; i++) {
            double share = (rise[i] - low) / step;
            risen += share * STEP_MM;
            spread += share * (1 - share) * STEP_MM;
            core += Math.max(0, share * (1 - share) - CORE_FLOOR) * STEP_MM;
        }
        // For a step blurred by a Gaussian, the integral of share × (1 - share) is sigma / √π.
        double offsetMm = (middle + RAMP + 0.5 - reach) * STEP_MM - risen;
        return Optional.of(new Crossing(place, offsetMm, spread * Math.sqrt(Math.PI), core / CORE_INTEGRAL));
    }

    private static int steepest(double[] rise) {
        int best = RAMP + PLATEAU;
        double bestStep = -Double.MAX_VALUE;
        for (int i = RAMP + PLATEAU; i < rise.length - RAMP - PLATEAU; i++) {
            double step = mean(rise, i + 1, RAMP) - mean(rise, i - RAMP, RAMP);
            if (step > bestStep) {
                best = i;
                bestStep = step;
            }
        }
        return best;
    }

    private double[] profile(Shot shot, Point place, Point normal) {
        double[] values = new double[2 * reach + 1];
        double share = 1 / (LANES * shot.lamp().luma());
        for (int lane = 0; lane < LANES; lane++) {
            Point centre = place.plus(normal.across().times((lane - (LANES - 1) / 2.0) * LANE_MM));
            Point pixel = shot.pose().toPixel(centre);
            Point step = shot.pose().toPixel(centre.plus(normal.times(STEP_MM))).minus(pixel);
            for (int i = 0; i < values.length; i++) {
                float x = (float) (pixel.x() + (i - reach) * step.x());
                values[i] += share * shot.picture().luma(x, (float) (pixel.y() + (i - reach) * step.y()));
            }
        }
        return values;
    }

    private static double mean(double[] values, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += values[i];
        }
        return sum / count;
    }
}
