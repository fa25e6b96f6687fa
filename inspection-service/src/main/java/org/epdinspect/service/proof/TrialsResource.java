package org.epdinspect.service.proof;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.result.UnitResult;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Trials", description = "The cycles of challenge checks, gauge studies and reliability runs")
@RolesAllowed(Permission.INSPECT)
class TrialsResource {
    @Schema(name = "Trial")
    record TrialJson(
            UUID id,
            Instant at,
            String nest,
            String operator,
            @Nullable String calibrationId,
            String softwareVersion,
            @JsonUnwrapped UnitResult result,
            @Schema(description = "Paths of the pictures") List<String> pictures) {}

    private final Trials trials;

    TrialsResource(Trials trials) {
        this.trials = trials;
    }

    @GET
    @Path("/trials/{id}")
    @Operation(summary = "A cycle outside production, with its result")
    public TrialJson get(UUID id) {
        Trial trial = trials.get(id);
        Evidence evidence = trial.evidence();
        return new TrialJson(
                id,
                trial.at(),
                trial.nest(),
                trial.operator(),
                evidence.calibrationId(),
                evidence.softwareVersion(),
                UnitResult.of(
                        trial.serial(),
                        trial.model(),
                        trial.profileRevision(),
                        trial.simulated(),
                        evidence.measurements(),
                        evidence.judgement(),
                        evidence.fault()),
                evidence.pictures().stream()
                        .map(picture -> "/api/v1/trials/" + id + "/pictures/" + picture.name())
                        .toList());
    }

    @GET
    @Path("/trials/{id}/pictures/{pattern}")
    @Operation(summary = "A trial's picture, as the camera gave it")
    @APIResponse(responseCode = "200", content = @Content(mediaType = "image/*"))
    public Response picture(UUID id, String pattern) {
        Trial trial = trials.get(id);
        Evidence.Picture picture = trials.picture(trial, pattern);
        return Response.ok(
                        trials.photo(trial, picture).bytes(),
                        "image/" + picture.extension().replace("jpg", "jpeg").replace("tif", "tiff"))
                .build();
    }
}
