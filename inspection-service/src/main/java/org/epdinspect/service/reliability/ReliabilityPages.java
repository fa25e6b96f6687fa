package org.epdinspect.service.reliability;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.proof.SerialsGiven;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class ReliabilityPages {
    private final ReliabilityRuns runs;
    private final ReliabilityReports reports;
    private final Trials trials;
    private final Models models;
    private final Serials serials;
    private final Pages pages;
    private final Caller caller;
    private final Clock clock;

    ReliabilityPages(
            ReliabilityRuns runs,
            ReliabilityReports reports,
            Trials trials,
            Models models,
            Serials serials,
            Pages pages,
            Caller caller,
            Clock clock) {
        this.runs = runs;
        this.reports = reports;
        this.trials = trials;
        this.models = models;
        this.serials = serials;
        this.pages = pages;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Path("/reliability")
    public Response list(@RestQuery @Nullable String cursor, @RestQuery @Nullable String model) {
        List<Profile> all = models.profiles().all();
        return pages.view("reliability/runs")
                .with("runs", runs.newest(Paging.of(cursor, null)))
                .with("now", clock.instant())
                .with("models", all)
                .with("chosen", model == null ? all.get(0) : models.profiles().get(model))
                .with("nests", trials.nests())
                .ok();
    }

    @POST
    @Path("/reliability/runs")
    @RolesAllowed(Permission.DECIDE)
    public Response start(
            @RestForm @Nullable String model, @RestForm @Nullable String test, @RestForm @Nullable String samples) {
        return back(runs.start(
                new ReliabilityRuns.NewRun(Forms.text(model), Forms.text(test), SerialsGiven.scanned(samples, serials)),
                caller.name()));
    }

    @GET
    @Path("/reliability/runs/{id}")
    public Response show(UUID id) {
        ReliabilityRun run = runs.get(id);
        Duration exposed = run.exposed(clock.instant());
        return pages.view("reliability/run")
                .with("run", run)
                .with("stage", run.stage(clock.instant()))
                .with("report", reports.of(run))
                .with("stages", List.of(ReliabilityRun.Stage.values()))
                .with("exposed", exposed)
                .with(
                        "progress",
                        Text.of(
                                "{0} of {1}",
                                "{0} / {1}",
                                Hours.of(exposed),
                                Hours.of(run.test().duration())))
                .with("early", exposed.compareTo(run.test().duration()) < 0)
                .with("nests", trials.nests())
                .ok();
    }

    @POST
    @Path("/reliability/runs/{id}/inspections")
    public Response inspect(UUID id, @RestForm @Nullable String serial, @RestForm @Nullable String nest) {
        UUID trialId = Ids.at(clock.instant());
        ReliabilityRun run = runs.inspect(id, trialId, serials.fromScan(Forms.text(serial)), nest, caller.name());
        Fault fault = trials.get(trialId).evidence().fault();
        if (fault != null) {
            throw new StationFault(fault);
        }
        return back(run);
    }

    @POST
    @Path("/reliability/runs/{id}/exposure")
    public Response expose(UUID id, @RestForm @Nullable String conditions, @RestForm List<String> nest) {
        return back(runs.expose(id, Forms.text(conditions), nest, caller.name()));
    }

    @POST
    @Path("/reliability/runs/{id}/notes")
    public Response note(UUID id, @RestForm @Nullable String text) {
        return back(runs.note(id, Forms.text(text), caller.name()));
    }

    @POST
    @Path("/reliability/runs/{id}/recovery")
    public Response recover(UUID id) {
        return back(runs.recover(id, caller.name()));
    }

    @POST
    @Path("/reliability/runs/{id}/closure")
    @RolesAllowed(Permission.DECIDE)
    public Response close(UUID id, @RestForm @Nullable String reason) {
        return back(runs.close(id, caller.signs(Forms.text(reason))));
    }

    private Response back(ReliabilityRun run) {
        return pages.redirect("/reliability/runs/" + run.id());
    }
}
