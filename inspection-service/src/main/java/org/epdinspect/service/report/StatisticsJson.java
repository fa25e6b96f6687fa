package org.epdinspect.service.report;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.reports.lot.LotStatistics;
import org.epdinspect.reports.statistics.Capability;
import org.epdinspect.reports.statistics.ControlLimits;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.service.lot.Lot;
import org.jspecify.annotations.Nullable;

/** A lot's statistics in the API. Yields and shares run from 0 to 1. */
@Schema(name = "LotStatistics")
record StatisticsJson(
        @Schema(examples = "L-2611") String lotId,
        boolean simulated,
        @Schema(description = "The commonest first") List<ClauseUnits> clauses,
        List<Spread> measurements,
        List<Repeat> repeatedFlaws,

        @Schema(description = "The p-chart of this lot and those of its model before it")
        List<ControlLimits> control) {

    record ClauseUnits(@Schema(examples = "12.6.1/2") String clause, Severity severity, String topic, int units) {}

    record Spread(
            @Schema(examples = "white.l") String id,
            @Nullable Double min,
            @Nullable Double max,
            int count,
            double mean,
            double standardDeviation,
            double lowest,
            double highest,
            @Nullable Double cpk,
            @Nullable Double ppk) {

        static Spread of(LotStatistics.Series series) {
            Reading reading = series.latest();
            Capability all = series.capability();
            return new Spread(
                    reading.id(),
                    reading.min(),
                    reading.max(),
                    all.count(),
                    all.mean(),
                    all.standardDeviation(),
                    all.lowest(),
                    all.highest(),
                    all.cpk(),
                    all.ppk());
        }
    }

    record Repeat(
            @Schema(examples = "line-1/2") String nest,
            double xMm,
            double yMm,
            int units,
            boolean onOtherNests,
            String message) {}

    static StatisticsJson of(Lot lot, Figures figures, List<LotYield> trend) {
        return new StatisticsJson(
                lot.lotId(),
                lot.simulated(),
                figures.clauses().stream()
                        .map(one -> new ClauseUnits(
                                one.clause(), one.severity(), one.topic().en(), one.units()))
                        .toList(),
                figures.statistics().readings().stream()
                        .map(Spread::of)
                        .filter(spread -> spread.count() > 0)
                        .toList(),
                figures.repeatedFlaws().stream()
                        .map(one -> new Repeat(
                                one.nest(),
                                one.xMm(),
                                one.yMm(),
                                one.units(),
                                one.onOtherNests(),
                                one.message().en()))
                        .toList(),
                ControlLimits.of(trend));
    }
}
