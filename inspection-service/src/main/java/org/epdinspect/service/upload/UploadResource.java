package org.epdinspect.service.upload;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.result.UnitResult;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.station.Intake;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** An operator cannot upload: the station did not see the module, so the caller answers for the pictures. */
@Path("/api/v1")
@Tag(
        name = "Uploads",
        description =
                "One file for each pattern, \"side\" if there is a side light, and either a calibration file or a calibrationId. Without either, nothing passes")
@RolesAllowed(Permission.INTEGRATE)
@Consumes(MediaType.MULTIPART_FORM_DATA)
class UploadResource {
    private final Uploads uploads;
    private final Intake intake;
    private final Lots lots;
    private final Models models;
    private final Serials serials;
    private final Inspections inspections;
    private final Idempotency idempotency;
    private final Caller caller;

    UploadResource(
            Uploads uploads,
            Intake intake,
            Lots lots,
            Models models,
            Serials serials,
            Inspections inspections,
            Idempotency idempotency,
            Caller caller) {
        this.uploads = uploads;
        this.intake = intake;
        this.lots = lots;
        this.models = models;
        this.serials = serials;
        this.inspections = inspections;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @Path("/lots/{lotId}/captures")
    @Operation(summary = "Judge a capture set and record it in the lot")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = InspectionJson.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response record(
            String lotId,
            @RestForm @Nullable String serial,
            @RestForm @Nullable String calibrationId,
            @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws IOException {
        String checked = serials.check(Objects.requireNonNullElse(serial, ""));
        CaptureSet set = CaptureSet.of(files);
        Uploads.Basis basis = uploads.basisFor(set, calibrationId);
        Profile profile = models.profiles().get(lots.get(lotId).model());
        return idempotency.resumable(Arrays.asList(checked, basis.id(), set.digests()), id -> {
            Inspection stored = inspections.find(id).orElseGet(() -> {
                Start start =
                        new Start(id, lotId, checked, profile, Uploads.NEST, caller.name(), basis.simulated(), false);
                intake.admitUpload(start);
                return uploads.record(start, set, basis);
            });
            return Answer.created(InspectionJson.pathOf(id), InspectionJson.of(stored));
        });
    }

    @POST
    @Path("/models/{model}/analyses")
    @Operation(summary = "Judge a capture set without recording it")
    public UnitResult analyze(
            String model,
            @RestForm @Nullable String serial,
            @RestForm @Nullable String calibrationId,
            @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws IOException {
        String unit = Fields.name(new Text("serial", "序列号"), Objects.requireNonNullElse(serial, Uploads.NEST));
        Profile profile = models.profiles().get(model);
        CaptureSet set = CaptureSet.of(files);
        Uploads.Basis basis = uploads.basisFor(set, calibrationId);
        Capture capture = uploads.judge(profile, set, basis);
        return UnitResult.of(
                unit,
                profile.id(),
                profile.revision(),
                basis.simulated(),
                capture.measurements(),
                capture.judgement(),
                capture.fault());
    }
}
