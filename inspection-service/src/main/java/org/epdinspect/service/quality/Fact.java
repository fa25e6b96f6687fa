package org.epdinspect.service.quality;

import java.util.List;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the figures need to know of one finished attempt.
 *
 * @param seq the key of its inspection's row
 * @param readings one for each of {@link #QUANTITIES}; NaN where it was not measured
 */
record Fact(
        long seq,
        long startMillis,
        int cycleSeconds,
        String serial,
        Source source,
        Result result,
        List<Float> readings,
        List<FlawMap.Mark> flaws) {
    /** Stored by their place in this list, so a change needs a new {@link FactBlock#FORMAT}. */
    static final List<Quantity> QUANTITIES = List.of(
            Quantity.WHITE_L,
            Quantity.BLACK_L,
            Quantity.RED_L,
            Quantity.RED_A,
            Quantity.CONTRAST,
            Quantity.WHITE_GHOSTING,
            Quantity.BLACK_GHOSTING,
            Quantity.RED_GHOSTING);

    static final List<String> READING_IDS =
            QUANTITIES.stream().map(Quantity::id).toList();

    /** Where it was made. Many attempts share one. */
    record Source(
            String lotId,
            String model,
            int revision,
            String station,
            String nest,
            String operator,
            @Nullable String calibration,
            boolean simulated) {}

    /**
     * What came of it. Many attempts share one.
     *
     * @param verdict after reviews
     * @param error the code of a station fault
     * @param clauses those that it failed or, if none, those in doubt
     * @param unit present on the one attempt by which its unit counts in the yield
     */
    record Result(
            Verdict verdict,
            @Nullable String error,
            List<ClauseCount> clauses,
            @Nullable Unit unit) {}

    /** A unit's standing, as its lot has it. */
    record Unit(boolean passedFirst, boolean passedFinally) {}
}
