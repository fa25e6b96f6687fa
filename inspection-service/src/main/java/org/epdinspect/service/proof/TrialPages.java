package org.epdinspect.service.proof;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Pages;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class TrialPages {
    private static final int UNLOCATED_SIDE_PX = 900;

    private final Trials trials;
    private final Models models;
    private final Pages pages;

    TrialPages(Trials trials, Models models, Pages pages) {
        this.trials = trials;
        this.models = models;
        this.pages = pages;
    }

    @GET
    @Path("/proof/trials/{id}")
    public Response show(UUID id) {
        return pages.view("proof/trial").with("trial", trials.get(id)).ok();
    }

    @GET
    @Path("/proof/trials/{id}/{pattern}")
    public Response marked(UUID id, String pattern) {
        Trial trial = trials.get(id);
        Evidence.Picture picture = trials.picture(trial, pattern);
        Photo photo = trials.photo(trial, picture);
        Photo view = picture.pose() == null
                ? ModuleViews.thumbnail(photo, UNLOCATED_SIDE_PX)
                : ModuleViews.marked(
                        photo,
                        picture.pose(),
                        models.profiles().get(trial.model()).geometry(),
                        trial.evidence().measurements().flaws());
        return Response.ok(view.bytes(), "image/jpeg").build();
    }
}
