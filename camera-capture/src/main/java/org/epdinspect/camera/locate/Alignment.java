package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;
import org.epdinspect.camera.locate.EdgeVote.Ballot;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;

/**
 * A module's pictures with their poses fitted to the display's own pixel grid.
 *
 * @param found false if the patterns showed too few edges; the poses are then unchanged
 * @param blurMm the sigma of the blur at an edge, as {@code Exposure.luma} reads it; NaN without an edge
 * @param stretch how much larger the module is than the first pose had it
 * @param warpMm how far the correction is from a rigid move
 * @param scatterMm of the edges about their fitted lines
 * @param barShiftMm for each bar pattern, the largest offset of a boundary from its place
 */
public record Alignment(
        Map<TestPattern, Shot> shots,
        boolean found,
        double blurMm,
        double stretch,
        double warpMm,
        double scatterMm,
        Map<TestPattern, Double> barShiftMm) {
    private static final int MIN_CROSSINGS = 4;

    /**
     * Needs the black picture and both bar pictures.
     *
     * @param reachMm how far from the poses the edges may lie
     * @param lensKnown true if the poses hold a calibrated lens and scale
     */
    public static Alignment of(Profile profile, Map<TestPattern, Shot> shots, double reachMm, boolean lensKnown) {
        Shot black = Objects.requireNonNull(shots.get(TestPattern.BLACK));
        Box active = profile.geometry().activeArea();
        List<Edge> edges = new EdgeSurvey(profile, shots, black, reachMm)
                .edges().stream()
                        .filter(edge -> edge.crossings().size() >= MIN_CROSSINGS)
                        .toList();
        EdgeFit directions = new EdgeFit(black.pose(), active, lensKnown, edges, true);
        List<Edge> trusted = trusted(edges, directions, lensKnown);
        if (trusted.stream().noneMatch(Edge::upright) || trusted.stream().allMatch(Edge::upright)) {
            return new Alignment(shots, false, blur(edges), 0, 0, 0, Map.of());
        }
        EdgeFit fit = new EdgeFit(black.pose(), active, lensKnown, trusted, false);
        Map<TestPattern, Shot> fitted = new EnumMap<>(TestPattern.class);
        shots.forEach((pattern, shot) -> fitted.put(pattern, shot.withPose(fit.apply(shot.pose()))));
        double scatter = trusted.stream()
                .mapToDouble(edge -> fit.misses(edge).spread())
                .average()
                .orElse(0);
        return new Alignment(fitted, true, blur(edges), fit.stretch(), fit.warpMm(), scatter, barShifts(edges, fit));
    }

    private static List<Edge> trusted(List<Edge> edges, EdgeFit directions, boolean lensKnown) {
        List<Ballot> upright = new ArrayList<>();
        List<Ballot> level = new ArrayList<>();
        for (Edge edge : edges) {
            (edge.upright() ? upright : level)
                    .add(new Ballot(edge, directions.misses(edge).median()));
        }
        List<EdgeVote.Outcome> outcomes = lensKnown
                ? EdgeVote.atOneScale(upright, level)
                : List.of(EdgeVote.atAnyScale(upright), EdgeVote.atAnyScale(level));
        List<Edge> trusted = new ArrayList<>();
        upright.stream().filter(outcomes.get(0)::trusts).forEach(ballot -> trusted.add(ballot.edge()));
        level.stream().filter(outcomes.get(1)::trusts).forEach(ballot -> trusted.add(ballot.edge()));
        return trusted;
    }

    private static double blur(List<Edge> edges) {
        Samples blurs = new Samples();
        edges.stream()
                .flatMap(edge -> edge.crossings().stream())
                .filter(crossing -> !Double.isNaN(crossing.blurMm()))
                .forEach(crossing -> blurs.add(crossing.blurMm()));
        return blurs.robustMean();
    }

    private static Map<TestPattern, Double> barShifts(List<Edge> edges, EdgeFit fit) {
        Map<TestPattern, Double> shifts = new EnumMap<>(TestPattern.class);
        for (Edge edge : edges) {
            if (edge.inward() == 0) {
                TestPattern pattern = edge.upright() ? TestPattern.BARS_V : TestPattern.BARS_H;
                shifts.merge(pattern, fit.misses(edge).median(), (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
            }
        }
        return shifts;
    }
}
