package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.inspection.Evidence.Picture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Inspections")
@RolesAllowed(Permission.INSPECT)
@APIResponse(responseCode = "200", content = @Content(mediaType = "image/*"))
class PicturesResource {
    private static final double DEFAULT_PX_PER_MM = 20;
    private static final double MAX_PX_PER_MM = 400;
    private static final double MAX_MM = 1000;

    private record Shown(Inspection inspection, Picture picture, Photo photo) {
        Pose pose() {
            Pose pose = picture.pose();
            if (pose == null) {
                throw Refusal.conflict("module-not-found", "The module was not found in this picture.", "此图片中未找到模组。");
            }
            return pose;
        }
    }

    private final Inspections inspections;
    private final Pictures pictures;
    private final Models models;

    /** A page asks for many views at once, and each decodes a whole picture. The cycle needs the processor more. */
    private final Semaphore drawing = new Semaphore(2, true);

    PicturesResource(Inspections inspections, Pictures pictures, Models models) {
        this.inspections = inspections;
        this.pictures = pictures;
        this.models = models;
    }

    @GET
    @Path("/inspections/{id}/pictures/{pattern}")
    @Operation(summary = "A picture as the camera gave it: a pattern's, or \"side\" under the side light")
    public Response original(UUID id, String pattern) {
        Shown shown = load(id, pattern);
        String type =
                switch (shown.inspection().summary().picturesKept()
                        ? shown.picture().extension()
                        : "jpg") {
                    case "png" -> "image/png";
                    case "bmp" -> "image/bmp";
                    case "tif" -> "image/tiff";
                    default -> "image/jpeg";
                };
        return respond(shown.photo(), type);
    }

    @GET
    @Path("/inspections/{id}/pictures/{pattern}/marked")
    @Operation(summary = "The module upright, with Zone A, a scale and the flaws marked")
    public Response marked(UUID id, String pattern) {
        return draw(() -> {
            Shown shown = load(id, pattern);
            return ModuleViews.marked(
                    shown.photo(),
                    shown.pose(),
                    geometryOf(shown),
                    shown.inspection().evidence().measurements().flaws());
        });
    }

    @GET
    @Path("/inspections/{id}/pictures/{pattern}/upright")
    @Operation(summary = "A box of the module, in millimetres, upright and true to scale; by default the whole glass")
    public Response upright(
            UUID id,
            String pattern,
            @RestQuery @Nullable Double xMm,
            @RestQuery @Nullable Double yMm,
            @RestQuery @Nullable Double widthMm,
            @RestQuery @Nullable Double heightMm,
            @RestQuery @Nullable Double pxPerMm) {
        return draw(() -> {
            Shown shown = load(id, pattern);
            Box glass = geometryOf(shown).outline();
            Box box = new Box(
                    within("xMm", xMm, glass.xMm(), -MAX_MM, MAX_MM),
                    within("yMm", yMm, glass.yMm(), -MAX_MM, MAX_MM),
                    within("widthMm", widthMm, glass.widthMm(), 0.1, MAX_MM),
                    within("heightMm", heightMm, glass.heightMm(), 0.1, MAX_MM));
            return ModuleViews.upright(
                    shown.photo(), shown.pose(), box, within("pxPerMm", pxPerMm, DEFAULT_PX_PER_MM, 1, MAX_PX_PER_MM));
        });
    }

    private Shown load(UUID id, String pattern) {
        Inspection inspection = inspections.get(id);
        Picture picture = inspection
                .evidence()
                .named(pattern)
                .orElseThrow(
                        () -> Refusal.notFound("This inspection took no {0} picture.", "此次检测没有拍摄 {0} 图片。", pattern));
        Photo photo = pictures.read(id, picture)
                .or(() -> inspection.summary().picturesKept() ? Optional.empty() : pictures.readSmallCopy(id, picture))
                .orElseThrow(() -> inspection.summary().picturesKept()
                        ? Refusal.notFound(
                                "The picture is missing from the data folder. Restore it from a backup.",
                                "数据目录中缺少此图片。请从备份恢复。")
                        : Refusal.notFound("This inspection's pictures are no longer kept.", "此次检测的图片已不再保留。"));
        return new Shown(inspection, picture, photo);
    }

    private Geometry geometryOf(Shown shown) {
        Summary summary = shown.inspection().summary();
        return models.profiles().get(summary.model(), summary.profileRevision()).geometry();
    }

    private Response draw(Supplier<Photo> view) {
        drawing.acquireUninterruptibly();
        try {
            return respond(view.get(), "image/jpeg");
        } finally {
            drawing.release();
        }
    }

    private static Response respond(Photo photo, String type) {
        return Response.ok(photo.bytes(), type)
                .header("Cache-Control", "private, max-age=86400")
                .build();
    }

    private static double within(String name, @Nullable Double given, double standard, double min, double max) {
        double value = Objects.requireNonNullElse(given, standard);
        Fields.within(Text.verbatim(name), value, min, max);
        return value;
    }
}
