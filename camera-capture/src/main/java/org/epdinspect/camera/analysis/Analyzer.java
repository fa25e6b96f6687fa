package org.epdinspect.camera.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.colour.Colorimeter;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Measures modules of one model. Thread-safe. Whatever keeps it from measuring is a {@code StationFault}. */
public final class Analyzer {
    private final Profile profile;
    private final @Nullable CalibratedNest nest;

    /** Without a calibration it checks the picture and Zone A only. One for another model is a station fault. */
    public Analyzer(Profile profile, @Nullable Calibration calibration) {
        this.profile = profile;
        this.nest = calibration == null ? null : new CalibratedNest(profile, calibration);
    }

    /** Begins one module. */
    public Session start() {
        return nest == null
                ? new Session(profile, new FreeLocator(profile), null)
                : new Session(profile, new NestLocator(profile, nest), nest.optics());
    }

    /** A whole session at once. Photos of patterns that the profile does not have are ignored. */
    public Analysis analyze(Map<TestPattern, Photo> photos) {
        Session session = start();
        for (TestPattern pattern : profile.patterns()) {
            Photo photo = photos.get(pattern);
            if (photo == null) {
                throw Faults.missing(pattern);
            }
            session.add(pattern, photo);
        }
        return session.finish();
    }

    /** The photos of a saved capture set, each named for its pattern. */
    public Map<TestPattern, Photo> read(Path folder) {
        return new CaptureFolder(folder).photos(profile.patterns());
    }

    /** Every ink's colour, from one photo of a bar pattern. It needs a calibration. */
    public Map<Ink, Lab> colours(TestPattern bars, Photo photo) {
        if (bars != TestPattern.BARS_H && bars != TestPattern.BARS_V) {
            throw new IllegalArgumentException(bars + " does not show every ink");
        }
        if (nest == null) {
            throw Faults.noCalibration();
        }
        NestLocator locator = new NestLocator(profile, nest);
        try (Mats mats = new Mats()) {
            locator.add(bars, locator.develop(bars, WorkingPicture.of(photo, bars.label(), mats)));
        }
        Shot shot = locator.roughShot(bars);
        Usability.requireColour(profile, bars, shot.picture());
        Usability.requireUnclipped(profile, shot, true);
        locator.requireSteadyLamp(shot);
        return new Colorimeter(profile, nest.optics().colour(), shot, List.of()).colours();
    }
}
