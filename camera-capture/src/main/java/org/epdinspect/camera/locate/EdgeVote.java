package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;
import org.epdinspect.rules.display.Geometry;

/**
 * Decides which edges lie where they should. A dead last column pulls one edge in by a pixel and looks like a narrower
 * panel; the other edges outvote it, so that it stays inside the active area and is found as a flaw.
 */
final class EdgeVote {
    /** What is known of the picture's scale. */
    enum Scale {
        ANY,
        ONE_FOR_BOTH_AXES,
        UNCHANGED
    }

    /** An edge with the median offset of its crossings. */
    private record Ballot(Edge edge, double offsetMm) {}

    /** Offsets of {@code shiftMm + stretch × position} along one axis, and what they leave unexplained. */
    private record Outcome(double shiftMm, double stretch, double cost) {
        double missMm(Ballot ballot) {
            return ballot.offsetMm - shiftMm - stretch * ballot.edge.positionMm();
        }

        boolean trusts(Ballot ballot) {
            return Math.abs(missMm(ballot)) <= AGREE_MM;
        }
    }

    /** Edges agree within this. From half a display pixel, one dead line could be shared out between two edges. */
    private static final double AGREE_MM = 0.04;

    /** What an outer edge costs that falls short by whole pixels, as dead lines do. Higher shrinks the grid onto them. */
    private static final double SHORT_COST = 1;

    /** What any other misplaced edge costs. Under twice the former, a dead frame passes for a smaller panel. */
    private static final double OTHER_COST = 2.3;

    /** These three only settle ties: for a trusted edge's miss, for a change of scale, and for each millimetre of shift. */
    private static final double MISS_COST = 0.3;

    private static final double STRETCH_COST = 5;
    private static final double SHIFT_COST = 0.2;

    private final Geometry geometry;
    private final List<Ballot> upright = new ArrayList<>();
    private final List<Ballot> level = new ArrayList<>();

    EdgeVote(Geometry geometry, List<Edge> edges, EdgeFit directions) {
        this.geometry = geometry;
        for (Edge edge : edges) {
            (edge.upright() ? upright : level)
                    .add(new Ballot(edge, directions.misses(edge).median()));
        }
    }

    List<Edge> trusted(Scale scale) {
        return Stream.of(upright, level)
                .flatMap(axis -> axis.stream().filter(at(axis, stretch(axis, scale))::trusts))
                .map(Ballot::edge)
                .toList();
    }

    private double stretch(List<Ballot> axis, Scale scale) {
        return switch (scale) {
            case ANY -> cheapestStretch(List.of(axis));
            case ONE_FOR_BOTH_AXES -> cheapestStretch(List.of(upright, level));
            case UNCHANGED -> 0;
        };
    }

    /** Of none, and of each that two edges of an axis ask for. */
    private double cheapestStretch(List<List<Ballot>> axes) {
        List<Double> stretches = new ArrayList<>(List.of(0.0));
        for (List<Ballot> axis : axes) {
            for (Ballot a : axis) {
                for (Ballot b : axis) {
                    if (b.edge.positionMm() > a.edge.positionMm()) {
                        stretches.add((b.offsetMm - a.offsetMm) / (b.edge.positionMm() - a.edge.positionMm()));
                    }
                }
            }
        }
        return Collections.min(
                stretches,
                Comparator.comparingDouble(stretch -> axes.stream()
                        .mapToDouble(axis -> at(axis, stretch).cost)
                        .sum()));
    }

    private Outcome at(List<Ballot> ballots, double stretch) {
        Outcome best = new Outcome(0, stretch, OTHER_COST * ballots.size() + 1);
        for (Ballot anchor : ballots) {
            Outcome trial = new Outcome(anchor.offsetMm - stretch * anchor.edge.positionMm(), stretch, 0);
            double cost = STRETCH_COST * Math.abs(stretch) + SHIFT_COST * Math.abs(anchor.offsetMm);
            for (Ballot ballot : ballots) {
                cost += cost(ballot.edge, trial.missMm(ballot));
            }
            best = cost < best.cost ? new Outcome(trial.shiftMm, stretch, cost) : best;
        }
        return best;
    }

    private double cost(Edge edge, double missMm) {
        if (Math.abs(missMm) <= AGREE_MM) {
            return MISS_COST * Math.abs(missMm) / AGREE_MM;
        }
        double pitchMm = edge.upright() ? geometry.pitchXMm() : geometry.pitchYMm();
        boolean wholePixels = Math.abs(Math.IEEEremainder(missMm, pitchMm)) < pitchMm / 4;
        return missMm * edge.inward() > 0 && wholePixels ? SHORT_COST : OTHER_COST;
    }
}
