package org.epdinspect.reports.lot;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One inspection of one unit.
 *
 * @param judgement the machine's, which no decision erases
 * @param fault the reason for an ERROR
 * @param decision the person's decision that stands, if any
 * @param picture a marked-up JPEG; asked for only if the PDF shows it, and not kept
 */
public record Attempt(
        String id,
        String serial,
        Instant at,
        Source source,
        Measurements measurements,
        Judgement judgement,
        @Nullable Fault fault,
        @Nullable Decision decision,
        Supplier<Optional<byte[]>> picture) {

    /** What stands behind a result. */
    public record Source(
            String station,
            String nest,
            String operator,
            @Nullable String calibration,
            int profileRevision,
            String softwareVersion,
            boolean simulated) {}

    /** A person's verdict, given outright or by reclassifying a flaw. */
    public record Decision(Verdict verdict, String by, String reason, Instant at) {}

    /** The person's verdict if there is one, else the machine's. */
    public Verdict verdict() {
        return decision == null ? judgement.verdict() : decision.verdict();
    }

    /** The clauses behind a FAIL: those that the machine failed or, where a person failed the unit, doubted. */
    List<Finding> brokenClauses() {
        Outcome outcome = judgement.verdict() == Verdict.FAIL ? Outcome.FAIL : Outcome.REVIEW;
        return verdict() == Verdict.FAIL
                ? judgement.findings().stream()
                        .filter(finding -> finding.outcome() == outcome)
                        .toList()
                : List.of();
    }
}
