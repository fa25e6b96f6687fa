package org.epdinspect.service.replay;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Replays")
@RolesAllowed(Permission.INSPECT)
class ReplayResource {
    record NewReplay(
            @Schema(examples = "L-2611") String lotId,
            @Schema(description = "current, unless given") Replay.@Nullable Basis calibration) {}

    private final Replays replays;
    private final Idempotency idempotency;
    private final Caller caller;

    ReplayResource(Replays replays, Idempotency idempotency, Caller caller) {
        this.replays = replays;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/replays")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Analyse a lot's stored pictures again, in the background")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = Replay.class, responseCode = "202")
    @Parameter(ref = Idempotency.HEADER)
    public Response start(NewReplay body) {
        return idempotency.once(body, () -> {
            Replay replay = replays.start(
                    body.lotId(), Objects.requireNonNullElse(body.calibration(), Replay.Basis.CURRENT), caller.name());
            return Answer.accepted("/api/v1/replays/" + replay.id(), replay);
        });
    }

    @GET
    @Path("/replays")
    @Operation(summary = "Replays, the newest first")
    public Page<Replay> list(
            @RestQuery @Nullable String lotId, @RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return replays.newest(lotId, Paging.of(cursor, limit));
    }

    @GET
    @Path("/replays/{id}")
    @Operation(summary = "A replay's state and tally")
    public Replay get(UUID id) {
        return replays.get(id);
    }

    @GET
    @Path("/replays/{id}/differences")
    @Operation(summary = "The attempts of one kind: verdict (the default), values or skipped")
    public Page<Difference> differences(
            UUID id,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        return replays.differences(
                id,
                Objects.requireNonNullElse(
                        Parameters.choice("kind", kind, Difference.Kind.class), Difference.Kind.VERDICT),
                Paging.of(cursor, limit));
    }

    @POST
    @Path("/replays/{id}/stop")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Stop a replay; what it found so far stays")
    public Replay stop(UUID id) {
        return replays.stop(id);
    }
}
