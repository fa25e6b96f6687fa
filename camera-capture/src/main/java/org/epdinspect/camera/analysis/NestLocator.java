package org.epdinspect.camera.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.colour.NestLight;
import org.epdinspect.camera.flaw.GlassCut;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.ModuleFinder;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.locate.Tracker;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** With a calibration: finds the module by its landmarks, follows it from picture to picture, and watches the lamp. */
final class NestLocator implements Locator {
    private static final List<TestPattern> ALIGNED_BY =
            List.of(TestPattern.BLACK, TestPattern.BARS_H, TestPattern.BARS_V);

    /** The ink's edges are sought this far from where the landmarks put them. Higher lets dead lines pass for edges. */
    private static final double LANDMARK_ERROR_MM = 0.45;

    /** The camera has moved from this change of scale by the landmarks, which give it to about 0.5 %. */
    private static final double MAX_ROUGH_STRETCH = 0.025;

    /** The same by the ink's edges, which give it to 0.02 %. Higher accepts a camera that has moved further. */
    private static final double MAX_STRETCH = 0.012;

    /** The same for a change of shape, at the module's corners. */
    private static final double MAX_WARP_MM = 0.2;

    /** No nest gives a module this much play. Higher measures where the grey card was not checked. */
    private static final double MAX_SHIFT_MM = 7;

    private static final double MAX_TURN_DEGREES = 9;

    /** This much of the glass's edge may lie outside the picture. Higher leaves chips there unseen. */
    private static final double VIEW_PLAY_MM = 0.3;

    /** The lamp's change up to this share is corrected. Higher trusts the tone curve further for colour. */
    private static final double MAX_DRIFT = 0.08;

    /** The share by which one end may get more light than the middle. Higher lets the lamp make a module uneven. */
    private static final double MAX_TILT = 0.04;

    /** Beyond this share not even the inks can be told apart safely. Higher blames a module for a dim lamp. */
    private static final double GROSS_DRIFT = 0.4;

    /** The share of the glass that is blown at any lamp level, and under a lamp that has grown brighter. */
    private static final double GROSS_CLIPPING = 0.5;

    private static final double SOME_CLIPPING = 0.1;

    /** A picture is blurred if its edges have less than this share of their steepness. Higher refuses more shake. */
    private static final double MIN_SHARPNESS = 0.65;

    /** The blur may grow by this factor, or by the next length. Higher sizes small flaws less exactly. */
    private static final double MAX_BLUR_GROWTH = 1.4;

    /** This serves a very sharp lens. */
    private static final double BLUR_PLAY_MM = 0.02;

    private final Profile profile;
    private final CalibratedNest nest;
    private final Map<TestPattern, Shot> shots = new EnumMap<>(TestPattern.class);
    private final Map<TestPattern, NestLight.Lamp> lamps = new EnumMap<>(TestPattern.class);
    private @Nullable Tracker tracker;
    private @Nullable Pose latest;
    private @Nullable Alignment alignment;

    NestLocator(Profile profile, CalibratedNest nest) {
        this.profile = profile;
        this.nest = nest;
    }

    @Override
    public Exposure develop(TestPattern pattern, WorkingPicture picture) {
        return nest.develop(pattern, picture);
    }

    @Override
    public void add(TestPattern pattern, Exposure picture) {
        Pose pose =
                tracker == null || latest == null ? find(pattern, picture) : follow(tracker, latest, pattern, picture);
        latest = pose;
        NestLight.Lamp lamp = nest.lamp(pattern, picture, pose).orElseThrow(Faults::outOfView);
        Shot shot = new Shot(pattern, picture, pose, nest.optics().white().times(lamp.level()));
        if (picture.isGrey()) {
            shot = shot.withLamp(shot.lamp().greyed());
        }
        if (!shot.shows(nest.optics().border().glass().grownBy(-VIEW_PLAY_MM))) {
            throw Faults.outOfView();
        }
        requireGrosslyRightLight(shot, lamp);
        lamps.put(pattern, lamp);
        shots.put(pattern, shot);
    }

    /** As found by the landmarks, to about 0.1 mm. */
    Shot roughShot(TestPattern pattern) {
        return Objects.requireNonNull(shots.get(pattern));
    }

    @Override
    public Optional<Alignment> alignment() {
        if (alignment == null && shots.keySet().containsAll(ALIGNED_BY)) {
            alignment = align();
        }
        return Optional.ofNullable(alignment).map(found -> found.appliedTo(shots));
    }

