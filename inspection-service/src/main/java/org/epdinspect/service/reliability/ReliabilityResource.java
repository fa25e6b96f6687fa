package org.epdinspect.service.reliability;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.reports.comparison.Comparison;
import org.epdinspect.reports.comparison.ReliabilityPdf;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.report.Downloads;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Reliability")
@RolesAllowed(Permission.INSPECT)
class ReliabilityResource {
    record RunState(
            @JsonUnwrapped ReliabilityRun run,
            ReliabilityRun.Stage stage,
            Duration exposed,
            @Nullable Instant recoveredAt,
            @Nullable Verdict verdict) {}

    record SampleChange(
            String serial,
            @Nullable Verdict verdict,

            @Schema(description = "Absent until it is inspected after the test") @Nullable
            Comparison change) {}

    record SampleInspection(
            @Schema(examples = "SN000123") String serial,

            @Schema(examples = "1", description = "Needed if there are several") @Nullable
            String nest) {}

    record NewExposure(
            @Schema(examples = "Chamber 2: 50.1 °C, 80 % RH")
            String conditions,

            @Schema(description = "For an operation test: each sample's nest, in the samples' order") @Nullable
            List<String> nests) {}

    record NewNote(
            @Schema(examples = "Chamber 2: 49.8 °C, 81 % RH")
            String text) {}

    private final ReliabilityRuns runs;
    private final ReliabilityReports reports;
    private final Downloads downloads;
    private final Idempotency idempotency;
    private final Caller caller;
    private final Clock clock;

    ReliabilityResource(
            ReliabilityRuns runs,
            ReliabilityReports reports,
            Downloads downloads,
            Idempotency idempotency,
            Caller caller,
            Clock clock) {
        this.runs = runs;
        this.reports = reports;
        this.downloads = downloads;
        this.idempotency = idempotency;
        this.caller = caller;
        this.clock = clock;
    }

    @POST
    @Path("/reliability-runs")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Open a run of one of the datasheet's tests")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response start(ReliabilityRuns.NewRun body) {
        return idempotency.once(body, () -> {
            ReliabilityRun run = runs.start(body, caller.name());
            return Answer.created("/api/v1/reliability-runs/" + run.id(), state(run));
        });
    }

    @GET
    @Path("/reliability-runs")
    @Operation(summary = "Reliability runs, the newest first")
    public Page<RunState> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return runs.newest(Paging.of(cursor, limit)).map(this::state);
    }

    @GET
    @Path("/reliability-runs/{id}")
    @Operation(summary = "A run's stage, samples, notes and gaps")
    public RunState get(UUID id) {
        return state(runs.get(id));
    }

    @POST
    @Path("/reliability-runs/{id}/inspections")
    @Operation(summary = "Inspect a sample before or after the test; answers when the cycle is over")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response inspect(UUID id, SampleInspection body) {
        return idempotency.resumable(
                body,
                trial -> Answer.ok(state(runs.inspect(id, trial, body.serial().strip(), body.nest(), caller.name()))));
    }

    @POST
    @Path("/reliability-runs/{id}/exposure")
    @Operation(summary = "The samples are in the chamber; an operation test starts cycling")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response expose(UUID id, NewExposure body) {
        return idempotency.once(
                body,
                () -> Answer.ok(state(runs.expose(
                        id, body.conditions(), Objects.requireNonNullElse(body.nests(), List.of()), caller.name()))));
    }

    @POST
    @Path("/reliability-runs/{id}/notes")
    @Operation(summary = "Note the conditions")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response note(UUID id, NewNote body) {
        return idempotency.once(body, () -> Answer.ok(state(runs.note(id, body.text(), caller.name()))));
    }

    @POST
    @Path("/reliability-runs/{id}/recovery")
    @Operation(summary = "The samples are out of the chamber; a test that is ended early cannot pass")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response recover(UUID id) {
        return idempotency.once(id, () -> Answer.ok(state(runs.recover(id, caller.name()))));
    }

    @POST
    @Path("/reliability-runs/{id}/closure")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Close a run that cannot be finished")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = RunState.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response close(UUID id, Signed.Signing body) {
        return idempotency.once(body, () -> Answer.ok(state(runs.close(id, caller.signs(body.name(), body.reason())))));
    }

    @GET
    @Path("/reliability-runs/{id}/changes")
    @Operation(summary = "What the test did to each sample")
    public Page<SampleChange> changes(UUID id) {
        return Page.whole(runs.get(id).samples())
                .map(reports::describe)
                .map(sample -> new SampleChange(sample.serial(), sample.verdict(), sample.change()));
    }

    @GET
    @Path("/reliability-runs/{id}/report.pdf")
    @Operation(summary = "A run's report, as far as it has come")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Downloads.PDF))
    public Response pdf(UUID id, @RestQuery @Nullable String language) {
        return downloads.of(
                "reliability-" + id + ".pdf",
                Downloads.PDF,
                language,
                (printing, out) -> ReliabilityPdf.write(reports.of(runs.get(id)), printing, out));
    }

    private RunState state(ReliabilityRun run) {
        return new RunState(
                run, run.stage(clock.instant()), run.exposed(clock.instant()), run.recoveredAt(), run.verdict());
    }
}
