package org.epdinspect.service.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Draws;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.Lots.LotChange;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.lot.SerialStandings;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.lot.Units.Unit;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Every API class has the path {@code /api/v1}: JAX-RS looks no further than the class whose path matches best. */
@Path("/api/v1")
@Tag(name = "Lots")
@RolesAllowed(Permission.INSPECT)
class LotsResource {
    record LotDetail(
            @JsonUnwrapped Lot lot,
            List<Standing.Sample> samples,

            @Schema(description = "Why the lot cannot be accepted now")
            List<String> obstacles,

            @Schema(description = "The conditions outside the datasheet's range")
            List<String> conditionsOutOfRange) {}

    record NewDisposition(
            @Schema(examples = "accepted") Disposition disposition,

            @Schema(examples = "QA, day shift", description = "A person to name beside the token, which signs")
            @Nullable
            String name,

            @Schema(examples = "Sample within the plan") String reason) {}

    record Reopening(
            @Schema(examples = "QA, day shift", description = "A person to name beside the token, which signs")
            @Nullable
            String name,

            @Schema(examples = "Sorted and submitted again") String reason) {}

    private final Lots lots;
    private final Units units;
    private final SerialStandings serials;
    private final Draws draws;
    private final Dispositions dispositions;
    private final Models models;
    private final Idempotency idempotency;
    private final Caller caller;

    LotsResource(
            Lots lots,
            Units units,
            SerialStandings serials,
            Draws draws,
            Dispositions dispositions,
            Models models,
            Idempotency idempotency,
            Caller caller) {
        this.lots = lots;
        this.units = units;
        this.serials = serials;
        this.draws = draws;
        this.dispositions = dispositions;
        this.models = models;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/lots")
    @Operation(summary = "Open a lot; 409 if it exists")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = LotDetail.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response open(NewLot body) {
        return idempotency.once(body, () -> {
            Lot lot = lots.open(body, caller.name());
            return Answer.created("/api/v1/lots/" + Addresses.encode(lot.lotId()), detail(lot));
        });
    }

    @GET
    @Path("/lots")
    @Operation(summary = "Find lots, the newest first")
    public Page<Lot> search(
            @RestQuery @Nullable String lotId,
            @RestQuery @Nullable String model,
            @RestQuery @Nullable String supplier,
            @RestQuery @Nullable String workOrder,
            @RestQuery @Parameter(description = "name=value, or any part of a name or a value") @Nullable
                    String attribute,
            @RestQuery @Nullable String disposition,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        Disposition wanted = Parameters.choice("disposition", disposition, Disposition.class);
        return lots.search(
                new Lots.Filter(
                        lotId, model, supplier, wanted, Parameters.from(from), Parameters.to(to), workOrder, attribute),
                Paging.of(cursor, limit));
    }

    @GET
    @Path("/lots/{lotId}")
    @Operation(summary = "A lot's counts, yield, sampling plan and disposition")
    public LotDetail get(String lotId) {
        return detail(lots.get(lotId));
    }

    @PATCH
    @Path("/lots/{lotId}")
    @Operation(
            summary =
                    "Record an open lot's conditions, work order or attributes or, as QA, correct its size or coverage")
    public LotDetail change(String lotId, LotChange body) {
        if ((body.size() != null || body.coverage() != null) && !caller.may(Permission.DECIDE)) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN,
                    "forbidden",
                    new Text("Only QA may change a lot's size or coverage.", "只有质量人员可以更改批量或检验方式。"));
        }
        return detail(lots.change(lotId, body, caller.name()));
    }

    @GET
    @Path("/lots/{lotId}/units")
    @Operation(summary = "A lot's units, the newest first")
    public Page<Unit> units(
            String lotId,
            @RestQuery @Nullable String serial,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        return units.search(
                lotId, serial, Parameters.choice("verdict", verdict, Verdict.class), Paging.of(cursor, limit));
    }

    @GET
    @Path("/lots/{lotId}/sample")
    @Operation(summary = "The units drawn for a lot's sample; none if every unit is inspected")
    public Page<Draws.Pick> sample(String lotId) {
        return Page.whole(draws.of(lots.get(lotId)));
    }

    @GET
    @Path("/serials/{serial}")
    @Operation(
            summary = "Whether a serial may ship, by all its attempts and QA's decisions; 404 if it was never scanned")
    public SerialStandings.SerialStanding serial(
            String serial, @RestQuery @Parameter(description = "Leave out every other lot") @Nullable String lotId) {
        return serials.of(serial.strip(), lotId == null || lotId.isEmpty() ? null : lotId);
    }

    @POST
    @Path("/lots/{lotId}/disposition")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Accept, reject or hold a lot")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = LotDetail.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response close(String lotId, NewDisposition body) {
        return idempotency.once(
                body,
                () -> Answer.ok(detail(
                        dispositions.close(lotId, body.disposition(), caller.signs(body.name(), body.reason())))));
    }

    @POST
    @Path("/lots/{lotId}/reopening")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Reopen a closed lot")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = LotDetail.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response reopen(String lotId, Reopening body) {
        return idempotency.once(
                body, () -> Answer.ok(detail(dispositions.reopen(lotId, caller.signs(body.name(), body.reason())))));
    }

    private LotDetail detail(Lot lot) {
        Standing standing = dispositions.standing(lot);
        List<String> outside =
                lot.conditions().outside(models.profiles().get(lot.model()).room());
        return new LotDetail(
                lot,
                standing.samples(),
                standing.obstacles().stream().map(Text::en).toList(),
                outside);
    }
}
