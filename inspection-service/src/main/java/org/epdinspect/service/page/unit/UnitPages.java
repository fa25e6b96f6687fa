package org.epdinspect.service.page.unit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class UnitPages {
    record Row(Summary unit, @Nullable Reason reason) {}

    private static final int REVIEWS_A_PAGE = 24;

    private final Pages pages;
    private final Inspections inspections;
    private final Lots lots;
    private final Models models;
    private final Caller caller;

    UnitPages(Pages pages, Inspections inspections, Lots lots, Models models, Caller caller) {
        this.pages = pages;
        this.inspections = inspections;
        this.lots = lots;
        this.models = models;
        this.caller = caller;
    }

    @GET
    @Path("/units")
    public Response find(
            @RestQuery @Nullable String serial,
            @RestQuery @Nullable String lotId,
            @RestQuery @Nullable String model,
            @RestQuery @Nullable String station,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor) {
        Inspections.Filter filter = new Inspections.Filter(
                Forms.text(lotId).strip(),
                serial,
                model,
                station,
                null,
                Parameters.choice("verdict", verdict, Verdict.class),
                Parameters.from(from),
                Parameters.to(to));
        return pages.view("unit/list")
                .with("rows", rows(filter, Paging.of(cursor, null)))
                .with("models", models.profiles().all())
                .with("verdicts", List.of(Verdict.values()))
                .ok();
    }

    @GET
    @Path("/reviews")
    public Response queue(@RestQuery @Nullable String lotId, @RestQuery @Nullable String cursor) {
        return pages.view("unit/queue")
                .with("rows", rows(ReviewForms.waitingIn(lotId), Paging.of(cursor, REVIEWS_A_PAGE)))
                .ok();
    }

    @GET
    @Path("/units/{id}")
    public Response show(UUID id) {
        Inspection inspection = inspections.get(id);
        Summary unit = inspection.summary();
        if (inspection.isRunning()) {
            return pages.view("unit/running").with("unit", unit).ok();
        }
        Lot lot = lots.get(unit.lotId());
        Profile profile = profileOf(unit);
        Reason reason = Reason.of(inspection, profile.geometry()).orElse(null);
        return pages.view("unit/unit")
                .with("unit", unit)
                .with("lot", lot)
                .with("evidence", inspection.evidence())
                .with("chip", ChipFact.of(inspection.evidence().chip()))
                .with("judgement", inspection.ruling().judgement())
                .with("reviews", inspection.reviews())
                .with("flaws", FlawRow.of(inspection))
                .with("kinds", List.of(FlawKind.values()))
                .with("gallery", Gallery.of(inspection, profile.geometry(), reason))
                .with("decides", caller.may(Permission.DECIDE) && unit.verdict() != Verdict.ERROR)
                .with("attempts", rows(Inspections.Filter.ofSerial(unit.serial()), Paging.of(null, null)))
                .ok();
    }

    private Page<Row> rows(Inspections.Filter filter, Paging paging) {
        return inspections
                .searchWhole(filter, paging)
                .map(inspection -> new Row(
                        inspection.summary(),
                        Reason.of(inspection, profileOf(inspection.summary()).geometry())
                                .orElse(null)));
    }

    private Profile profileOf(Summary unit) {
        return models.profiles().get(unit.model(), unit.profileRevision());
    }
}
