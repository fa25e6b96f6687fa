package org.epdinspect.service.report;

import java.util.List;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.reports.lot.LotStatistics;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.RepeatedFlaw;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.text.Language;

/** One lot's statistics and charts, from each unit's first verdict. */
public final class Figures {
    private final Geometry geometry;
    private final LotStatistics statistics;

    Figures(LotReport lot) {
        this.geometry = lot.profile().geometry();
        this.statistics = new LotStatistics(lot);
    }

    /** The commonest first. */
    public List<ClauseCount> clauses() {
        return statistics.byClause();
    }

    public List<RepeatedFlaw> repeatedFlaws() {
        return statistics.repeatedFlaws();
    }

    public Chart pareto(Language language) {
        return Charts.pareto(clauses(), language);
    }

    public Chart flawMap(Language language) {
        return FlawMap.of(geometry, statistics.flawMarks(), language);
    }

    /** Colour, contrast and ghosting, each with its limits and Cpk. */
    public List<Chart> distributions(Language language) {
        return statistics.readings().stream()
                .filter(LotStatistics.Series::isCharted)
                .map(series -> series.chart(language))
                .toList();
    }

    LotStatistics statistics() {
        return statistics;
    }
}
