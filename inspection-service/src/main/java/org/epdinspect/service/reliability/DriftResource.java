package org.epdinspect.service.reliability;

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
@Tag(name = "Reliability")
@RolesAllowed(Permission.INSPECT)
class DriftResource {
    record NewDriftCheck(
            @Schema(examples = "OKRA0213RWS800F41") String model,
            @Schema(examples = "SN000123") String serial,

            @Schema(examples = "1", description = "Needed if there are several") @Nullable
            String nest) {}

    record SecondLook(@Schema(examples = "SN000123") String serial) {}

    private final DriftChecks checks;
    private final Idempotency idempotency;
    private final Caller caller;

    DriftResource(DriftChecks checks, Idempotency idempotency, Caller caller) {
        this.checks = checks;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/drift-checks")
    @Operation(summary = "Show a module its bars and measure their colours")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = DriftCheck.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response start(NewDriftCheck body) {
        return idempotency.resumable(
                body,
                id -> Answer.created(
                        "/api/v1/drift-checks/" + id,
                        checks.start(id, body.model(), body.serial(), body.nest(), caller.name())));
    }

    @GET
    @Path("/drift-checks")
    @Operation(summary = "Drift checks, the newest first")
    public Page<DriftCheck> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return checks.newest(Paging.of(cursor, limit));
    }

    @GET
    @Path("/drift-checks/{id}")
    @Operation(summary = "A drift check's colours and, after its second look, its verdict")
    public DriftCheck get(UUID id) {
        return checks.get(id);
    }

    @POST
    @Path("/drift-checks/{id}/second-look")
    @Operation(summary = "Measure the rested module without a refresh, and judge its drift")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = DriftCheck.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response finish(UUID id, SecondLook body) {
        return idempotency.resumable(
                body, unused -> Answer.ok(checks.finish(id, body.serial().strip(), caller.name())));
    }

    @POST
    @Path("/drift-checks/{id}/abandonment")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Give up a drift check")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = DriftCheck.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response abandon(UUID id, Signed.Signing body) {
        return idempotency.once(body, () -> Answer.ok(checks.abandon(id, caller.signs(body.name(), body.reason()))));
    }
}
