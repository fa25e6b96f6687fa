package org.epdinspect.service.page.lot;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.report.Figures;
import org.epdinspect.service.report.LotFigures;

/** What needs all of a lot's records, as fragments that a page loads once it is shown. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class LotCharts {
    private final Pages pages;
    private final Lots lots;
    private final LotFigures figures;

    LotCharts(Pages pages, Lots lots, LotFigures figures) {
        this.pages = pages;
        this.lots = lots;
        this.figures = figures;
    }

    @GET
    @Path("/lots/{lotId}/charts")
    public Response charts(String lotId) {
        Language language = pages.language();
        Figures lot = figures.of(lotId);
        Query units = Query.NONE.with("lotId", lotId).with("first", "true");
        List<Chart> overall =
                new ArrayList<>(List.of(lot.pareto(language).selecting("verdict", "FAIL"), lot.flawMap(language)));
        overall.addAll(figures.trend(lots.get(lotId), language));
        return pages.view("lot/charts")
                .with("overall", overall.stream().map(units::draw).toList())
                .with(
                        "distributions",
                        lot.distributions(language).stream().map(units::draw).toList())
                .with("repeated", lot.repeatedFlaws())
                .ok();
    }

    @GET
    @Path("/lots/{lotId}/repeated-flaws")
    public Response repeatedFlaws(String lotId) {
        return pages.view("station/dirt")
                .with("lotId", lotId)
                .with(
                        "repeated",
                        figures.of(lotId).repeatedFlaws().stream()
                                .filter(flaw -> !flaw.onOtherNests())
                                .toList())
                .ok();
    }
}
