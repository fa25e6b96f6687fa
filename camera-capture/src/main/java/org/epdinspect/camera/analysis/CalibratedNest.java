package org.epdinspect.camera.analysis;

import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Optics;
import org.epdinspect.camera.colour.NestLight;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.ModuleFinder;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;

/** A calibration made ready for use. Immutable, and shared by all sessions. */
final class CalibratedNest {
    private final Calibration calibration;
    private final Optics optics;
    private final Developer developer;
    private final ModuleFinder finder;

    CalibratedNest(Profile profile, Calibration calibration) {
        this.calibration = calibration;
        this.optics = calibration.optics();
        if (!calibration.model().equals(profile.id())) {
            throw Faults.otherModel(calibration.model(), profile.id());
        }
        if (!optics.geometry().equals(profile.geometry())
                || optics.colour().reference().size() != profile.inks().size()) {
            throw Faults.otherGeometry();
        }
        this.developer =
                Developer.of(optics.width(), optics.height(), optics.developedMmPerPx(), optics.tone(), optics.flat());
        this.finder = new ModuleFinder(optics.geometry(), optics.landmarks());
    }

    Optics optics() {
        return optics;
    }

    Exposure develop(TestPattern pattern, WorkingPicture picture) {
        if (picture.photoWidth() != calibration.widthPx() || picture.photoHeight() != calibration.heightPx()) {
            throw Faults.otherCamera(
                    pattern,
                    picture.photoWidth(),
                    picture.photoHeight(),
                    calibration.widthPx(),
                    calibration.heightPx());
        }
        Exposure exposure = developer.develop(picture.bgr());
        if (optics.grey() && !exposure.isGrey()) {
            throw Faults.greyCalibration();
        }
        return exposure;
    }

    ModuleFinder.Sighting find(Exposure picture) {
        return finder.find(picture, optics.pose());
    }

    /** A pattern that the profile gained after calibration is compared with the bars, which scatter as much light. */
    Optional<NestLight.Lamp> lamp(TestPattern pattern, Exposure picture, Pose pose) {
        NestLight then = optics.nest().getOrDefault(pattern, optics.nest().get(TestPattern.BARS_V));
        return Objects.requireNonNull(then)
                .lamp(picture, pose, optics.geometry().outline());
    }
}
