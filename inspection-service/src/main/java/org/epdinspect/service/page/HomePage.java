package org.epdinspect.service.page;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;

/** An operator starts at the station, where there is one, and everyone else at the lots. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class HomePage {
    private final Pages pages;
    private final Navigation navigation;
    private final Caller caller;

    HomePage(Pages pages, Navigation navigation, Caller caller) {
        this.pages = pages;
        this.navigation = navigation;
        this.caller = caller;
    }

    @GET
    public Response open() {
        return pages.redirect(navigation.hasNests() && !caller.may(Permission.DECIDE) ? "/station" : "/lots");
    }
}
