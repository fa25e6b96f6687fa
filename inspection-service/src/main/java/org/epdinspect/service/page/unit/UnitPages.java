package org.epdinspect.service.page.unit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.ReviewQueue;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.View;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class UnitPages {
    private static final int REVIEWS_SHOWN = 24;

    private final Pages pages;
    private final Inspections inspections;
    private final ReviewQueue queue;
    private final Lots lots;
    private final Models models;
    private final Pictures pictures;
    private final Caller caller;

    UnitPages(
            Pages pages,
            Inspections inspections,
            ReviewQueue queue,
            Lots lots,
            Models models,
            Pictures pictures,
            Caller caller) {
        this.pictures = pictures;
        this.pages = pages;
        this.inspections = inspections;
        this.queue = queue;
        this.lots = lots;
        this.models = models;
        this.caller = caller;
    }

    @GET
    @Path("/reviews")
    public Response queue(@RestQuery @Nullable String lotId, @RestQuery @Nullable UUID decided) {
        List<UUID> waiting = queue.waiting(Forms.text(lotId));
        return inFlow("unit/queue", lotId, decided)
                .with("waiting", waiting.size())
                .with(
                        "rows",
                        waiting.stream()
                                .limit(REVIEWS_SHOWN)
                                .map(inspections::get)
                                .map(this::listed)
                                .toList())
                .ok();
    }

    @GET
    @Path("/units/{id}")
    public Response show(UUID id, @RestQuery @Nullable String lotId, @RestQuery @Nullable UUID decided) {
        Inspection inspection = inspections.get(id);
        Summary unit = inspection.summary();
        if (inspection.isRunning()) {
            return pages.view("unit/running").with("unit", unit).ok();
        }
        Lot lot = lots.get(unit.lotId());
        Profile profile = models.profiles().get(unit.model(), unit.profileRevision());
        List<UUID> waiting = queue.waiting(Forms.text(lotId));
        return inFlow("unit/unit", lotId, decided)
                .with("inspection", inspection)
                .with("unit", unit)
                .with("lot", lot)
                .with("profile", profile)
                .with("evidence", inspection.evidence())
                .with("chip", ChipFact.of(inspection.evidence().chip()))
                .with("judgement", inspection.ruling().judgement())
                .with("reviews", inspection.reviews())
                .with("flaws", FlawRow.of(inspection))
                .with("kinds", List.of(FlawKind.values()))
                .with(
                        "gallery",
                        Gallery.of(
                                inspection,
                                profile,
                                Reason.of(inspection, profile.geometry()).orElse(null),
                                pictures.hasSmallCopies(inspection.summary().id())))
                .with("doubt", Doubt.of(inspection, profile).orElse(null))
                .with("decides", caller.may(Permission.DECIDE) && lot.disposition() == Disposition.OPEN)
                .with("undoable", isUndoable(inspection))
                .with("waiting", waiting.size())
                .with("next", ReviewQueue.after(id, waiting).orElse(null))
                .with(
                        "attempts",
                        inspections
                                .searchWhole(Inspections.Filter.ofSerial(unit.serial()), Paging.of(null, null))
                                .map(this::listed))
                .ok();
    }

    /** {@code decided} is the unit that the reviewer has just left, and may go back to. */
    private View inFlow(String name, @Nullable String lotId, @Nullable UUID decided) {
        return pages.view(name)
                .with("flow", ReviewForms.flow(lotId))
                .with(
                        "decided",
                        Optional.ofNullable(decided)
                                .flatMap(inspections::find)
                                .filter(this::isUndoable)
                                .orElse(null));
    }

    private boolean isUndoable(Inspection inspection) {
        List<Review> reviews = inspection.reviews();
        Review last = reviews.isEmpty() ? null : reviews.get(reviews.size() - 1);
        return last != null
                && last.id() != null
                && last.withdraws() == null
                && last.account().equals(caller.name());
    }

    private Listed listed(Inspection inspection) {
        return Listed.of(inspection, models.profiles(), Optional.empty());
    }
}
