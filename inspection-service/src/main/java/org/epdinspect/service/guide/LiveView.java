package org.epdinspect.service.guide;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.service.doctor.Diagnosis;
import org.epdinspect.service.doctor.PictureChecks;

/**
 * What a nest's camera sees now.
 *
 * @param picture the whole view, scaled down
 * @param centre the middle of the view, pixel for pixel, to focus by
 */
public record LiveView(
        PictureQuality quality,
        List<Diagnosis> checks,
        @Schema(description = "A JPEG in Base64") String picture,
        @Schema(description = "A JPEG in Base64") String centre) {
    private static final int PICTURE_SIDE_PX = 960;
    private static final int CENTRE_SIDE_PX = 200;

    static LiveView of(Photo photo, boolean guideSetsCamera) {
        PictureQuality quality = PictureQuality.of(photo);
        return new LiveView(
                quality,
                Stream.concat(PictureChecks.of(quality).stream(), Stream.of(PictureChecks.colour(photo)))
                        .map(check -> guideSetsCamera ? PictureChecks.leftToTheGuide(check) : check)
                        .toList(),
                base64(ModuleViews.thumbnail(photo, PICTURE_SIDE_PX)),
                base64(Crop.middleOf(photo, CENTRE_SIDE_PX)));
    }

    static String base64(Photo photo) {
        return Base64.getEncoder().encodeToString(photo.bytes());
    }
}
