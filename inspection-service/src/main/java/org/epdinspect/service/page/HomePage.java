package org.epdinspect.service.page;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.storage.Paging;

/** An operator starts at the station, where there is one, and everyone else at this shift. Until the first lot, an admin starts at the steps that are left. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class HomePage {
    private final Pages pages;
    private final Navigation navigation;
    private final Caller caller;
    private final Lots lots;

    HomePage(Pages pages, Navigation navigation, Caller caller, Lots lots) {
        this.pages = pages;
        this.navigation = navigation;
        this.caller = caller;
        this.lots = lots;
    }

    @GET
    public Response open() {
        if (caller.may(Permission.ADMINISTER)
                && lots.search(Lots.Filter.ALL, Paging.first(1)).items().isEmpty()) {
            return pages.redirect("/getting-started");
        }
        return pages.redirect(navigation.hasNests() && !caller.may(Permission.DECIDE) ? "/station" : "/shift");
    }
}
