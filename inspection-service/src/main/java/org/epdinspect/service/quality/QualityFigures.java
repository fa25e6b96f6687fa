package org.epdinspect.service.quality;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.Fall;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A period's figures. Yields, clauses, readings and flaws come from each unit's first verdict, as reviewed.
 *
 * @param simulated the figures are of simulated results; those never mix with real ones
 * @param complete false while older records are still being counted
 * @param slots one for each of the period's
 * @param clauses the commonest first
 * @param errors attempts by the code of their station error
 * @param levels the units of each nest, supplier and so on
 * @param falls the latest first
 * @param measured of the model with the most units, since limits and outlines differ; absent without units
 */
@Internal
public record QualityFigures(
        Period period,
        boolean simulated,
        boolean complete,
        Tally total,
        List<Tally> slots,
        List<ClauseCount> clauses,
        Map<String, Integer> errors,
        Map<Level, Loss> levels,
        List<Fall> falls,
        @Nullable Measured measured) {
    /** {@code flaws} counts them by their place and outcome. */
    public record Measured(Profile profile, List<Trend> trends, Map<FlawMap.Mark, Integer> flaws) {}

    /** The limits are those in force now. {@code slots} has one entry for each of the period's. */
    public record Trend(
            Quantity quantity,
            @Nullable Double min,
            @Nullable Double max,
            List<DoubleSummaryStatistics> slots) {}
}
