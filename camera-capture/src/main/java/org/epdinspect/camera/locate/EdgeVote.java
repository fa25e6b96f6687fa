package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.locate.EdgeSurvey.Edge;

/**
 * Decides which edges lie where they should. A dead last column pulls one edge in by a pixel and looks like a narrower
 * panel; the other edges outvote it, so that it stays inside the active area and is found as a flaw.
 */
final class EdgeVote {
    /** An edge with the median offset of its crossings. */
    record Ballot(Edge edge, double offsetMm) {}

    /** Offsets of {@code shiftMm + stretch × position} along one axis, and what they leave unexplained. */
    record Outcome(double shiftMm, double stretch, double cost) {
        double missMm(Ballot ballot) {
            return ballot.offsetMm - shiftMm - stretch * ballot.edge.positionMm();
        }

        boolean trusts(Ballot ballot) {
            return Math.abs(missMm(ballot)) <= AGREE_MM;
        }
    }

    /** Under half a display pixel, so that one dead line cannot be shared out between two edges. */
    private static final double AGREE_MM = 0.04;

    /** An outer edge that falls short is a dead line. One that overshoots, or a misplaced bar, is far less likely. */
    private static final double SHORT_COST = 1;

    private static final double OTHER_COST = 1.6;

    private EdgeVote() {}

    /** For both axes at one scale, which a calibrated camera has. */
    static List<Outcome> atOneScale(List<Ballot> upright, List<Ballot> level) {
        List<Double> stretches = stretches(upright);
        stretches.addAll(stretches(level));
        List<Outcome> best = List.of(at(upright, 0), at(level, 0));
        for (double stretch : stretches) {
            List<Outcome> trial = List.of(at(upright, stretch), at(level, stretch));
            best = trial.get(0).cost + trial.get(1).cost < best.get(0).cost + best.get(1).cost ? trial : best;
        }
        return best;
    }

    static Outcome atAnyScale(List<Ballot> ballots) {
        Outcome best = at(ballots, 0);
        for (double stretch : stretches(ballots)) {
            Outcome trial = at(ballots, stretch);
            best = trial.cost < best.cost ? trial : best;
        }
        return best;
    }

    private static List<Double> stretches(List<Ballot> ballots) {
        List<Double> stretches = new ArrayList<>();
        for (Ballot a : ballots) {
            for (Ballot b : ballots) {
                if (b.edge.positionMm() > a.edge.positionMm()) {
                    stretches.add((b.offsetMm - a.offsetMm) / (b.edge.positionMm() - a.edge.positionMm()));
                }
            }
        }
        return stretches;
    }

    private static Outcome at(List<Ballot> ballots, double stretch) {
        Outcome best = new Outcome(0, stretch, OTHER_COST * ballots.size() + 1);
        for (Ballot anchor : ballots) {
            Outcome trial = new Outcome(anchor.offsetMm - stretch * anchor.edge.positionMm(), stretch, 0);
            double cost = 5 * Math.abs(stretch) + 0.2 * Math.abs(anchor.offsetMm);
            for (Ballot ballot : ballots) {
                double miss = trial.missMm(ballot);
                cost += trial.trusts(ballot)
                        ? 0.3 * Math.abs(miss) / AGREE_MM
                        : miss * ballot.edge.inward() > 0 ? SHORT_COST : OTHER_COST;
            }
            best = cost < best.cost ? new Outcome(trial.shiftMm, stretch, cost) : best;
        }
        return best;
    }
}
