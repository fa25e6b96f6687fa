package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.quality.Period;
import org.epdinspect.service.quality.Quality;
import org.epdinspect.service.quality.Scope;
import org.epdinspect.service.quality.Traits;
import org.epdinspect.service.quality.UnitSearch;
import org.epdinspect.service.report.Downloads;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/quality")
@Tag(name = "Quality", description = "Figures across lots. Yields and shares run from 0 to 1.")
@RolesAllowed(Permission.INSPECT)
class QualityResource {
    @Schema(name = "FoundUnits")
    record Found(
            @Schema(description = "Of all pages") long total,

            @Schema(description = "False while older records are still being counted")
            boolean complete,

            List<InspectionJson> items,
            @Nullable String next) {}

    private final Quality quality;
    private final UnitSearch search;
    private final Station station;
    private final Downloads downloads;

    QualityResource(Quality quality, UnitSearch search, Station station, Downloads downloads) {
        this.quality = quality;
        this.search = search;
        this.station = station;
        this.downloads = downloads;
    }

    @GET
    @Operation(
            summary =
                    "A period's yield, clauses, errors, trends and flaws, and what explains a fall; by default the last 30 days")
    @APIResponse(responseCode = "200", description = "The figures")
    public QualityJson figures(
            @BeanParam Scope scope,
            @RestQuery @Parameter(description = "hour, shift, day or week") @Nullable String by) {
        return QualityJson.of(quality.figures(scope, Parameters.choice("by", by, Period.Step.class)));
    }

    @GET
    @Path("/shift")
    @Operation(summary = "The shift that is under way: units, rate, yield, and each nest's errors and idle time")
    @APIResponse(responseCode = "200", description = "The shift so far")
    public QualityJson.Shift shift() {
        return QualityJson.Shift.of(
                quality.shift(station.nests().stream().map(NestStatus::name).toList()));
    }

    @GET
    @Path("/units")
    @Operation(summary = "The finished attempts behind a figure, the newest first, with their total")
    @APIResponse(responseCode = "200", description = "One page of them")
    public Found units(
            @BeanParam Scope scope,
            @BeanParam Traits traits,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        UnitSearch.Found found = search.find(scope, traits, Paging.of(cursor, limit));
        return new Found(
                found.total(),
                found.complete(),
                found.page().map(InspectionJson::of).items(),
                found.page().next());
    }

    @GET
    @Path("/units.csv")
    @Operation(summary = "All of those attempts, one a line")
    @APIResponse(responseCode = "200", description = "The file, in UTF-8", content = @Content(mediaType = "text/csv"))
    public Response export(@BeanParam Scope scope, @BeanParam Traits traits, @RestQuery @Nullable String language) {
        return downloads.of("units.csv", "text/csv; charset=utf-8", language, search.export(scope, traits));
    }
}
