package org.epdinspect.service.inspection;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a person did about an inspection: a decision, a reclassification, or taking one of those back.
 *
 * @param id absent, like {@code after}, if release 1.0 made it
 * @param after the ids of the unit's results and reviews that were on record where it was made
 * @param withdraws the id of the review that it takes back
 */
public record Review(
        Instant at,
        String account,
        String name,
        String reason,
        @Nullable Decision decision,
        @Nullable Reclassification reclassification,
        @Nullable UUID id,
        @Nullable List<UUID> after,
        @Nullable UUID withdraws) {
    /** {@code defectClass} is present for a FAIL. ERROR voids the attempt: it says nothing about the module. */
    public record Decision(Verdict verdict, @Nullable Severity defectClass) {}

    /** {@code judgement} is what the profile made of all flaws afterwards. */
    public record Reclassification(int flaw, FlawKind kind, Judgement judgement) {}

    public Review(
            Instant at,
            String account,
            String name,
            String reason,
            @Nullable Decision decision,
            @Nullable Reclassification reclassification) {
        this(at, account, name, reason, decision, reclassification, null, null, null);
    }

    @Internal
    public boolean isVoid() {
        return decision != null && decision.verdict() == Verdict.ERROR;
    }

    /** Whether whoever made this review knew of the result or review with that id. */
    boolean knew(@Nullable UUID other) {
        return after != null && other != null && after.contains(other);
    }
}
