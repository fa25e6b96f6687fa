package org.epdinspect.service.guide;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.calibration.CalibrationStanding;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;

@Path("/api/v1")
@Tag(name = "Calibrations")
@RolesAllowed(Permission.DECIDE)
class GuideResource {
    record NewGuide(@Schema(examples = "OKRA0213RWS800F41") String model) {}

    record ReferenceColours(
            @Schema(
                    description = "By ink, from a spectrophotometer",
                    examples =
                            "{\"black\": {\"l\": 16, \"a\": 0, \"b\": -2}, \"white\": {\"l\": 68.5, \"a\": -1.5, \"b\": 1}}")
            Map<Ink, Lab> reference) {}

    @Schema(name = "CalibrationGuide")
    record GuideJson(
            String nest,
            String model,
            String startedBy,

            @Schema(description = "The one photographed, or else the one to print")
            Board checkerboard,

            @Schema(description = "The targets still to be photographed")
            List<Step> missing) {
        static GuideJson of(Guide guide) {
            return new GuideJson(guide.nest(), guide.profile().id(), guide.startedBy(), guide.board(), guide.missing());
        }
    }

    private static final String GUIDE = "/nests/{nest}/calibration-guide";

    private final Guides guides;
    private final Models models;
    private final Caller caller;

    GuideResource(Guides guides, Models models, Caller caller) {
        this.guides = guides;
        this.models = models;
        this.caller = caller;
    }

    @GET
    @Path("/models/{model}/checkerboard.svg")
    @RolesAllowed(Permission.INSPECT)
    @Operation(summary = "The checkerboard for a model, to print at 100 %")
    @Produces("image/svg+xml")
    public Response checkerboard(String model) {
        return Response.ok(CheckerboardSheet.svg(models.profiles().get(model)), "image/svg+xml; charset=UTF-8")
                .build();
    }

    @POST
    @Path(GUIDE)
    @Operation(summary = "Begin a guided calibration, which takes the nest out of production")
    public GuideJson begin(String nest, NewGuide body) {
        return GuideJson.of(guides.begin(nest, body.model(), caller.name()));
    }

    @GET
    @Path(GUIDE)
    @Operation(summary = "The guided calibration under way")
    public GuideJson get(String nest) {
        return GuideJson.of(guides.get(nest));
    }

    @DELETE
    @Path(GUIDE)
    @Operation(summary = "Cancel the guided calibration; the one in force stays")
    public void cancel(String nest) {
        guides.cancel(nest);
    }

    @GET
    @Path(GUIDE + "/view")
    @Operation(summary = "What the camera sees now, with its focus and exposure")
    public LiveView view(String nest) {
        return guides.get(nest)
                .view()
                .orElseThrow(() -> Refusal.conflict(
                        "nest-busy",
                        "A step is using the camera. Ask again when it has ended.",
                        "有步骤正在使用相机。请待其结束后重试。"));
    }

    @POST
    @Path(GUIDE + "/bars")
    @Operation(summary = "Put bars on the module in the nest, to set the exposure by")
    public GuideJson bars(String nest) {
        return after(nest, Guide::showBars);
    }

    @POST
    @Path(GUIDE + "/checkerboard")
    @Operation(summary = "Photograph the checkerboard that lies in the nest")
    public GuideJson checkerboard(String nest, Board body) {
        return after(nest, guide -> guide.takeCheckerboard(body));
    }

    @POST
    @Path(GUIDE + "/flat")
    @Operation(summary = "Photograph the grey card that fills the view")
    public GuideJson flat(String nest) {
        return after(nest, Guide::takeFlat);
    }

    @POST
    @Path(GUIDE + "/reference")
    @Operation(summary = "Drive the reference module through its patterns and photograph each")
    public GuideJson reference(String nest) {
        return after(nest, Guide::takeReference);
    }

    @POST
    @Path(GUIDE + "/finish")
    @Operation(summary = "Calibrate and put the result in force; a poor target is refused and can be taken again")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = CalibrationStanding.class, responseCode = "201")
    public Response finish(String nest, ReferenceColours body) {
        return guides.finish(nest, body.reference(), caller.name()).created();
    }

    private GuideJson after(String nest, Consumer<Guide> step) {
        Guide guide = guides.get(nest);
        step.accept(guide);
        return GuideJson.of(guide);
    }
}
