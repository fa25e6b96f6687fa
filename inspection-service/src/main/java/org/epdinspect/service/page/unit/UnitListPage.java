package org.epdinspect.service.page.unit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Chip;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.quality.Scope;
import org.epdinspect.service.quality.Traits;
import org.epdinspect.service.quality.UnitSearch;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The attempts behind any figure, as a list or as a gallery of their flaws. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class UnitListPage {
    private static final int TILES_A_PAGE = 24;
    private static final List<String> WITHOUT_FIELD =
            List.of("calibrationId", "revision", "error", "range", "area", "first", "simulated");

    private final Pages pages;
    private final UnitSearch search;
    private final Models models;
    private final Clock clock;

    UnitListPage(Pages pages, UnitSearch search, Models models, Clock clock) {
        this.pages = pages;
        this.search = search;
        this.models = models;
        this.clock = clock;
    }

    @GET
    @Path("/units")
    public Response find(@RestQuery @Nullable String cursor) {
        Query query = pages.query();
        Scope scope = Scope.of(query.values());
        Traits traits = Traits.of(query.values());
        boolean gallery = query.value("view").equals("gallery");
        UnitSearch.Found found = gallery
                ? search.findFlawed(scope, traits, Paging.of(cursor, TILES_A_PAGE))
                : search.find(scope, traits, Paging.of(cursor, null));
        return pages.view("unit/list")
                .with("query", query)
                .with("gallery", gallery)
                .with("found", found)
                .with("rows", found.page().map(inspection -> Listed.of(inspection, models.profiles(), traits.box())))
                .with("choices", search.choices(scope))
                .with("chips", Chip.of(query, WITHOUT_FIELD, clock.getZone()))
                .with("verdicts", List.of(Verdict.values()))
                .ok();
    }
}
