package org.epdinspect.service.page.system;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.plant.Stations;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What has yet to reach other systems, and which stations reach this one. */
@Path("/")
@RolesAllowed(Permission.INTEGRATE)
class DeliveryPages {
    private final Pages pages;
    private final Outbox outbox;
    private final Stations stations;
    private final Caller caller;

    DeliveryPages(Pages pages, Outbox outbox, Stations stations, Caller caller) {
        this.pages = pages;
        this.outbox = outbox;
        this.stations = stations;
        this.caller = caller;
    }

    @GET
    @Path("/outbox")
    public Response outbox(@RestQuery boolean parked, @RestQuery @Nullable String cursor) {
        return pages.view("system/outbox")
                .with("backlogs", outbox.backlogs())
                .with("messages", outbox.messages(null, parked ? true : null, Paging.of(cursor, null)))
                .ok();
    }

    @POST
    @Path("/outbox/{destination}/resending")
    public Response resendAll(String destination) {
        return resend(destination, null);
    }

    @POST
    @Path("/outbox/{destination}/resending/{id}")
    public Response resendOne(String destination, UUID id) {
        return resend(destination, id);
    }

    @GET
    @Path("/stations")
    @RolesAllowed(Permission.INSPECT)
    public Response stations() {
        return pages.view("system/stations").with("stations", stations.all()).ok();
    }

    private Response resend(String destination, @Nullable UUID id) {
        outbox.resend(destination, id, caller.name());
        return pages.redirect("/outbox", new Text("Retrying.", "正在重新尝试发送。"));
    }
}
