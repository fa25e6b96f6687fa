package org.epdinspect.service.inspection;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.result.UnitResult;
import org.jspecify.annotations.Nullable;

/**
 * One attempt on one module. {@code stored} is absent while it runs; reviews are in the order they were stored.
 *
 * @param unit absent where inspections are read in bulk
 */
public record Inspection(
        Summary summary,
        @Nullable Evidence stored,
        List<Review> reviews,
        @Nullable OfUnit unit) {
    /**
     * The unit that it is an attempt on.
     *
     * @param attempt which of the unit's attempts this is, from 1
     * @param decidedBy the attempt behind the unit's verdict
     */
    @Internal
    public record OfUnit(
            int attempt,
            @Nullable Verdict verdict,
            UUID decidedBy,
            @Nullable String workOrder) {}

    public Inspection(Summary summary, @Nullable Evidence stored, List<Review> reviews) {
        this(summary, stored, reviews, null);
    }

    /** The unit's verdict, which another attempt or a decision on one may make worse or better than this one's. */
    @Internal
    public @Nullable Verdict unitVerdict() {
        return unit == null ? null : unit.verdict();
    }

    /** What the operator is told: an ERROR as it is, and otherwise the unit's verdict. */
    @Internal
    public @Nullable Verdict signal() {
        Verdict own = summary.finalVerdict();
        return unit == null || own == null || own == Verdict.ERROR ? own : unit.verdict();
    }

    /** The decision in force, or else the reclassification. */
    @Internal
    public Optional<Review> reviewInForce() {
        ReviewLog log = new ReviewLog(evidence(), reviews);
        return log.decision().or(log::reclassification);
    }

    Inspection of(OfUnit standing) {
        return new Inspection(summary, stored, reviews, standing);
    }

    public boolean isRunning() {
        return stored == null;
    }

    /** Refuses while it runs. */
    public Evidence evidence() {
        if (stored == null) {
            throw Refusal.conflict(
                    "still-running", "The inspection of {0} is still running.", "{0} 仍在检测中。", summary.serial());
        }
        return stored;
    }

    public Ruling ruling() {
        return Ruling.of(evidence(), reviews);
    }

    /** The machine's result. */
    public UnitResult result() {
        Evidence evidence = evidence();
        return UnitResult.of(
                summary.serial(),
                summary.model(),
                summary.profileRevision(),
                summary.simulated(),
                evidence.measurements(),
                evidence.judgement(),
                evidence.fault());
    }
}
