package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.lot.SwitchingStates;
import org.epdinspect.service.lot.SwitchingStates.SwitchingState;
import org.epdinspect.service.storage.Page;

@Path("/api/v1")
@Tag(name = "Lots")
@RolesAllowed(Permission.INSPECT)
class SwitchingResource {
    record SwitchingAction(
            @Schema(examples = "OKRA0213RWS800F41") String model,
            @Schema(examples = "OKRA") String supplier,
            Severity defectClass,
            SwitchingStates.Action action,
            @Schema(examples = "QA manager") String name,
            @Schema(examples = "Production is steady") String reason) {}

    private final SwitchingStates states;
    private final Idempotency idempotency;
    private final Caller caller;

    SwitchingResource(SwitchingStates states, Idempotency idempotency, Caller caller) {
        this.states = states;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @GET
    @Path("/switching")
    @Operation(summary = "Each model, supplier and defect class under the switching rules")
    public Page<SwitchingState> all() {
        return Page.whole(states.all());
    }

    @POST
    @Path("/switching")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Approve or end reduced inspection, or resume stopped sampling")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = SwitchingState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response act(SwitchingAction body) {
        return idempotency.once(
                body,
                () -> Answer.ok(states.act(
                        body.model(),
                        body.supplier(),
                        body.defectClass(),
                        body.action(),
                        caller.signs(body.name(), body.reason()))));
    }
}
