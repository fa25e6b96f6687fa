package org.epdinspect.service.page;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.epdinspect.service.access.Permission;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class HomePage {
    private final Pages pages;

    HomePage(Pages pages) {
        this.pages = pages;
    }

    @GET
    public Response open() {
        return pages.redirect("/lots");
    }
}
