package org.epdinspect.service.page.unit;

import java.util.List;
import java.util.UUID;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.jspecify.annotations.Nullable;

/** What the picture viewer shows of one inspection. {@code box} is the part of the module's plane that it covers. */
record Gallery(Box box, Geometry geometry, List<Slide> slides) {
    /** {@code located} is false if the module was not found in the picture, which is then shown as taken. */
    record Slide(TestPattern pattern, String href, String original, boolean located, boolean first) {}

    private static final double MARGIN_MM = 1.5;

    /** Above the camera's own scale, so that turning the picture upright loses no detail. */
    private static final double OVERSAMPLING = 1.25;

    private static final double MOST_PX_PER_MM = 60;

    static Gallery of(Inspection inspection, Geometry geometry, @Nullable Reason reason) {
        Box box = geometry.outline().grownBy(MARGIN_MM);
        List<Evidence.Picture> pictures =
                inspection.summary().picturesKept() ? inspection.evidence().pictures() : List.of();
        if (pictures.isEmpty()) {
            return new Gallery(box, geometry, List.of());
        }
        TestPattern first = reason != null && reason.closeup() != null
                ? reason.closeup().pattern()
                : pictures.get(pictures.size() - 1).pattern();
        UUID id = inspection.summary().id();
        return new Gallery(
                box,
                geometry,
                pictures.stream().map(picture -> slide(id, picture, box, first)).toList());
    }

    private static Slide slide(UUID id, Evidence.Picture picture, Box box, TestPattern first) {
        TestPattern pattern = picture.pattern();
        Pose pose = picture.pose();
        String href = pose == null
                ? PictureLinks.original(id, pattern)
                : PictureLinks.upright(
                        id, pattern, box, Math.min(MOST_PX_PER_MM, Math.ceil(OVERSAMPLING / pose.mmPerPx(box))));
        return new Slide(pattern, href, PictureLinks.original(id, pattern), pose != null, pattern == first);
    }
}
