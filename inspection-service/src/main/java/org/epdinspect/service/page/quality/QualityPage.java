package org.epdinspect.service.page.quality;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.page.Chip;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.quality.Period;
import org.epdinspect.service.quality.Quality;
import org.epdinspect.service.quality.QualityFigures;
import org.epdinspect.service.quality.Scope;
import org.epdinspect.service.quality.UnitSearch;

/** Answers "yield fell: why?" for any period and any part of the plant. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class QualityPage {
    private static final List<Level.Factor> COMPARED = List.of(
            Level.Factor.NEST,
            Level.Factor.SUPPLIER,
            Level.Factor.OPERATOR,
            Level.Factor.LOT,
            Level.Factor.MODEL,
            Level.Factor.CALIBRATION);
    private static final int ROWS_COMPARED = 6;

    /** The levels of one factor with the lowest yield, and how many it has in all. */
    record Comparison(Level.Factor factor, List<Map.Entry<Level, Loss>> rows, int levels) {}

    record Preset(Text label, Query query, boolean chosen) {}

    private final Pages pages;
    private final Quality quality;
    private final UnitSearch search;
    private final Clock clock;

    QualityPage(Pages pages, Quality quality, UnitSearch search, Clock clock) {
        this.pages = pages;
        this.quality = quality;
        this.search = search;
        this.clock = clock;
    }

    @GET
    @Path("/quality")
    public Response show() {
        Query asked = pages.query();
        QualityFigures figures = quality.figures(
                Scope.of(asked.values()), Parameters.choice("by", asked.value("by"), Period.Step.class));
        Figured shown = new Figured(figures, asked, clock.getZone(), pages.language());
        return pages.view("quality/period")
                .with("query", asked)
                .with("presets", presets(asked))
                .with("steps", List.of(Period.Step.values()))
                .with("choices", search.choices(Scope.of(shown.attempts().values())))
                .with(
                        "chips",
                        Chip.of(asked, List.of("lotId", "calibrationId", "revision", "simulated"), clock.getZone()))
                .with("figures", figures)
                .with("shown", shown)
                .with(
                        "comparisons",
                        COMPARED.stream()
                                .map(factor -> compare(factor, figures))
                                .filter(one -> one.levels() > 1)
                                .toList())
                .ok();
    }

    private List<Preset> presets(Query asked) {
        LocalDate today = LocalDate.now(clock);
        String yesterday = today.minusDays(1).toString();
        return List.of(
                preset(new Text("Today", "今天"), asked, today.toString(), ""),
                preset(new Text("Yesterday", "昨天"), asked, yesterday, yesterday),
                preset(new Text("7 days", "近 7 天"), asked, today.minusDays(6).toString(), ""),
                preset(new Text("30 days", "近 30 天"), asked, "", ""),
                preset(
                        new Text("A year", "近一年"),
                        asked,
                        today.minusYears(1).plusDays(1).toString(),
                        ""));
    }

    private static Preset preset(Text label, Query asked, String from, String to) {
        Query query = asked.with("from", from).with("to", to);
        return new Preset(label, query, query.values().equals(asked.values()));
    }

    private static Comparison compare(Level.Factor factor, QualityFigures figures) {
        List<Map.Entry<Level, Loss>> all = figures.levels().entrySet().stream()
                .filter(one -> one.getKey().factor() == factor)
                .sorted(Comparator.comparingDouble(one -> one.getValue().firstPassYield()))
                .toList();
        return new Comparison(factor, all.subList(0, Math.min(all.size(), ROWS_COMPARED)), all.size());
    }
}