    /**
     * Dead lines all round the picture, or noise, put the ink's edges where a moved camera would. The glass tells the two
     * apart: it follows the camera, and a bad module cannot change it.
     */
    private Alignment align() {
        Alignment byInk = Alignment.of(profile, shots, LANDMARK_ERROR_MM, true);
        if (isAsCalibrated(byInk)) {
            return byInk;
        }
        double asCalibrated = new GlassCut(nest.border(), roughShot(TestPattern.BLACK)).misfitMm();
        double asTheInkSays = new GlassCut(nest.border(), byInk.shot(TestPattern.BLACK)).misfitMm();
        if (Double.isNaN(asCalibrated) || asTheInkSays <= asCalibrated) {
            double warp = 2 * byInk.warpMm() / profile.geometry().activeArea().heightMm();
            throw Faults.cameraMoved(100 * (Math.abs(byInk.stretch()) > MAX_STRETCH ? byInk.stretch() : warp));
        }
        Alignment unscaled = Alignment.unscaled(profile, shots, LANDMARK_ERROR_MM);
        return isAsCalibrated(unscaled) ? unscaled : Alignment.none(shots, byInk.blurMm());
    }

    private static boolean isAsCalibrated(Alignment alignment) {
        return Math.abs(alignment.stretch()) <= MAX_STRETCH && alignment.warpMm() <= MAX_WARP_MM;
    }

    @Override
    public boolean isGlassSharp(Shot shot) {
        return new GlassCut(nest.border(), roughShot(shot.pattern())).sharpness() >= MIN_SHARPNESS;
    }

    @Override
    public void requireEvenLight(Alignment aligned) {
        new ShadowCheck(profile.geometry(), nest).require(aligned);
    }

    /** The unit's own blur is measured and corrected for, so some more than at calibration does no harm. */
    @Override
    public double maxBlurMm() {
        return Math.max(MAX_BLUR_GROWTH * nest.optics().blurMm(), nest.optics().blurMm() + BLUR_PLAY_MM);
    }

    @Override
    public void requireSteadyLamp(Shot shot) {
        NestLight.Lamp lamp = Objects.requireNonNull(lamps.get(shot.pattern()));
        if (!(drift(lamp) <= MAX_DRIFT)) {
            throw Faults.lampDrift(100 * drift(lamp));
        }
        if (!(lamp.tilt() <= MAX_TILT)) {
            throw Faults.lampDrift(200 * lamp.tilt());
        }
    }

    private Pose find(TestPattern pattern, Exposure picture) {
        ModuleFinder.Sighting sighting = nest.find(picture);
        Shot seen = new Shot(pattern, picture, sighting.pose(), Rgb.ONE);
        if (sighting.isPartOfModule() && !seen.shows(profile.geometry().activeArea())) {
            throw whyNotSeen(pattern, picture, Faults.outOfView());
        }
        if (!sighting.isModule()) {
            throw whyNotSeen(pattern, picture, Faults.emptyNest());
        }
        if (Math.abs(sighting.scale() - 1) > MAX_ROUGH_STRETCH) {
            throw whyNotSeen(pattern, picture, Faults.cameraMoved(100 * (sighting.scale() - 1)));
        }
        if (sighting.shiftMm() > MAX_SHIFT_MM || Math.abs(sighting.turnDegrees()) > MAX_TURN_DEGREES) {
            throw seen.shows(profile.geometry().outline())
                    ? Faults.displaced(sighting.shiftMm(), sighting.turnDegrees())
                    : Faults.outOfView();
        }
        tracker = new Tracker(profile.geometry(), picture, sighting.pose());
        return sighting.pose();
    }

    /** A module that was nudged between two pictures is found again. */
    private Pose follow(Tracker from, Pose before, TestPattern pattern, Exposure picture) {
        Tracker.Track track = from.follow(picture, before);
        if (!track.isHeld()) {
            track = from.follow(picture, nest.find(picture).pose());
        }
        if (!track.isHeld()) {
            boolean there = nest.find(picture).isModule() && track.sharpness() < MIN_SHARPNESS;
            throw whyNotSeen(pattern, picture, there ? Faults.outOfFocus() : Faults.moduleMoved(pattern));
        }
        if (track.sharpness() < MIN_SHARPNESS || track.sharpness() > 1 / MIN_SHARPNESS) {
            throw whyNotSeen(pattern, picture, Faults.outOfFocus());
        }
        return track.pose();
    }

    /** Too much or too little light hides a module too, and has another cure. */
    private StationFault whyNotSeen(TestPattern pattern, Exposure picture, StationFault otherwise) {
        Pose expected = nest.optics().pose();
        nest.lamp(pattern, picture, expected)
                .ifPresent(lamp -> requireGrosslyRightLight(new Shot(pattern, picture, expected, Rgb.ONE), lamp));
        return otherwise;
    }

    private void requireGrosslyRightLight(Shot shot, NestLight.Lamp lamp) {
        Box glass = profile.geometry().outline();
        if (shot.blownShare(glass) > GROSS_CLIPPING
                || (lamp.level().luma() > 1 + MAX_DRIFT && shot.blownShare(glass) > SOME_CLIPPING)) {
            throw Faults.clipping(shot.pattern());
        }
        if (!(drift(lamp) <= GROSS_DRIFT)) {
            throw Faults.lampDrift(100 * drift(lamp));
        }
    }

    private static double drift(NestLight.Lamp lamp) {
        Rgb off = lamp.level().minus(Rgb.ONE);
        return Math.max(Math.abs(off.green()), Math.max(Math.abs(off.red()), Math.abs(off.blue())));
    }
}
