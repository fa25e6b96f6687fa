package org.epdinspect.service.mes;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Feeds", description = "Keep each answer's next, and pass it as cursor to resume without gaps or repeats")
@RolesAllowed(Permission.INSPECT)
class FeedResource {
    private final Events events;
    private final Inspections inspections;
    private final Notices notices;

    FeedResource(Events events, Inspections inspections, Notices notices) {
        this.events = events;
        this.inspections = inspections;
        this.notices = notices;
    }

    @GET
    @Path("/results")
    @Operation(summary = "Every finished inspection once, in the order they were stored")
    public Page<InspectionJson> results(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return finished(cursor, limit).map(InspectionJson::of);
    }

    @GET
    @Path("/results/cfx")
    @Operation(summary = "The results feed, as IPC-CFX UnitsInspected messages")
    public Page<JsonNode> cfxResults(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return finished(cursor, limit).map(Cfx::unitsInspected);
    }

    @GET
    @Path("/inspections/{id}/cfx")
    @Operation(summary = "One result, as an IPC-CFX UnitsInspected message")
    public JsonNode cfx(UUID id) {
        return Cfx.unitsInspected(inspections.get(id));
    }

    @GET
    @Path("/events")
    @Operation(summary = "Results, reviews and lot dispositions, as the webhooks carry them")
    public Page<Notices.Notice> events(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return events.feed(Notices.TYPES, Paging.of(cursor, limit)).map(notices::of);
    }

    private Page<Inspection> finished(@Nullable String cursor, @Nullable Integer limit) {
        return events.feed(Set.of(EventType.INSPECTION_COMPLETED), Paging.of(cursor, limit))
                .map(event -> inspections.get(UUID.fromString(event.subject())));
    }
}
