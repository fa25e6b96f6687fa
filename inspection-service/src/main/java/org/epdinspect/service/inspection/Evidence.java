package org.epdinspect.service.inspection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.locate.Pose;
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

    public static final int FORMAT = 1;

    /** {@code pose} is absent if the module was not found in it. */
    public record Picture(
            TestPattern pattern,
            String extension,
            String sha256,
            @Nullable Pose pose) {}

    public Optional<Picture> picture(TestPattern pattern) {
        return pictures.stream().filter(picture -> picture.pattern() == pattern).findFirst();
    }
}
