package org.epdinspect.reports.lot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.Capability;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.reports.statistics.RepeatedFlaw;
import org.epdinspect.reports.statistics.RepeatedFlaws;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;

/**
 * A lot in figures. A person's decision stands in for the machine's verdict, and ERRORs are left out. Clauses, flaws
 * and readings come from each unit's first verdict, so that a retest does not count a unit twice.
 */
public final class LotStatistics {
    /** One quantity over the lot: its label and limits as last judged, and its values in the order of inspection. */
    public record Series(Reading latest, List<Double> values) {
        private double[] array() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }

        public Capability capability() {
            return Capability.of(array(), latest.min(), latest.max());
        }

        /** Colour, contrast and ghosting get a histogram. */
        public boolean isCharted() {
            String id = latest.id();
            return id.endsWith(".l") || id.endsWith(".ghosting") || id.equals("red.a") || id.equals("contrast");
        }

        public Chart chart(Language language) {
            return Charts.distribution(latest.label(), array(), latest.min(), latest.max(), language);
        }
    }

    private final LotReport lot;
    private final List<Unit> units;
    private final List<Attempt> firsts;

    public LotStatistics(LotReport lot) {
        this.lot = lot;
        this.units = Unit.of(lot);
        this.firsts =
                units.stream().flatMap(unit -> unit.firstJudged().stream()).toList();
    }

    /** Units by their standing. ERROR counts those that never had another. */
    public int units(Verdict verdict) {
        return (int) units.stream().filter(unit -> unit.verdict() == verdict).count();
    }

    public int errorAttempts() {
        return (int) lot.attempts().stream()
                .filter(attempt -> attempt.verdict() == Verdict.ERROR && attempt.fault() != null)
                .count();
    }

    public LotYield yields() {
        int passedFirst = (int) firsts.stream()
                .filter(attempt -> attempt.verdict() == Verdict.PASS)
                .count();
        return new LotYield(lot.lotId(), firsts.size(), passedFirst, units(Verdict.PASS));
    }

    /** The commonest first. A unit counts once under each clause that it broke. */
    public List<ClauseCount> byClause() {
        Map<ClauseCount, Integer> counts = new HashMap<>();
        for (Attempt attempt : firsts) {
            attempt.brokenClauses().forEach(key -> counts.merge(key, 1, Integer::sum));
        }
        return counts.entrySet().stream()
                .map(e -> new ClauseCount(
                        e.getKey().clause(), e.getKey().severity(), e.getKey().topic(), e.getValue()))
                .sorted(Comparator.<ClauseCount>comparingInt(count -> -count.units())
                        .thenComparing(ClauseCount::clause)
                        .thenComparing(count -> count.topic().en()))
                .toList();
    }

    public List<Series> readings() {
        Map<String, Reading> latest = new LinkedHashMap<>();
        Map<String, List<Double>> values = new HashMap<>();
        for (Attempt attempt : firsts) {
            for (Reading reading : attempt.judgement().readings()) {
                latest.put(reading.id(), reading);
                values.computeIfAbsent(reading.id(), id -> new ArrayList<>()).add(reading.value());
            }
        }
        return latest.values().stream()
                .map(reading -> new Series(reading, values.getOrDefault(reading.id(), List.of())))
                .toList();
    }

    public List<FlawMap.Mark> flawMarks() {
        List<FlawMap.Mark> marks = new ArrayList<>();
        for (Attempt attempt : firsts) {
            List<Flaw> flaws = attempt.measurements().flaws();
            List<Outcome> outcomes = attempt.standingJudgement().flawOutcomes();
            for (int i = 0; i < Math.min(flaws.size(), outcomes.size()); i++) {
                if (!flaws.get(i).onSurface()) {
                    marks.add(new FlawMap.Mark(flaws.get(i).xMm(), flaws.get(i).yMm(), outcomes.get(i)));
                }
            }
        }
        return marks;
    }

    public List<RepeatedFlaw> repeatedFlaws() {
        return RepeatedFlaws.find(
                lot.profile().geometry(),
                lot.attempts().stream()
                        .filter(attempt -> attempt.verdict() != Verdict.ERROR)
                        .map(attempt -> new RepeatedFlaws.Sighting(
                                attempt.source().station() + "/"
                                        + attempt.source().nest(),
                                attempt.serial(),
                                attempt.measurements().flaws()))
                        .toList());
    }

    List<Unit> allUnits() {
        return units;
    }
}
