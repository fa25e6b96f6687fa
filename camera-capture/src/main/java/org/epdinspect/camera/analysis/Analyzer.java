package org.epdinspect.camera.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.colour.Colorimeter;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.SideLamp;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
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
                : new Session(profile, new NestLocator(profile, nest), nest);
    }

    /** A whole session at once. Photos of patterns that the profile does not have are ignored. */
    public Analysis analyze(Map<TestPattern, Photo> photos) {
        return analyze(photos, null);
    }

    /** The same with the black pattern's photo under the side light, if the station has one. */
    public Analysis analyze(Map<TestPattern, Photo> photos, @Nullable Photo side) {
        Session session = start();
        for (TestPattern pattern : profile.patterns()) {
            Photo photo = photos.get(pattern);
            if (photo != null) {
                session.add(pattern, photo);
            } else if (!pattern.isOptional()) {
                throw Faults.missing(pattern);
            }
        }
        if (side != null) {
            session.addSide(side);
        }
        return session.finish();
    }

    /** The photos of a saved capture set, each named for its pattern. */
    public Map<TestPattern, Photo> read(Path folder) {
        return new CaptureFolder(folder).photos(profile.patterns());
    }

    /** A saved capture set's photo under the side light, if it has one. */
    public Optional<Photo> readSide(Path folder) {
        return new CaptureFolder(folder).side();
    }

    /** The side light as a share of the main lamp, from two photos of any one scene. It needs no module. */
    @Internal
    public static double sideShare(Photo main, Photo side) {
        return SideLamp.share(plain(main, TestPattern.BLACK.label()), plain(side, SideLamp.LABEL));
    }

    private static Exposure plain(Photo photo, Text name) {
        try (Mats mats = new Mats()) {
            WorkingPicture picture = WorkingPicture.of(photo, name, mats);
            return Developer.plain(picture.width(), picture.height()).develop(picture.bgr());
        }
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
