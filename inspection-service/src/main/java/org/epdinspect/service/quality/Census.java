package org.epdinspect.service.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.Falls;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.profile.Quantity;

/** Adds up the rows of one period. Attempts that are alike are counted together first, which leaves little for the rest to do. */
final class Census {
    /** One model's readings by quantity and slot, and its flaws. */
    private final class Measures {
        final DoubleSummaryStatistics[][] readings =
                new DoubleSummaryStatistics[Fact.QUANTITIES.size()][tallies.length];
        final Map<FlawMap.Mark, Integer> flaws = new HashMap<>();
        int units;

        Measures() {
            Stream.of(readings).forEach(slots -> Arrays.setAll(slots, slot -> new DoubleSummaryStatistics()));
        }

        void add(FactBlock.Row row, int slot) {
            units++;
            for (int quantity = 0; quantity < readings.length; quantity++) {
                float value = row.reading(quantity);
                if (Float.isFinite(value)) {
                    readings[quantity][slot].accept(value);
                }
            }
            for (int i = 0; i < row.flawCount(); i++) {
                flaws.merge(row.flaw(i), 1, Integer::sum);
            }
        }
    }

    private record Alike(int slot, int source, int result) {}

    private final Period period;
    private final Levels levels;
    private final long[] starts;
    private final Tally[] tallies;
    private final List<Falls.Group> groups = new ArrayList<>();
    private final Map<String, Integer> errors = new TreeMap<>();
    private final Map<String, Measures> models = new TreeMap<>();

    Census(Period period, Levels levels) {
        this.period = period;
        this.levels = levels;
        this.starts = period.slots().stream()
                .mapToLong(slot -> slot.from().toEpochMilli())
                .toArray();
        this.tallies = new Tally[starts.length];
        Arrays.fill(tallies, Tally.NONE);
    }

    /** Rows from before the period serve only to find falls. */
    void add(FactBlock block, Sieve sieve) {
        List<Fact.Source> sources = block.head().sources();
        Measures[] measures = sources.stream()
                .map(source -> models.computeIfAbsent(source.model(), model -> new Measures()))
                .toArray(Measures[]::new);
        Map<Alike, int[]> counts = new HashMap<>();
        sieve.sift(block, row -> {
            int found = Arrays.binarySearch(starts, row.startMillis());
            int slot = found >= 0 ? found : -found - 2;
            counts.computeIfAbsent(new Alike(slot, row.sourceIndex(), row.resultIndex()), alike -> new int[1])[0]++;
            if (slot >= 0 && row.result().unit() != null) {
                measures[row.sourceIndex()].add(row, slot);
            }
        });
        List<Fact.Result> results = block.head().results();
        List<List<Level>> clauseLevels = results.stream().map(levels::of).toList();
        counts.forEach((alike, count) -> add(
                alike.slot(),
                sources.get(alike.source()),
                results.get(alike.result()),
                clauseLevels.get(alike.result()),
                count[0]));
    }

    boolean isEmpty() {
        return Stream.of(tallies).allMatch(tally -> tally.attempts() == 0);
    }

    QualityFigures figures(boolean simulated, boolean complete, Profiles profiles) {
        List<Falls.Group> within =
                groups.stream().filter(group -> group.slot() >= 0).toList();
        return new QualityFigures(
                period,
                simulated,
                complete,
                Stream.of(tallies).reduce(Tally.NONE, Tally::plus),
                List.of(tallies),
                clauses(within),
                errors,
                Falls.Group.total(within, Falls.Group::levels),
                Falls.find(groups, tallies.length),
                models.entrySet().stream()
                        .filter(model -> model.getValue().units > 0)
                        .max(Comparator.comparingInt(model -> model.getValue().units))
                        .map(model -> measured(profiles.get(model.getKey()), model.getValue()))
                        .orElse(null));
    }

    private void add(int slot, Fact.Source source, Fact.Result result, List<Level> under, int count) {
        Tally tally = Tally.of(result, count);
        if (tally.units() > 0) {
            groups.add(new Falls.Group(slot, levels.of(source), under, new Loss(tally.units(), tally.lost())));
        }
        if (slot >= 0) {
            tallies[slot] = tallies[slot].plus(tally);
            if (result.error() != null) {
                errors.merge(result.error(), count, Integer::sum);
            }
        }
    }

    private List<ClauseCount> clauses(List<Falls.Group> within) {
        return Falls.Group.total(within, Falls.Group::clauses).entrySet().stream()
                .map(entry -> levels.counted(entry.getKey(), entry.getValue().units()))
                .sorted(Comparator.comparingInt(clause -> -clause.units()))
                .toList();
    }

    private static QualityFigures.Measured measured(Profile profile, Measures measures) {
        List<QualityFigures.Trend> trends = new ArrayList<>();
        for (int i = 0; i < Fact.QUANTITIES.size(); i++) {
            Quantity quantity = Fact.QUANTITIES.get(i);
            Optional<Limit> limit = profile.limit(quantity);
            if (Stream.of(measures.readings[i]).anyMatch(slot -> slot.getCount() > 0)) {
                trends.add(new QualityFigures.Trend(
                        quantity,
                        limit.map(Limit::min).orElse(null),
                        limit.map(Limit::max).orElse(null),
                        List.of(measures.readings[i])));
            }
        }
        return new QualityFigures.Measured(profile, trends, measures.flaws);
    }
}
