package org.epdinspect.service.gauge;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.reports.gauge.GaugePdf;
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
@Tag(name = "Gauge studies")
@RolesAllowed(Permission.INSPECT)
class GaugeResource {
    record StudyDetail(
            @JsonUnwrapped GaugeStudy study,

            @Schema(description = "The part to seat next; absent once the study is over")
            GaugeDesign.@Nullable Step next) {
        static StudyDetail of(GaugeStudy study) {
            return new StudyDetail(study, study.next());
        }
    }

    record NewGaugeRun(@Schema(examples = "SN000123") String serial) {}

    private final GaugeStudies studies;
    private final Downloads downloads;
    private final Idempotency idempotency;
    private final Caller caller;

    GaugeResource(GaugeStudies studies, Downloads downloads, Idempotency idempotency, Caller caller) {
        this.studies = studies;
        this.downloads = downloads;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/gauge-studies")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Start a study: bias, Cg and Cgk for one part, or gauge R&R for several")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = StudyDetail.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response start(GaugeDesign.NewStudy body) {
        return idempotency.once(body, () -> {
            GaugeStudy study = studies.start(body, caller.name());
            return Answer.created("/api/v1/gauge-studies/" + study.id(), StudyDetail.of(study));
        });
    }

    @GET
    @Path("/gauge-studies")
    @Operation(summary = "Gauge studies, the newest first")
    public Page<StudyDetail> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable Integer limit) {
        return studies.newest(Paging.of(cursor, limit)).map(StudyDetail::of);
    }

    @GET
    @Path("/gauge-studies/{id}")
    @Operation(summary = "A study's runs, and its next step or its result")
    public StudyDetail get(UUID id) {
        return StudyDetail.of(studies.get(id));
    }

    @POST
    @Path("/gauge-studies/{id}/runs")
    @Operation(summary = "Measure the part that is next; answers when the cycle is over")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = StudyDetail.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response run(UUID id, NewGaugeRun body) {
        return idempotency.resumable(
                body,
                trial -> Answer.ok(
                        StudyDetail.of(studies.run(id, trial, body.serial().strip(), caller.name()))));
    }

    @POST
    @Path("/gauge-studies/{id}/abandonment")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Give up a study; its runs stay on record")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = StudyDetail.class, responseCode = "200")
    @Parameter(ref = Idempotency.HEADER)
    public Response abandon(UUID id, Signed.Signing body) {
        return idempotency.once(
                body, () -> Answer.ok(StudyDetail.of(studies.abandon(id, caller.signs(body.name(), body.reason())))));
    }

    @GET
    @Path("/gauge-studies/{id}/report.pdf")
    @Operation(summary = "A finished study's report")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Downloads.PDF))
    public Response pdf(UUID id, @RestQuery @Nullable String language) {
        return downloads.of(
                "gauge-study-" + id + ".pdf",
                Downloads.PDF,
                language,
                (printing, out) -> GaugePdf.write(studies.report(studies.get(id), printing::time), printing, out));
    }
}
