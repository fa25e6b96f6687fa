package org.epdinspect.camera.analysis;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Optics;
import org.epdinspect.camera.colour.NestLight;
import org.epdinspect.camera.flaw.BorderLook;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.ModuleFinder;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;

/** A calibration made ready for use. Immutable, and shared by all sessions. */
final class CalibratedNest {
    private final Calibration calibration;
    private final Optics optics;
    private final Developer developer;
    private final ModuleFinder finder;
    private final ToDoubleFunction<Point> landmarks;
    private final BorderLook border;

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
        ToDoubleFunction<Point> luma = optics.landmarks().luma(optics.geometry());
        double white = optics.white().luma();
        this.landmarks = mm -> luma.applyAsDouble(mm) / white;
        this.border = new BorderLook(optics.border(), landmarks);
    }

    FormCheck newFormCheck() {
        return new FormCheck(calibration.pictureBits());
    }

    Optics optics() {
        return optics;
    }

    BorderLook border() {
        return border;
    }

    /** The reference module's reflectance around its active area, softened; NaN on its tab and its cable. */
    double reflectance(Point mm) {
        return landmarks.applyAsDouble(mm);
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

    Optional<NestLight.Lamp> lamp(TestPattern pattern, Exposure picture, Pose pose) {
        return light(pattern).lamp(picture, pose, optics.geometry().outline());
    }

    /** The light at one place on the nest, as a multiple of the lamp's in that picture; NaN where it is not known. */
    double lightOnNest(Shot shot, Point mm) {
        double lamp = shot.lamp().luma() / optics.white().luma();
        return light(shot.pattern()).levelAt(shot.picture(), shot.pose().toPixel(mm)) / lamp;
    }

    /** A pattern that the profile gained after calibration is compared with the bars, which scatter as much light. */
    private NestLight light(TestPattern pattern) {
        return Objects.requireNonNull(
                optics.nest().getOrDefault(pattern, optics.nest().get(TestPattern.BARS_V)));
    }
}
