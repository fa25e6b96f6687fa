package org.epdinspect.service.challenge;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Challenge parts")
@RolesAllowed(Permission.INSPECT)
class ChallengeResource {
    record NewCheck(
            @Schema(examples = "GOLD-BAD-1") String serial,

            @Schema(examples = "1", description = "Needed if there are several") @Nullable
            String nest) {}

    private final ChallengeParts parts;
    private final ChallengeLog log;
    private final Challenges challenges;
    private final Idempotency idempotency;
    private final Caller caller;

    ChallengeResource(
            ChallengeParts parts, ChallengeLog log, Challenges challenges, Idempotency idempotency, Caller caller) {
        this.parts = parts;
        this.log = log;
        this.challenges = challenges;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @GET
    @Path("/challenge-parts")
    @Operation(summary = "The challenge parts in use")
    public Page<ChallengePart> parts() {
        return Page.whole(parts.inUse());
    }

    @POST
    @Path("/challenge-parts")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Register a known good or known bad module; it is due at once")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = ChallengePart.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response register(ChallengeParts.NewPart body) {
        return idempotency.once(body, () -> new Answer(201, null, parts.register(body, caller.name())));
    }

    @POST
    @Path("/challenge-parts/{id}/retirement")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Take a challenge part out of use")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = ChallengePart.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response retire(UUID id, Signed.Signing body) {
        return idempotency.once(body, () -> Answer.ok(parts.retire(id, caller.signs(body.name(), body.reason()))));
    }

    @GET
    @Path("/challenge-schedule")
    @Operation(summary = "When each part is due on each nest")
    public Page<ChallengeLog.PartStanding> schedule() {
        return Page.whole(challenges.standings());
    }

    @POST
    @Path("/challenge-checks")
    @Operation(summary = "Run a challenge part; answers when the cycle is over")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = ChallengeCheck.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response run(NewCheck body) {
        return idempotency.resumable(
                body,
                id -> Answer.created(
                        "/api/v1/trials/" + id, challenges.run(id, body.serial().strip(), body.nest(), caller.name())));
    }

    @GET
    @Path("/challenge-checks")
    @Operation(summary = "The checks that were made, the newest first")
    public Page<ChallengeCheck> checks(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return log.checks.newest(null, Paging.of(cursor, limit));
    }

    @GET
    @Path("/challenge-holds")
    @Operation(summary = "Holds, the newest first, each with the lots inspected since the last good check")
    public Page<Challenges.HoldDetail> holds(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return log.holds.newest(null, Paging.of(cursor, limit)).map(challenges::detail);
    }

    @POST
    @Path("/challenge-holds/{id}/release")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Give a held nest back to production, once it has judged all parts correctly again")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = Challenges.HoldDetail.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response release(UUID id, Signed.Signing body) {
        return idempotency.once(
                body, () -> Answer.ok(challenges.release(id, caller.signs(body.name(), body.reason()))));
    }
}
