package org.epdinspect.service.replay;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class ReplayPages {
    private final Replays replays;
    private final Pages pages;
    private final Caller caller;

    ReplayPages(Replays replays, Pages pages, Caller caller) {
        this.replays = replays;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("/proof/replays")
    public Response list(@RestQuery @Nullable String lotId, @RestQuery @Nullable String cursor) {
        return pages.view("proof/replays")
                .with("replays", replays.newest(lotId, Paging.of(cursor, null)))
                .with("lotId", Forms.text(lotId))
                .ok();
    }

    @POST
    @Path("/proof/replays")
    @RolesAllowed(Permission.DECIDE)
    public Response start(@RestForm @Nullable String lotId, @RestForm @Nullable String calibration) {
        Replay replay = replays.start(
                Forms.text(lotId).strip(),
                Forms.choice(new Text("calibration", "校准"), calibration, Replay.Basis.class),
                caller.name());
        return pages.redirect("/proof/replays/" + replay.id());
    }

    @GET
    @Path("/proof/replays/{id}")
    public Response show(UUID id, @RestQuery @Nullable String kind, @RestQuery @Nullable String cursor) {
        Replay replay = replays.get(id);
        Replay.Tally tally = replay.tally();
        Difference.Kind gravest = tally.otherVerdict() > 0
                ? Difference.Kind.VERDICT
                : tally.otherValues() > 0
                        ? Difference.Kind.VALUES
                        : tally.skipped() > 0 ? Difference.Kind.SKIPPED : Difference.Kind.VERDICT;
        Difference.Kind shown =
                Objects.requireNonNullElse(Parameters.choice("kind", kind, Difference.Kind.class), gravest);
        return pages.view("proof/replay")
                .with("replay", replay)
                .with("kind", shown)
                .with("differences", replays.differences(id, shown, Paging.of(cursor, null)))
                .ok();
    }

    @POST
    @Path("/proof/replays/{id}/stop")
    @RolesAllowed(Permission.DECIDE)
    public Response stop(UUID id) {
        return pages.redirect("/proof/replays/" + replays.stop(id).id());
    }
}
