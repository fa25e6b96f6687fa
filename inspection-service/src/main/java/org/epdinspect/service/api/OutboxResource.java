package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.outbox.Outbox.Backlog;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Outbox")
@RolesAllowed(Permission.INTEGRATE)
class OutboxResource {
    private final Outbox outbox;
    private final Caller caller;

    OutboxResource(Outbox outbox, Caller caller) {
        this.outbox = outbox;
        this.caller = caller;
    }

    @GET
    @Path("/outbox")
    @Operation(summary = "How much is waiting or parked for the MES and the plant server")
    public Page<Backlog> backlogs() {
        return Page.whole(outbox.backlogs());
    }

    @GET
    @Path("/outbox/{destination}/messages")
    @Operation(summary = "The messages that have not arrived, the oldest first")
    public Page<Outbox.Message> messages(
            String destination,
            @RestQuery @Nullable Boolean parked,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        return outbox.messages(destination, parked, Paging.of(cursor, limit));
    }

    @POST
    @Path("/outbox/{destination}/messages/{id}/resend")
    @Operation(summary = "Put one parked message back in line")
    public Backlog resendOne(String destination, UUID id) {
        return outbox.resend(destination, id, caller.name());
    }

    @POST
    @Path("/outbox/{destination}/resend")
    @Operation(summary = "Put all parked messages back in line, and try at once")
    public Backlog resendAll(String destination) {
        return outbox.resend(destination, null, caller.name());
    }

    @POST
    @Path("/outbox/{destination}/refill")
    @RolesAllowed(Permission.ADMINISTER)
    @Operation(summary = "Queue every event again, for a destination that has lost what it got")
    public Backlog refill(String destination) {
        return outbox.refill(destination, caller.name());
    }
}
