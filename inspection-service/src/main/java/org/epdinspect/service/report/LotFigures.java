package org.epdinspect.service.report;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;

/** Statistics and charts for pages. */
@Singleton
public final class LotFigures {
    private static final int QUICK_ATTEMPTS = 300;

    private final Lots lots;
    private final LotReports reports;
    private final LotAttempts attempts;

    LotFigures(Lots lots, LotReports reports, LotAttempts attempts) {
        this.lots = lots;
        this.reports = reports;
        this.attempts = attempts;
    }

    /** The first call for a large lot reads all its records. */
    public Figures of(String lotId) {
        return new Figures(reports.withoutContext(lots.get(lotId)));
    }

    /** Whether a page can wait for {@link #of}. */
    public boolean isQuick(Lot lot) {
        return lot.counts().attempts() <= (attempts.isKept(lot.lotId()) ? 10 : 1) * QUICK_ATTEMPTS;
    }

    /** Yield and p-chart of this lot and those of its model before it. */
    public List<Chart> trend(Lot lot, Language language) {
        return charts(upTo(lot), language);
    }

    /** Yield and p-chart of a model's last lots. */
    public List<Chart> trend(String model, Language language) {
        return charts(reports.yields(model, null, null), language);
    }

    List<LotYield> upTo(Lot lot) {
        List<LotYield> yields = new ArrayList<>(reports.yields(lot.model(), lot.openedAt(), lot.simulated()));
        yields.add(LotReports.yieldOf(lot));
        return yields;
    }

    private static List<Chart> charts(List<LotYield> yields, Language language) {
        return List.of(Charts.yields(yields, language), Charts.pChart(yields, language));
    }
}
