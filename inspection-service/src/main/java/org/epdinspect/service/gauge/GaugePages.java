package org.epdinspect.service.gauge;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.gauge.GaugeReport;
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
class GaugePages {
    private final GaugeStudies studies;
    private final Trials trials;
    private final Models models;
    private final Serials serials;
    private final Pages pages;
    private final Caller caller;
    private final Clock clock;

    GaugePages(
            GaugeStudies studies,
            Trials trials,
            Models models,
            Serials serials,
            Pages pages,
            Caller caller,
            Clock clock) {
        this.studies = studies;
        this.trials = trials;
        this.models = models;
        this.serials = serials;
        this.pages = pages;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Path("/proof/studies")
    public Response list(@RestQuery @Nullable String cursor) {
        return pages.view("proof/studies")
                .with("studies", studies.newest(Paging.of(cursor, null)))
                .with("models", models.profiles().all())
                .with("quantities", Measurand.all())
                .with("nests", trials.nests())
                .ok();
    }

    @POST
    @Path("/proof/studies")
    @RolesAllowed(Permission.DECIDE)
    public Response start(
            @RestForm @Nullable String model,
            @RestForm @Nullable String quantity,
            @RestForm @Nullable String parts,
            @RestForm List<String> nest,
            @RestForm @Nullable String repeats,
            @RestForm @Nullable String tolerance,
            @RestForm @Nullable String reference) {
        GaugeStudy study = studies.start(
                new GaugeDesign.NewStudy(
                        Forms.text(model),
                        Forms.text(quantity),
                        SerialsGiven.scanned(parts, serials),
                        nest,
                        Forms.integer(GaugeDesign.REPEATS, repeats),
                        Forms.optionalNumber(GaugeDesign.TOLERANCE, tolerance),
                        Forms.optionalNumber(GaugeDesign.REFERENCE, reference)),
                caller.name());
        return pages.redirect("/proof/studies/" + study.id());
    }

    @GET
    @Path("/proof/studies/{id}")
    public Response show(UUID id) {
        GaugeStudy study = studies.get(id);
        GaugeReport report = study.result() == null
                ? null
                : studies.report(study, new Printing(pages.language(), clock.getZone(), clock.instant())::time);
        List<GaugeRun> runs = new ArrayList<>(study.runs());
        Collections.reverse(runs);
        return pages.view("proof/study")
                .with("study", study)
                .with("report", report)
                .with("charts", report == null ? List.of() : report.charts(pages.language()))
                .with("runs", runs)
                .with("remark", runs.isEmpty() ? null : runs.get(0).remark())
                .ok();
    }

    @POST
    @Path("/proof/studies/{id}/runs")
    public Response run(UUID id, @RestForm @Nullable String serial) {
        studies.run(id, Ids.at(clock.instant()), serials.fromScan(Forms.text(serial)), caller.name());
        return pages.redirect("/proof/studies/" + id);
    }

    @POST
    @Path("/proof/studies/{id}/abandonment")
    @RolesAllowed(Permission.DECIDE)
    public Response abandon(UUID id, @RestForm @Nullable String reason) {
        studies.abandon(id, caller.signs(Forms.text(reason)));
        return pages.redirect("/proof/studies/" + id);
    }
}
