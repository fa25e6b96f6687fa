package org.epdinspect.camera.analysis;

import java.nio.file.Path;
import java.util.Map;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Measures modules of one model. Thread-safe. */
public final class Analyzer {
    public Analyzer(Profile profile, @Nullable Calibration calibration) {}

    public Session start() {
        return new Session();
    }

    public Analysis analyze(Map<TestPattern, Photo> photos) {
        return start().finish();
    }

    public Map<TestPattern, Photo> read(Path folder) {
        return Map.of();
    }

    public Map<Ink, Lab> colours(TestPattern bars, Photo photo) {
        return start().finish().measurements().optical();
    }
}
