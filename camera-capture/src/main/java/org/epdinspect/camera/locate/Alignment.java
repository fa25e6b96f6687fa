package org.epdinspect.camera.locate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.epdinspect.camera.locate.EdgeSurvey.Crossing;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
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
 * @param correction puts any pose of this module on the grid
 */
public record Alignment(
        Map<TestPattern, Shot> shots,
        boolean found,
        double blurMm,
        double stretch,
        double warpMm,
        UnaryOperator<Pose> correction) {
    /** An edge that was seen at fewer places has no vote. Higher loses the grid of a partly dead module. */
    private static final int MIN_CROSSINGS = 4;

    /** A stretch of an edge that lies this far in is dead pixels, and left out. Higher lets them tilt the grid. */
    private static final double NOTCH_MM = 0.1;

    /** The blur is at least this share of that of the edges' cores. Higher sizes small flaws smaller. */
    private static final double CORE_SHARE = 0.9;

    /**
     * Needs the black picture and both bar pictures.
     *
     * @param reachMm how far from the poses the edges may lie
     * @param lensKnown true if the poses hold a calibrated lens and scale
     */
    public static Alignment of(Profile profile, Map<TestPattern, Shot> shots, double reachMm, boolean lensKnown) {
        return of(profile, shots, reachMm, lensKnown ? EdgeVote.Scale.ONE_FOR_BOTH_AXES : EdgeVote.Scale.ANY);
    }

    /** For poses whose scale is known to be right: edges that ask for another one are outvoted. */
    @Internal
    public static Alignment unscaled(Profile profile, Map<TestPattern, Shot> shots, double reachMm) {
        return of(profile, shots, reachMm, EdgeVote.Scale.UNCHANGED);
    }

    /** For pictures whose edges tell nothing. */
    @Internal
    public static Alignment none(Map<TestPattern, Shot> shots, double blurMm) {
        return new Alignment(shots, false, blurMm, 0, 0, UnaryOperator.identity());
    }

    private static Alignment of(Profile profile, Map<TestPattern, Shot> shots, double reachMm, EdgeVote.Scale scale) {
        boolean lensKnown = scale != EdgeVote.Scale.ANY;
        Shot black = Objects.requireNonNull(shots.get(TestPattern.BLACK));
        Box active = profile.geometry().activeArea();
        List<Edge> edges = new EdgeSurvey(profile, shots, black, reachMm)
                .edges().stream()
                        .filter(edge -> edge.crossings().size() >= MIN_CROSSINGS)
                        .toList();
        EdgeFit directions = new EdgeFit(black.pose(), active, lensKnown, edges, true);
        List<Edge> straight = edges.stream()
                .map(edge -> lensKnown ? withoutNotches(edge, directions) : edge)
                .toList();
        List<Edge> trusted = new EdgeVote(profile.geometry(), straight, directions).trusted(scale);
        if (trusted.stream().noneMatch(Edge::upright) || trusted.stream().allMatch(Edge::upright)) {
            return none(shots, blur(edges));
        }
        EdgeFit fit = new EdgeFit(black.pose(), active, lensKnown, trusted, false);
        return new Alignment(shots, true, blur(edges), fit.stretch(), fit.warpMm(), fit::apply).appliedTo(shots);
    }

    /** The same correction for pictures that do not have it yet, such as those taken since. */
    public Alignment appliedTo(Map<TestPattern, Shot> uncorrected) {
        Map<TestPattern, Shot> fitted = new EnumMap<>(TestPattern.class);
        uncorrected.forEach((pattern, shot) -> fitted.put(pattern, shot.withPose(correction.apply(shot.pose()))));
        return new Alignment(fitted, found, blurMm, stretch, warpMm, correction);
    }

    /** With each picture changed in a way that leaves its pose true. */
    @Internal
    public Alignment withEach(UnaryOperator<Shot> change) {
        Map<TestPattern, Shot> changed = new EnumMap<>(TestPattern.class);
        shots.forEach((pattern, shot) -> changed.put(pattern, change.apply(shot)));
        return new Alignment(changed, found, blurMm, stretch, warpMm, correction);
    }

    public Shot shot(TestPattern pattern) {
        return Objects.requireNonNull(shots.get(pattern));
    }

    /** Part of an outer line may be dead, which would tilt its edge. The outermost long stretch is the true one. */
    private static Edge withoutNotches(Edge edge, EdgeFit directions) {
        double[] inward = edge.crossings().stream()
                .mapToDouble(crossing -> edge.inward() * directions.missMm(edge, crossing))
                .sorted()
                .toArray();
        int stretch = Math.max(MIN_CROSSINGS, inward.length / 4);
        for (int first = 0; first + stretch <= inward.length; first++) {
            if (inward[first + stretch - 1] - inward[first] < NOTCH_MM / 2) {
                double middle = inward[first + stretch / 2];
                List<Crossing> kept = edge.crossings().stream()
                        .filter(crossing ->
                                Math.abs(edge.inward() * directions.missMm(edge, crossing) - middle) < NOTCH_MM)
                        .toList();
                return new Edge(edge.upright(), edge.positionMm(), edge.inward(), kept);
            }
        }
        return edge;
    }

    /** The whole edge counts a lens's haze too. A camera's sharpening shrinks that figure, and then the core's holds. */
    private static double blur(List<Edge> edges) {
        Samples blurs = new Samples();
        Samples cores = new Samples();
        edges.stream().flatMap(edge -> edge.crossings().stream()).forEach(crossing -> {
            blurs.add(crossing.blurMm());
            cores.add(crossing.coreBlurMm());
        });
        return Math.max(blurs.robustMean(), CORE_SHARE * cores.robustMean());
    }
}
