package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Order;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Page;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Station")
@RolesAllowed(Permission.INSPECT)
class StationResource {
    record NewInspection(
            @Schema(examples = "SN000123") String serial,

            @Schema(
                    examples = "1",
                    description = "Where the module lies. Left out, the station chooses or queues if that is safe")
            @Nullable
            String nest,

            @Schema(description = "Present if a person has gone through the appearance checklist") @Nullable
            Checklist checklist,

            @Schema(description = "True if the module was wiped after a FAIL for spots or lines alone") @Nullable
            Boolean wiped) {}

    record Checklist(
            @Schema(description = "Ids of the rows that the module does not meet")
            List<String> failed) {}

    @Schema(name = "Nest")
    record NestJson(
            @Schema(examples = "1") String name,
            NestStatus.State state,
            boolean simulated,
            @Nullable Summary unit,
            @Nullable TestPattern pattern,
            int step,
            int steps,
            int secondsLeft,
            int queued,
            @Nullable String note,
            @Nullable Summary last) {
        static NestJson of(NestStatus nest) {
            Text note = nest.note();
            Inspection last = nest.last();
            return new NestJson(
                    nest.name(),
                    nest.state(),
                    nest.simulated(),
                    nest.unit(),
                    nest.pattern(),
                    nest.step(),
                    nest.steps(),
                    nest.secondsLeft(),
                    nest.queued(),
                    note == null ? null : note.en(),
                    last == null ? null : last.summary());
        }
    }

    private final Station station;
    private final Inspections inspections;
    private final Idempotency idempotency;
    private final Caller caller;

    StationResource(Station station, Inspections inspections, Idempotency idempotency, Caller caller) {
        this.station = station;
        this.inspections = inspections;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/lots/{lotId}/inspections")
    @Operation(summary = "Inspect a unit: 202 at once, or with wait=true 201 once its result is stored")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = InspectionJson.class, responseCode = "202")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = InspectionJson.class)))
    @Parameter(ref = Idempotency.HEADER)
    public Response inspect(
            String lotId, @RestQuery @Schema(type = SchemaType.BOOLEAN) @Nullable String wait, NewInspection body) {
        boolean waits = isTrue(wait);
        Checklist checklist = body.checklist();
        return idempotency.resumable(body, id -> {
            Inspection begun = inspections
                    .find(id)
                    .orElseGet(() -> station.start(new Order(
                            id,
                            lotId,
                            body.serial(),
                            body.nest(),
                            caller.name(),
                            checklist == null ? null : checklist.failed(),
                            Boolean.TRUE.equals(body.wiped()))));
            Inspection told = waits ? station.await(id) : begun;
            return waits && !told.isRunning()
                    ? Answer.created(InspectionJson.pathOf(id), InspectionJson.of(told))
                    : Answer.accepted(InspectionJson.pathOf(id), InspectionJson.of(told));
        });
    }

    @POST
    @Path("/inspections/{id}/abort")
    @Operation(summary = "Abort a running or queued inspection; answers with the stored ERROR")
    public InspectionJson abortInspection(UUID id) {
        station.abort(id, caller.name());
        return InspectionJson.of(station.await(id));
    }

    @GET
    @Path("/nests")
    @Operation(summary = "What each nest is doing")
    public Page<NestJson> nests() {
        return Page.whole(station.nests()).map(NestJson::of);
    }

    @GET
    @Path("/nests/{nest}")
    @Operation(summary = "What one nest is doing")
    public NestJson nest(String nest) {
        return NestJson.of(station.nest(nest));
    }

    @POST
    @Path("/nests/{nest}/abort")
    @Operation(summary = "Abort what a nest is doing; 409 if it is idle")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = NestJson.class, responseCode = "202")
    public Response abortNest(String nest) {
        station.abort(nest, caller.name());
        return Response.accepted(nest(nest)).type(MediaType.APPLICATION_JSON).build();
    }

    /** A misspelt value must not be taken for false, or the caller would read a verdict that is not there. */
    private static boolean isTrue(@Nullable String wait) {
        if (wait != null && !wait.equalsIgnoreCase("true") && !wait.equalsIgnoreCase("false")) {
            throw new BadInput("wait must be true or false, not \"{0}\".", "wait 必须是 true 或 false，而不是“{0}”。", wait);
        }
        return Boolean.parseBoolean(wait);
    }
}
