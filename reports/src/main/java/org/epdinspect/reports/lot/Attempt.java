package org.epdinspect.reports.lot;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.epdinspect.reports.document.MarkedPicture;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One inspection of one unit.
 *
 * @param judgement the machine's, which no decision erases
 * @param fault the reason for an ERROR
 * @param decision the person's decision that stands, if any
 * @param pictures the module and its worst flaw; asked for only if the PDF shows them, and not kept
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
        Supplier<List<MarkedPicture>> pictures) {

    /** What stands behind a result. */
    public record Source(
            String station,
            String nest,
            String operator,
            @Nullable String calibration,
            int profileRevision,
            String softwareVersion,
            boolean simulated) {}

    /**
     * A person's verdict, given outright or by reclassifying a flaw.
     *
     * @param judgement the profile's, with the flaws as reclassified
     * @param defectClass the class that a person gave to a FAIL
     */
    public record Decision(
            Verdict verdict,
            Judgement judgement,
            @Nullable Severity defectClass,
            String by,
            String reason,
            Instant at) {}

    /** The person's verdict if there is one, else the machine's. */
    public Verdict verdict() {
        return decision == null ? judgement.verdict() : decision.verdict();
    }

    /** The machine's, unless a flaw was reclassified. */
    Judgement standingJudgement() {
        return decision == null ? judgement : decision.judgement();
    }

    /** The clauses behind a FAIL: those that the profile failed or, where a person failed the unit, doubted. */
    List<ClauseCount> brokenClauses() {
        if (verdict() != Verdict.FAIL) {
            return List.of();
        }
        List<ClauseCount> clauses = ClauseCount.behind(standingJudgement());
        return clauses.isEmpty() && decision != null && decision.defectClass() != null
                ? List.of(ClauseCount.byDecision(decision.defectClass()))
                : clauses;
    }
}
