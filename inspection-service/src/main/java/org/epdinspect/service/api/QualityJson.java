package org.epdinspect.service.api;

import java.time.Instant;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.Fall;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.service.quality.Period;
import org.epdinspect.service.quality.QualityFigures;
import org.epdinspect.service.quality.ShiftFigures;
import org.epdinspect.service.quality.Tally;
import org.jspecify.annotations.Nullable;

/** A period's figures in the API. */
@Schema(name = "Quality")
record QualityJson(
        Instant from,
        Instant to,
        Period.Step by,
        boolean simulated,

        @Schema(description = "False while older records are still being counted")
        boolean complete,

        Counted total,
        List<Slot> slots,
        @Schema(description = "The commonest first") List<ClauseUnits> clauses,

        @Schema(description = "Attempts by the code of their station error")
        Map<String, Integer> errors,

        @Schema(description = "The units of each nest, supplier and so on")
        List<Part> parts,

        @Schema(description = "The latest first") List<Drop> falls,

        @Schema(description = "The one with the most units, which trends and flaws are of") @Nullable
        String model,

        List<Trend> trends,
        List<Flaws> flaws) {
    @Schema(name = "QualityCounts")
    record Counted(
            int units,
            int passedFirst,
            int passedFinally,
            @Nullable Double firstPassYield,
            @Nullable Double finalYield,
            int attempts,
            int errors) {
        static Counted of(Tally tally) {
            return new Counted(
                    tally.units(),
                    tally.passedFirst(),
                    tally.passedFinally(),
                    tally.firstPassYield(),
                    tally.finalYield(),
                    tally.attempts(),
                    tally.errors());
        }
    }

    @Schema(name = "QualitySlot")
    record Slot(String name, Instant from, Instant to, Counted counts) {}

    @Schema(name = "QualityClause")
    record ClauseUnits(String clause, Severity severity, String topic, int units) {}

    @Schema(name = "QualityPart")
    record Part(
            Level.Factor factor,
            String name,

            @Schema(description = "The parameters that find its units")
            Map<String, String> filter,

            int units,
            int lost) {}

    @Schema(name = "QualityFall")
    record Drop(Instant from, Instant to, Loss before, Loss during, List<Cause> causes) {}

    @Schema(name = "QualityCause")
    record Cause(
            Level.Factor factor,
            List<String> names,

            @Schema(description = "It was hardly there before the fall")
            boolean fresh,

            @Schema(description = "Of the units lost beyond the earlier rate")
            double share,

            Loss own,

            @Schema(description = "The other units; for a clause, the time before the fall")
            Loss others) {
        static Cause of(Fall.Suspect one) {
            return new Cause(
                    one.factor(),
                    one.levels().stream().map(level -> level.name().en()).toList(),
                    one.isNew(),
                    one.share(),
                    one.own(),
                    one.others());
        }
    }

    @Schema(name = "QualityTrend")
    record Trend(
            @Schema(examples = "white.l") String id,
            @Nullable Double min,
            @Nullable Double max,

            @Schema(description = "Only slots with readings")
            List<Spread> slots) {}

    @Schema(name = "QualitySpread")
    record Spread(Instant from, long count, double mean, double lowest, double highest) {}

    @Schema(name = "QualityFlaws", description = "The flaws in the square of 1 mm that has this as its lowest corner")
    record Flaws(int xMm, int yMm, Outcome outcome, int count) {}

    @Schema(name = "QualityShift")
    record Shift(
            String name,
            Instant from,
            Instant to,
            boolean simulated,
            Counted total,
            double unitsPerHour,
            List<Nest> nests) {
        static Shift of(ShiftFigures figures) {
            return new Shift(
                    figures.shift().name().en(),
                    figures.shift().from(),
                    figures.shift().to(),
                    figures.simulated(),
                    Counted.of(figures.total()),
                    figures.unitsPerHour(),
                    figures.nests().stream()
                            .map(one -> new Nest(
                                    one.station(),
                                    one.nest(),
                                    Counted.of(one.tally()),
                                    one.idle().toSeconds(),
                                    one.lastAt()))
                            .toList());
        }
    }

    @Schema(name = "ShiftNest")
    record Nest(
            String station,
            String nest,
            Counted counts,
            long idleSeconds,
            @Nullable Instant lastAt) {}

    static QualityJson of(QualityFigures figures) {
        List<Period.Slot> slots = figures.period().slots();
        QualityFigures.Measured measured = figures.measured();
        return new QualityJson(
                figures.period().from(),
                figures.period().to(),
                figures.period().step(),
                figures.simulated(),
                figures.complete(),
                Counted.of(figures.total()),
                IntStream.range(0, slots.size())
                        .mapToObj(i -> new Slot(
                                slots.get(i).name().en(),
                                slots.get(i).from(),
                                slots.get(i).to(),
                                Counted.of(figures.slots().get(i))))
                        .toList(),
                figures.clauses().stream()
                        .map(one -> new ClauseUnits(
                                one.clause(), one.severity(), one.topic().en(), one.units()))
                        .toList(),
                figures.errors(),
                figures.levels().entrySet().stream()
                        .map(one -> new Part(
                                one.getKey().factor(),
                                one.getKey().name().en(),
                                one.getKey().selection(),
                                one.getValue().units(),
                                one.getValue().lost()))
                        .sorted(Comparator.comparing(Part::factor))
                        .toList(),
                figures.falls().stream()
                        .map(one -> new Drop(
                                slots.get(one.firstSlot()).from(),
                                slots.get(one.lastSlot()).to(),
                                one.before(),
                                one.during(),
                                one.suspects().stream().map(Cause::of).toList()))
                        .toList(),
                measured == null ? null : measured.profile().id(),
                measured == null
                        ? List.of()
                        : measured.trends().stream()
                                .map(one -> trend(one, slots))
                                .toList(),
                measured == null ? List.of() : flaws(measured.flaws()));
    }

    private static Trend trend(QualityFigures.Trend trend, List<Period.Slot> slots) {
        return new Trend(
                trend.quantity().id(),
                trend.min(),
                trend.max(),
                IntStream.range(0, slots.size())
                        .filter(i -> trend.slots().get(i).getCount() > 0)
                        .mapToObj(i -> {
                            DoubleSummaryStatistics one = trend.slots().get(i);
                            return new Spread(
                                    slots.get(i).from(),
                                    one.getCount(),
                                    rounded(one.getAverage()),
                                    rounded(one.getMin()),
                                    rounded(one.getMax()));
                        })
                        .toList());
    }

    private static List<Flaws> flaws(Map<FlawMap.Mark, Integer> marks) {
        Map<Flaws, Integer> squares = new TreeMap<>(
                Comparator.comparingInt(Flaws::xMm).thenComparingInt(Flaws::yMm).thenComparing(Flaws::outcome));
        marks.forEach((mark, count) -> squares.merge(
                new Flaws((int) Math.floor(mark.xMm()), (int) Math.floor(mark.yMm()), mark.outcome(), 0),
                count,
                Integer::sum));
        return squares.entrySet().stream()
                .map(one -> new Flaws(
                        one.getKey().xMm(), one.getKey().yMm(), one.getKey().outcome(), one.getValue()))
                .toList();
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
