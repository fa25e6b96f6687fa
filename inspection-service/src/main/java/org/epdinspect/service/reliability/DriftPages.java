package org.epdinspect.service.reliability;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class DriftPages {
    private static final String PATH = "/reliability/drift";

    private final DriftChecks checks;
    private final UnderTest underTest;
    private final Trials trials;
    private final Models models;
    private final Serials serials;
    private final Pages pages;
    private final Caller caller;
    private final Clock clock;

    DriftPages(
            DriftChecks checks,
            UnderTest underTest,
            Trials trials,
            Models models,
            Serials serials,
            Pages pages,
            Caller caller,
            Clock clock) {
        this.checks = checks;
        this.underTest = underTest;
        this.trials = trials;
        this.models = models;
        this.serials = serials;
        this.pages = pages;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Path(PATH)
    public Response list(@RestQuery @Nullable String cursor) {
        return pages.view("reliability/drift")
                .with("checks", checks.newest(Paging.of(cursor, null)))
                .with("resting", !underTest.drifts.open().isEmpty())
                .with("now", clock.instant())
                .with("models", models.profiles().all())
                .with("nests", trials.nests())
                .ok();
    }

    @POST
    @Path(PATH)
    public Response start(
            @RestForm @Nullable String model, @RestForm @Nullable String serial, @RestForm @Nullable String nest) {
        checks.start(
                Ids.at(clock.instant()), Forms.text(model), serials.fromScan(Forms.text(serial)), nest, caller.name());
        return pages.redirect(
                PATH, new Text("Measured. Put the module aside, and do not power it.", "已测量。请将模组放到一旁，不要通电。"));
    }

    @POST
    @Path(PATH + "/second-look")
    public Response finish(@RestForm @Nullable String serial) {
        String scanned = serials.fromScan(Forms.text(serial));
        DriftCheck check = underTest.drifts.open().stream()
                .filter(open -> open.serial().equals(scanned))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.conflict("not-resting", "{0} has no open drift check.", "{0} 没有进行中的漂移检查。", scanned));
        checks.finish(check.id(), scanned, caller.name());
        return pages.redirect(PATH);
    }

    @POST
    @Path(PATH + "/{id}/abandonment")
    @RolesAllowed(Permission.DECIDE)
    public Response abandon(UUID id, @RestForm @Nullable String reason) {
        checks.abandon(id, caller.signs(Forms.text(reason)));
        return pages.redirect(PATH);
    }
}
