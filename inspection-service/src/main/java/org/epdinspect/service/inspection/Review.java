package org.epdinspect.service.inspection;

import java.time.Instant;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** What a person did about an inspection: either a decision or a reclassification. */
public record Review(
        Instant at,
        String account,
        String name,
        String reason,
        @Nullable Decision decision,
        @Nullable Reclassification reclassification) {
    /** {@code defectClass} is present for a FAIL. */
    public record Decision(Verdict verdict, @Nullable Severity defectClass) {}

    /** {@code judgement} is what the profile made of all flaws afterwards. */
    public record Reclassification(int flaw, FlawKind kind, Judgement judgement) {}
}
