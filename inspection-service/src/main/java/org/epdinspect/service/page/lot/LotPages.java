package org.epdinspect.service.page.lot;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.ClassPlan;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.View;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** These read stored counts and one page of rows, so their time does not grow with the records. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class LotPages {
    record PlanRow(ClassPlan plan, Standing.Sample sample) {
        /** As the standard prints it. Critical defects have none. */
        public String aql() {
            Double percent = plan.aql();
            return percent == null ? "–" : Aql.of(percent).printed();
        }
    }

    private final Pages pages;
    private final Lots lots;
    private final Units units;
    private final Dispositions dispositions;
    private final SerialLists lists;
    private final Models models;
    private final Authority authority;

    LotPages(
            Pages pages,
            Lots lots,
            Units units,
            Dispositions dispositions,
            SerialLists lists,
            Models models,
            Authority authority) {
        this.pages = pages;
        this.lots = lots;
        this.units = units;
        this.dispositions = dispositions;
        this.lists = lists;
        this.models = models;
        this.authority = authority;
    }

    @GET
    @Path("/lots")
    public Response find(
            @RestQuery @Nullable String lotId,
            @RestQuery @Nullable String workOrder,
            @RestQuery @Nullable String attribute,
            @RestQuery @Nullable String model,
            @RestQuery @Nullable String disposition,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor) {
        Lots.Filter filter = new Lots.Filter(
                lotId,
                model,
                null,
                Parameters.choice("disposition", disposition, Disposition.class),
                Parameters.from(from),
                Parameters.to(to),
                workOrder,
                attribute);
        return pages.view("lot/list")
                .with("lots", lots.search(filter, Paging.of(cursor, null)))
                .with("models", models.profiles().all())
                .with("dispositions", List.of(Disposition.values()))
                .ok();
    }

    @GET
    @Path("/lots/{lotId}")
    public Response overview(String lotId) {
        Lot lot = lots.get(lotId);
        Profile profile = models.profiles().get(lot.model());
        Standing standing = dispositions.standing(lot);
        List<PlanRow> plans = IntStream.range(0, standing.samples().size())
                .mapToObj(i -> new PlanRow(
                        lot.samplingPlan().get(i), standing.samples().get(i)))
                .toList();
        return view("lot/overview", lot)
                .with("plans", plans)
                .with("obstacles", standing.obstacles())
                .with("roomOutside", !lot.conditions().outside(profile.room()).isEmpty())
                .with("room", RoomRow.of(lot.conditions(), profile.room()))
                .with("listed", lists.size(lotId))
                .with("decidedHere", authority.isHere())
                .ok();
    }

    @GET
    @Path("/lots/{lotId}/units")
    public Response units(
            String lotId,
            @RestQuery @Nullable String serial,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String cursor) {
        Verdict wanted = Parameters.choice("verdict", verdict, Verdict.class);
        return view("lot/units", lots.get(lotId))
                .with("units", units.search(lotId, serial, wanted, Paging.of(cursor, null)))
                .with("verdicts", List.of(Verdict.values()))
                .ok();
    }

    private View view(String name, Lot lot) {
        return pages.view(name)
                .with("lot", lot)
                .with("open", lot.disposition() == Disposition.OPEN)
                .with("profile", models.profiles().get(lot.model()));
    }
}
