package org.epdinspect.service.page.unit;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.jspecify.annotations.Nullable;

/**
 * What the picture viewer shows of one inspection.
 *
 * @param box the part of the module's plane that it covers
 * @param cells where ghosting and unevenness were measured
 * @param stretched whether it opens with its contrast stretched, because the first finding is of that kind
 */
record Gallery(Box box, Geometry geometry, List<Slide> slides, List<MeasuredCell> cells, boolean stretched) {
    /**
     * @param located false if the module was not found in the picture, which is then shown as taken
     * @param columns with {@code rows}, how many fields of one ink it has; 0 if its contrast cannot be stretched
     */
    record Slide(
            String name,
            Text label,
            String href,
            String original,
            boolean located,
            boolean first,
            int columns,
            int rows) {}

    private static final double MARGIN_MM = 1.5;
    /** Above the camera's own scale, so that turning the picture upright loses no detail. */
    private static final double OVERSAMPLING = 1.25;

    private static final double MOST_PX_PER_MM = 60;

    static Gallery of(Inspection inspection, Profile profile, @Nullable Reason reason, boolean smallCopies) {
        Box box = profile.geometry().outline().grownBy(MARGIN_MM);
        List<Evidence.Picture> pictures = inspection.summary().picturesKept() || smallCopies
                ? inspection.evidence().pictures()
                : List.of();
        List<MeasuredCell> cells = MeasuredCell.of(inspection.ruling(), profile);
        Reason.Closeup closeup = reason == null ? null : reason.closeup();
        Optional<Evidence.Picture> first = closeup == null
                ? pictures.stream()
                        .filter(picture -> !picture.isSide())
                        .reduce((earlier, later) -> later)
                        .or(() -> pictures.stream().findFirst())
                : inspection.evidence().picture(closeup.pattern());
        return new Gallery(
                box,
                profile.geometry(),
                pictures.stream()
                        .map(picture -> slide(
                                inspection.summary().id(),
                                picture,
                                box,
                                first.equals(Optional.of(picture)),
                                profile.inks().size()))
                        .toList(),
                cells,
                closeup != null
                        && closeup.flaws().isEmpty()
                        && cells.stream().anyMatch(cell -> cell.pattern() == closeup.pattern() && cell.isAtFault()));
    }

    private static Slide slide(UUID id, Evidence.Picture picture, Box box, boolean first, int inks) {
        TestPattern pattern = picture.pattern();
        Pose pose = picture.pose();
        String original = PictureLinks.original(id, picture.name());
        boolean even = pose != null && !picture.isSide() && pattern != TestPattern.CHECKER;
        return new Slide(
                picture.name(),
                picture.isSide() ? new Text("side light", "侧光") : pattern.label(),
                pose == null
                        ? original
                        : PictureLinks.upright(
                                id,
                                picture.name(),
                                box,
                                Math.min(MOST_PX_PER_MM, Math.ceil(OVERSAMPLING / pose.mmPerPx(box)))),
                original,
                pose != null,
                first,
                !even ? 0 : pattern == TestPattern.BARS_V ? inks : 1,
                pattern == TestPattern.BARS_H ? inks : 1);
    }
}
