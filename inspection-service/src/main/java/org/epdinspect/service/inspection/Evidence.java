package org.epdinspect.service.inspection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/** What the machine measured and concluded. It is stored once, as JSON, and never changes. */
public record Evidence(
        int format,
        String softwareVersion,
        @Nullable String calibrationId,
        Measurements measurements,
        Judgement judgement,
        @Nullable Fault fault,
        List<Picture> pictures,
        Map<String, String> chip,
        Map<String, Long> stageMillis) {

    public static final int FORMAT = 2;

    /**
     * @param pose absent if the module was not found in it
     * @param side present, and true, for the picture under the side light
     */
    public record Picture(
            TestPattern pattern,
            String extension,
            String sha256,
            @Nullable Pose pose,
            @Nullable Boolean side) {
        /** Under the main lamp. */
        public Picture(TestPattern pattern, String extension, String sha256, @Nullable Pose pose) {
            this(pattern, extension, sha256, pose, null);
        }

        public boolean isSide() {
            return side != null && side;
        }

        /** In file names and routes: the pattern's id, or {@code side}. */
        public String name() {
            return isSide() ? CaptureFolder.SIDE : pattern.id();
        }
    }

    /** Under the main lamp. */
    public Optional<Picture> picture(TestPattern pattern) {
        return named(pattern.id());
    }

    /** By {@link Picture#name}, in any letter case and with {@code _} for {@code -}. */
    public Optional<Picture> named(String name) {
        return pictures.stream()
                .filter(picture -> picture.name().equalsIgnoreCase(name.replace('_', '-')))
                .findFirst();
    }
}
