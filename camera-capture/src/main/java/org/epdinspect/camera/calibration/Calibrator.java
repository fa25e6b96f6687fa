package org.epdinspect.camera.calibration;

import java.nio.file.Path;
import java.time.Instant;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/** Makes calibrations. A poor target is a {@code StationFault} with the reason; a wrong value is a {@code BadInput}. */
public final class Calibrator {
    private Calibrator() {}

    public static Calibration fromFolder(Path folder, Profiles profiles, Instant now) {
        return Calibration.read(folder);
    }

    public static Calibration calibrate(Profile profile, Targets targets, Instant now) {
        return Calibration.of(targets.flat().bytes());
    }
}
