package org.epdinspect.service.page.quality;

import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.chart.Timelines;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.page.ErrorNames;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.page.Query.Drawn;
import org.epdinspect.service.quality.Period;
import org.epdinspect.service.quality.QualityFigures;
import org.epdinspect.service.quality.Tally;
import org.jspecify.annotations.Nullable;

/** A period's figures as a page shows them: charts and sentences, each with the link to its units. */
final class Figured {
    private static final String NOT_PASSED = "FAIL,REVIEW";

    private final QualityFigures figures;
    private final List<Period.Slot> slots;
    private final Query attempts;
    private final ZoneId zone;
    private final Language language;

    Figured(QualityFigures figures, Query asked, ZoneId zone, Language language) {
        this.figures = figures;
        this.slots = figures.period().slots();
        this.attempts = asked.with("by", "")
                .with("simulated", Boolean.toString(figures.simulated()))
                .and(Query.times(figures.period().from(), figures.period().to(), zone))
                .with("to", asked.value("to"));
        this.zone = zone;
        this.language = language;
    }

    public Query attempts() {
        return attempts;
    }

    public Query units() {
        return attempts.with("first", "true");
    }

    public Query lost() {
        return units().with("verdict", NOT_PASSED);
    }

    public List<FallStory> falls() {
        return figures.falls().stream()
                .map(fall -> {
                    Period.Slot first = slots.get(fall.firstSlot());
                    Period.Slot last = slots.get(fall.lastSlot());
                    return FallStory.of(
                            fall, first.name(), last.name(), lost().and(Query.times(first.from(), last.to(), zone)));
                })
                .toList();
    }

    public Drawn yields(boolean wide) {
        return units().draw(Timelines.yields(
                Text.of("Yield by {0}", "良率（按{0}）", figures.period().step().label()),
                IntStream.range(0, slots.size())
                        .mapToObj(i -> {
                            Tally tally = figures.slots().get(i);
                            return new Timelines.Yield(
                                    slot(i),
                                    tally.units(),
                                    tally.passedFirst(),
                                    tally.passedFinally(),
                                    figures.falls().stream().anyMatch(fall -> fall.covers(i)));
                        })
                        .toList(),
                wide,
                language));
    }

    public Drawn pareto() {
        return units().draw(Charts.pareto(figures.clauses(), language));
    }

    public Drawn errors() {
        return attempts.draw(Charts.errors(figures.errors(), ErrorNames::of, language));
    }

    public @Nullable Drawn flawMap() {
        QualityFigures.Measured measured = figures.measured();
        if (measured == null) {
            return null;
        }
        Drawn map = ofModel(measured).draw(FlawMap.ofCounts(measured.profile().geometry(), measured.flaws(), language));
        return new Drawn(map.title() + " · " + measured.profile().id(), map.svg());
    }

    public List<Drawn> trends() {
        QualityFigures.Measured measured = figures.measured();
        return measured == null
                ? List.of()
                : measured.trends().stream()
                        .map(trend -> ofModel(measured).draw(chart(trend)))
                        .toList();
    }

    private Chart chart(QualityFigures.Trend trend) {
        Text label = trend.quantity().label();
        return Timelines.trend(
                new Text(
                        label.en().substring(0, 1).toUpperCase(Locale.ROOT)
                                + label.en().substring(1),
                        label.zh()),
                IntStream.range(0, slots.size())
                        .mapToObj(i -> {
                            DoubleSummaryStatistics one = trend.slots().get(i);
                            return new Timelines.Spread(
                                    slot(i), one.getCount(), one.getAverage(), one.getMin(), one.getMax());
                        })
                        .toList(),
                trend.min(),
                trend.max(),
                language);
    }

    private Query ofModel(QualityFigures.Measured measured) {
        return units().with("model", measured.profile().id());
    }

    private Timelines.Slot slot(int index) {
        Period.Slot slot = slots.get(index);
        return new Timelines.Slot(slot.name().in(language), slot.tick(), Query.times(slot.from(), slot.to(), zone));
    }
}
