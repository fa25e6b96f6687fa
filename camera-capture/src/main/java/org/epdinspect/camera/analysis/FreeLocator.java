package org.epdinspect.camera.analysis;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.ActiveAreaFinder;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Distortion;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.locate.Survey;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;

/** Without a calibration: the active area is what changes between the pictures, and its known size gives the scale. */
final class FreeLocator implements Locator {

    /** The sigma of the blur. Higher sizes flaws in pictures that cannot hold them to the guard band. */
    private static final double MAX_BLUR_MM = 0.11;

    /** This much must be in view around the active area, to find its edges by. */
    private static final double RING_MM = 0.5;

    private final Profile profile;
    private final Map<TestPattern, Exposure> pictures = new EnumMap<>(TestPattern.class);

    FreeLocator(Profile profile) {
        this.profile = profile;
    }

    @Override
    public Exposure develop(TestPattern pattern, WorkingPicture picture) {
        if (pictures.values().stream().anyMatch(p -> p.width() != picture.width() || p.height() != picture.height())) {
            throw Faults.mixedSizes(pattern);
        }
        return Developer.plain(picture.width(), picture.height()).develop(picture.bgr());
    }

    @Override
    public void add(TestPattern pattern, Exposure picture) {
        pictures.put(pattern, picture);
    }

    @Override
    public Optional<Alignment> alignment() {
        if (!profile.patterns().stream().allMatch(pattern -> pattern.isOptional() || pictures.containsKey(pattern))) {
            return Optional.empty();
        }
        Exposure black = Objects.requireNonNull(pictures.get(TestPattern.BLACK));
        Distortion lens = Distortion.none(black.width(), black.height());
        Pose rough = ActiveAreaFinder.find(profile, pictures, lens)
                .or(() -> ActiveAreaFinder.findBlank(profile, pictures, lens))
                .orElseThrow(
                        () -> ActiveAreaFinder.changesAtBorder(pictures) ? Faults.outOfView() : Faults.emptyNest());
        Alignment alignment = Survey.of(profile, pictures, rough, false);
        for (TestPattern pattern : pictures.keySet()) {
            Shot shot = alignment.shots().get(pattern);
            if (shot == null) {
                throw Faults.moduleMoved(pattern);
            }
            if (!shot.shows(profile.geometry().activeArea().grownBy(RING_MM))) {
                throw Faults.outOfView();
            }
        }
        return Optional.of(alignment);
    }

    @Override
    public double maxBlurMm() {
        return MAX_BLUR_MM;
    }

    @Override
    public void requireSteadyLamp(Shot shot) {
        // There is no light to compare with, and no colour is measured.
    }

    @Override
    public boolean isGlassSharp(Shot shot) {
        return false;
    }

    @Override
    public void requireEvenLight(Alignment aligned) {
        // Without a grey card the light is uneven anyway, and no uniformity is measured.
    }
}
