package org.epdinspect.service.page.quality;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.quality.Period;
import org.epdinspect.service.quality.Quality;
import org.epdinspect.service.quality.QualityFigures;
import org.epdinspect.service.quality.Scope;
import org.epdinspect.service.quality.ShiftFigures;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;

/** The first page: this shift, and any fall in yield of the last two weeks. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class ShiftPage {
    private static final int DAYS_SHOWN = 14;
    private static final int LOTS_SHOWN = 6;

    private final Pages pages;
    private final Quality quality;
    private final Station station;
    private final Lots lots;
    private final Models models;
    private final Events events;
    private final Clock clock;

    ShiftPage(Pages pages, Quality quality, Station station, Lots lots, Models models, Events events, Clock clock) {
        this.pages = pages;
        this.quality = quality;
        this.station = station;
        this.lots = lots;
        this.models = models;
        this.events = events;
        this.clock = clock;
    }

    @GET
    @Path("/shift")
    public Response show() {
        ShiftFigures shift =
                quality.shift(station.nests().stream().map(NestStatus::name).toList());
        Query lately = Query.NONE.with(
                "from", LocalDate.now(clock).minusDays(DAYS_SHOWN - 1).toString());
        QualityFigures figures = quality.figures(Scope.of(lately.values()), Period.Step.DAY);
        Figured shown = new Figured(figures, lately, clock.getZone(), pages.language());
        return pages.view("quality/shift")
                .with("shift", shift)
                .with(
                        "attempts",
                        Query.NONE
                                .and(Query.times(
                                        shift.shift().from(), shift.shift().to(), clock.getZone()))
                                .with("simulated", Boolean.toString(shift.simulated())))
                .with("lately", lately)
                .with("updates", models.updates())
                .with("ahead", events.aheadOfClock().orElse(null))
                .with("figures", figures)
                .with("shown", shown)
                .with("latest", shown.falls().stream().limit(1).toList())
                .with(
                        "open",
                        lots.search(
                                        new Lots.Filter(null, null, null, Disposition.OPEN, null, null),
                                        Paging.first(LOTS_SHOWN))
                                .items())
                .ok();
    }
}
