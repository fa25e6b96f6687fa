package org.epdinspect.service.api;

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
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.quality.UnitSearch;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Inspections")
@RolesAllowed(Permission.INSPECT)
class InspectionsResource {
    record NewDecision(
            @Schema(examples = "PASS") Verdict verdict,
            @Nullable Severity defectClass,

            @Schema(examples = "QA, day shift", description = "A person to name beside the token, which signs")
            @Nullable
            String name,

            @Schema(examples = "0.39 mm under the microscope")
            String reason) {}

    record NewReclassification(
            @Schema(examples = "0", description = "Index into the result's flaws")
            int flaw,

            @Schema(examples = "scratch") FlawKind kind,

            @Schema(examples = "QA, day shift", description = "A person to name beside the token, which signs")
            @Nullable
            String name,

            @Schema(examples = "It is on the protective film")
            String reason) {}

    record ReviewReason(
            @Schema(examples = "QA, day shift", description = "A person to name beside the token, which signs")
            @Nullable
            String name,

            @Schema(examples = "The tray's label was scanned, not the module's")
            String reason) {}

    private final Inspections inspections;
    private final UnitSearch search;
    private final Reviews reviews;
    private final Idempotency idempotency;
    private final Caller caller;

    InspectionsResource(
            Inspections inspections, UnitSearch search, Reviews reviews, Idempotency idempotency, Caller caller) {
        this.inspections = inspections;
        this.search = search;
        this.reviews = reviews;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @GET
    @Path("/inspections")
    @Operation(summary = "Find inspections, the newest first; verdict=REVIEW is the review queue")
    public Page<InspectionJson> search(
            @RestQuery @Nullable String lotId,
            @RestQuery @Nullable String serial,
            @RestQuery @Nullable String model,
            @RestQuery @Nullable String station,
            @RestQuery @Nullable String nest,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        Inspections.Filter filter = new Inspections.Filter(
                lotId,
                serial,
                model,
                station,
                nest,
                Parameters.choice("verdict", verdict, Verdict.class),
                Parameters.from(from),
                Parameters.to(to));
        return search.search(filter, Paging.of(cursor, limit)).map(InspectionJson::of);
    }

    @GET
    @Path("/inspections/{id}")
    @Operation(summary = "An inspection's state, and its result once there is one")
    public InspectionJson get(UUID id) {
        return InspectionJson.of(inspections.get(id));
    }

    @POST
    @Path("/inspections/{id}/decisions")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Decide PASS or FAIL; the machine's verdict is kept")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = InspectionJson.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response decide(UUID id, NewDecision body) {
        return idempotency.once(
                body,
                () -> Answer.ok(InspectionJson.of(reviews.decide(
                        id, body.verdict(), body.defectClass(), caller.signs(body.name(), body.reason())))));
    }

    @POST
    @Path("/inspections/{id}/reclassifications")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Have one flaw judged as another kind")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = InspectionJson.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response reclassify(UUID id, NewReclassification body) {
        return idempotency.once(
                body,
                () -> Answer.ok(InspectionJson.of(
                        reviews.reclassify(id, body.flaw(), body.kind(), caller.signs(body.name(), body.reason())))));
    }

    @POST
    @Path("/inspections/{id}/void")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Void a mis-scan: the attempt stays on record, and counts nowhere")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(
            value = InspectionJson.class,
            responseCode = "200",
            responseDescription = "The inspection, with finalVerdict ERROR")
    @Parameter(ref = Idempotency.HEADER)
    public Response voidAttempt(UUID id, ReviewReason body) {
        return idempotency.once(
                body,
                () -> Answer.ok(InspectionJson.of(reviews.voidAttempt(id, caller.signs(body.name(), body.reason())))));
    }

    @POST
    @Path("/inspections/{id}/take-back")
    @RolesAllowed(Permission.DECIDE)
    @Operation(
            summary = "Take back the inspection's latest decision, reclassification or void, if it is the caller's own")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(
            value = InspectionJson.class,
            responseCode = "200",
            responseDescription = "The inspection as it stands again")
    @Parameter(ref = Idempotency.HEADER)
    public Response takeBack(UUID id, ReviewReason body) {
        return idempotency.once(
                body,
                () -> Answer.ok(InspectionJson.of(reviews.takeBack(id, caller.signs(body.name(), body.reason())))));
    }
}
