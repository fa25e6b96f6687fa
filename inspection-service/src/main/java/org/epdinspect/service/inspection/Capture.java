package org.epdinspect.service.inspection;

import java.util.Map;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/**
 * What a cycle hands over to be stored.
 *
 * @param fault present exactly if the verdict is ERROR; if none is given, the judgement's own is taken
 * @param chip what the chip said of itself, where reads are wired
 * @param stageMillis how long each stage took
 * @param side the black pattern under the side light, where the nest has one
 */
public record Capture(
        Measurements measurements,
        Judgement judgement,
        @Nullable Fault fault,
        Map<TestPattern, Photo> photos,
        Map<TestPattern, Pose> poses,
        @Nullable String calibrationId,
        Map<String, String> chip,
        Map<String, Long> stageMillis,
        @Nullable Photo side) {

    public Capture {
        fault = fault == null ? judgement.fault().orElse(null) : fault;
    }

    /** Without a side-light photo. */
    public Capture(
            Measurements measurements,
            Judgement judgement,
            @Nullable Fault fault,
            Map<TestPattern, Photo> photos,
            Map<TestPattern, Pose> poses,
            @Nullable String calibrationId,
            Map<String, String> chip,
            Map<String, Long> stageMillis) {
        this(measurements, judgement, fault, photos, poses, calibrationId, chip, stageMillis, null);
    }

    public Capture withSide(@Nullable Photo photo) {
        return new Capture(measurements, judgement, fault, photos, poses, calibrationId, chip, stageMillis, photo);
    }

    /** An ERROR that has nothing else to show. */
    public static Capture error(Fault fault) {
        return new Capture(Measurements.NONE, Judgement.ERROR, fault, Map.of(), Map.of(), null, Map.of(), Map.of());
    }
}
