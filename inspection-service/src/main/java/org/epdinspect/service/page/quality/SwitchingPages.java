package org.epdinspect.service.page.quality;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SwitchingStates;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.report.LotFigures;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One model across its lots: the trend and the switching rules. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class SwitchingPages {
    private static final int LOTS_SHOWN = 10;

    private final Pages pages;
    private final Models models;
    private final Lots lots;
    private final LotFigures figures;
    private final SwitchingStates switching;
    private final Authority authority;
    private final Caller caller;

    SwitchingPages(
            Pages pages,
            Models models,
            Lots lots,
            LotFigures figures,
            SwitchingStates switching,
            Authority authority,
            Caller caller) {
        this.pages = pages;
        this.models = models;
        this.lots = lots;
        this.figures = figures;
        this.switching = switching;
        this.authority = authority;
        this.caller = caller;
    }

    @GET
    @Path("/quality/lots")
    public Response trend(@RestQuery @Nullable String model) {
        List<Profile> all = models.profiles().all();
        String id = model == null || model.isBlank()
                ? latest(null).stream()
                        .map(Lot::model)
                        .findFirst()
                        .orElse(all.get(0).id())
                : models.profiles().get(model).id();
        List<Lot> latest = latest(id);
        return pages.view("quality/lots")
                .with("models", all)
                .with("model", id)
                .with("latest", latest)
                .with("simulated", latest.stream().anyMatch(Lot::simulated))
                .with(
                        "charts",
                        figures.trend(id, pages.language()).stream()
                                .map(Query.NONE.with("first", "true")::draw)
                                .toList())
                .with(
                        "states",
                        switching.all().stream()
                                .filter(state -> state.model().equals(id))
                                .toList())
                .with("decidedHere", authority.isHere())
                .ok();
    }

    @POST
    @Path("/quality/switching")
    @RolesAllowed(Permission.DECIDE)
    public Response act(
            @RestForm @Nullable String model,
            @RestForm @Nullable String supplier,
            @RestForm @Nullable String defectClass,
            @RestForm @Nullable String step,
            @RestForm @Nullable String reason) {
        SwitchingStates.SwitchingState after = switching.act(
                Forms.text(model),
                Forms.text(supplier),
                Forms.choice(new Text("defect class", "缺陷类别"), defectClass, Severity.class),
                Forms.choice(new Text("action", "操作"), step, SwitchingStates.Action.class),
                caller.signs(Forms.text(reason)));
        return pages.redirect(
                "/quality/lots?model=" + Addresses.encode(after.model()),
                Text.of(
                        "New lots from {0} get {1} inspection for {2} defects.",
                        "来自 {0} 的新批次对 {2} 类缺陷采用{1}。",
                        after.supplier(),
                        after.state().strictness().label(),
                        after.defectClass()));
    }

    private List<Lot> latest(@Nullable String model) {
        return lots.search(new Lots.Filter(null, model, null, null, null, null), Paging.first(LOTS_SHOWN))
                .items();
    }
}
