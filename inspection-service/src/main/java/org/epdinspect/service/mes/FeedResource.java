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
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.refusal.Refusal;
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
    private final Lots lots;
    private final Notices notices;

    FeedResource(Events events, Inspections inspections, Lots lots, Notices notices) {
        this.events = events;
        this.inspections = inspections;
        this.lots = lots;
        this.notices = notices;
    }

    @GET
    @Path("/results")
    @Operation(summary = "Every finished inspection once, in the order they were stored")
    public Page<InspectionJson> results(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return events.feed(Set.of(EventType.INSPECTION_COMPLETED), paging(cursor, limit))
                .map(event -> InspectionJson.of(subjectOf(event)));
    }

    @GET
    @Path("/results/cfx")
    @Operation(summary = "Each result and each review of one, as IPC-CFX UnitsInspected messages")
    public Page<JsonNode> cfxResults(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return events.feed(Set.of(EventType.INSPECTION_COMPLETED, EventType.INSPECTION_REVIEWED), paging(cursor, limit))
                .map(event -> cfxOf(subjectOf(event), event.type() == EventType.INSPECTION_REVIEWED ? event : null));
    }

    @GET
    @Path("/inspections/{id}/cfx")
    @Operation(summary = "One result, as an IPC-CFX UnitsInspected message")
    public JsonNode cfx(UUID id) {
        return cfxOf(inspections.get(id), null);
    }

    @GET
    @Path("/events")
    @Operation(summary = "Results, reviews, lot dispositions and restores, as the webhooks carry them")
    public Page<Notices.Notice> events(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return events.feed(Notices.TYPES, paging(cursor, limit)).map(notices::of);
    }

    private Inspection subjectOf(Event event) {
        return inspections.get(UUID.fromString(event.subject()));
    }

    private JsonNode cfxOf(Inspection inspection, @Nullable Event review) {
        return Cfx.unitsInspected(inspection, lots.get(inspection.summary().lotId()), review);
    }

    /** Such a cursor is from another server or data folder. Its reader would skip results and never know. */
    private Paging paging(@Nullable String cursor, @Nullable Integer limit) {
        Paging paging = Paging.of(cursor, limit);
        if (paging.cursor() != null && paging.cursor() > events.end()) {
            throw Refusal.conflict(
                    "cursor-ahead",
                    "The cursor {0} lies beyond this server's last event. Check the address, or read again without a cursor.",
                    "游标 {0} 超出了本服务器的最后一个事件。请核对地址，或不带游标重新读取。",
                    paging.cursor());
        }
        return paging;
    }
}
