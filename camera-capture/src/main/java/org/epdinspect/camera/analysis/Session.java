package org.epdinspect.camera.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epdinspect.camera.flaw.Cover;
import org.epdinspect.camera.flaw.Tape;
import org.epdinspect.camera.flaw.ZoneAScan;
import org.epdinspect.camera.flaw.ZoneBScan;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.SideLamp;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.camera.screen.Shorts;
import org.epdinspect.camera.screen.ShownPicture;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** The analysis of one module, for one thread at a time. It holds nothing that needs closing. */
public final class Session {
    /** Two exposures differ by more than this in their noise alone, even after heavy compression. */
    private static final double MIN_NOISE = 0.01;

    /** No pixel grid is sharper than this many pixels, whatever a camera's sharpening makes of an edge. */
    private static final double MIN_BLUR_PX = 0.45;

    /** With more blur, sound single pixels no longer alternate clearly. Raising it fails modules for a soft lens. */
    private static final double MAX_CHECKER_BLUR_PITCHES = 0.47;

    /** How far from the tape's edge its shine reaches. Raising it counts dust beside the edge against the module. */
    private static final double TAPE_SHINE_MM = 0.25;

    private final Profile profile;
    private final Locator locator;
    private final @Nullable CalibratedNest nest;
    private final @Nullable FormCheck forms;
    private final StageTimes watch = new StageTimes();
    private final Map<TestPattern, Exposure> pictures = new EnumMap<>(TestPattern.class);
    private final Set<TestPattern> examined = EnumSet.noneOf(TestPattern.class);
    private final List<DisplayFault> displayFaults = new ArrayList<>();
    private int shrink = 1;
    private @Nullable Alignment alignment;
    private @Nullable Exposure side;

    Session(Profile profile, Locator locator, @Nullable CalibratedNest nest) {
        this.profile = profile;
        this.locator = locator;
        this.nest = nest;
        this.forms = nest == null ? null : nest.newFormCheck();
    }

    /** Takes each of the profile's patterns once, and does all that can be done before the next one comes. */
    public void add(TestPattern pattern, Photo photo) {
        if (!profile.patterns().contains(pattern) || pictures.containsKey(pattern)) {
            throw new IllegalArgumentException(pattern + " is not a pattern that " + profile + " still needs");
        }
        try (Mats mats = new Mats()) {
            WorkingPicture decoded = decode(pattern.label(), photo, mats);
            Exposure picture = watch.time(Stage.DEVELOP, () -> locator.develop(pattern, decoded));
            pictures.forEach((earlier, other) -> {
                if (picture.noiseAgainst(other) < MIN_NOISE && !picture.isPlain()) {
                    throw Faults.repeated(earlier, pattern);
                }
            });
            explaining(() -> watch.run(Stage.LOCATE, () -> locator.add(pattern, picture)));
            Usability.requireColour(profile, pattern, picture);
            if (Bands.of(profile, pattern).size() == 1 && !picture.isGrey()) {
                watch.run(Stage.DEVELOP, () -> picture.keepFineColour(decoded.bgr(), aroundInk(pattern, picture)));
            }
            pictures.put(pattern, picture);
        }
        explaining(() -> watch.time(Stage.LOCATE, locator::alignment).ifPresent(this::examine));
    }

    /** Takes the photo of the black pattern under the side light, at any time after the one under the main lamp. */
    public void addSide(Photo photo) {
        Exposure black = pictures.get(TestPattern.BLACK);
        if (black == null || side != null) {
            throw new IllegalStateException("The side-light photo comes once, after the black one");
        }
        try (Mats mats = new Mats()) {
            WorkingPicture decoded = decode(SideLamp.LABEL, photo, mats);
            Exposure picture = watch.time(Stage.DEVELOP, () -> locator.develop(TestPattern.BLACK, decoded));
            SideLamp.share(black, picture);
            side = picture;
        }
    }

    /** Ends the session. A module that shows a wrong picture has only that measured. */
    public Analysis finish() {
        for (TestPattern pattern : profile.patterns()) {
            if (!pictures.containsKey(pattern) && !pattern.isOptional()) {
                throw Faults.missing(pattern);
            }
        }
        Alignment aligned = Objects.requireNonNull(alignment);
        Tape tape = displayFaults.isEmpty() && isSharp(aligned) ? findTape(aligned) : Tape.NONE;
        Alignment bare = watch.time(Stage.ZONE_A, () -> aligned.withEach(tape::removedFrom));
        explaining(() -> watch.run(Stage.PICTURE, () -> requireSoundPictures(bare, tape)));
        Measurements measured = Measurements.NONE.with(Check.PICTURE);
        if (displayFaults.isEmpty()) {
            measured = tape.reportedIn(measure(bare, cover(aligned, tape), tape, measured));
        }
        // A shift also puts wrong ink on the other patterns, which says nothing more.
        if (displayFaults.stream().anyMatch(fault -> fault.kind() == DisplayFault.Kind.SHIFTED_PICTURE)) {
            displayFaults.removeIf(fault -> fault.kind() == DisplayFault.Kind.WRONG_PICTURE);
        }
        for (DisplayFault fault : displayFaults) {
            measured = measured.with(fault);
        }
        Map<TestPattern, Pose> poses = new EnumMap<>(TestPattern.class);
        aligned.shots()
                .forEach((pattern, shot) -> poses.put(pattern, shot.pose().scaled(shrink)));
        return new Analysis(measured, poses, watch.times());
    }

    private WorkingPicture decode(Text name, Photo photo, Mats mats) {
        WorkingPicture decoded = watch.time(Stage.DECODE, () -> WorkingPicture.of(photo, name, mats));
        shrink = decoded.shrink();
        if (forms != null) {
            forms.note(name, decoded.form());
        }
        return decoded;
    }

    /** Pixels that span the active area. Without a calibration its place is not known yet. */
    private List<Point> aroundInk(TestPattern pattern, Exposure picture) {
        return locator instanceof NestLocator located
                ? Pose.corners(profile.geometry().activeArea().grownBy(1)).stream()
                        .map(located.roughShot(pattern).pose()::toPixel)
                        .toList()
                : List.of(new Point(0, 0), new Point(picture.width(), picture.height()));
    }

    private void explaining(Runnable check) {
        if (forms == null) {
            check.run();
        } else {
            forms.explaining(check);
        }
    }

    private void examine(Alignment aligned) {
        alignment = aligned;
        List<Shot> fresh = aligned.shots().values().stream()
                .filter(shot -> shot.pattern() != TestPattern.CHECKER && examined.add(shot.pattern()))
                .toList();
        watch.run(
                Stage.PICTURE,
                () -> fresh.forEach(shot -> ShownPicture.faultOf(profile, shot).ifPresent(displayFaults::add)));
    }

    /** Glare can look like a wrong picture, so it is ruled out first. A wrong picture is wrong under any lamp. */
    private void requireSoundPictures(Alignment aligned, Tape tape) {
        double faintestL = nest == null ? 2 * profile.minContrastL() : 0;
        GlareCheck.require(
                profile.geometry().activeArea(),
                aligned.shot(TestPattern.BLACK),
                aligned.shot(TestPattern.WHITE),
                faintestL,
                !displayFaults.isEmpty(),
                tape);
        aligned.shots().values().forEach(shot -> Usability.requireUnclipped(profile, shot, nest != null));
        if (displayFaults.isEmpty()
                ? !isSharp(aligned)
                : aligned.found()
                        && aligned.blurMm() > 2 * locator.maxBlurMm()
                        && !locator.isGlassSharp(aligned.shot(TestPattern.BLACK))) {
            throw Faults.outOfFocus();
        }
        if (displayFaults.isEmpty()) {
            aligned.shots().values().forEach(locator::requireSteadyLamp);
            locator.requireEvenLight(aligned);
        }
    }

    private Tape findTape(Alignment aligned) {
        Shot black = aligned.shot(TestPattern.BLACK);
        Shot white = aligned.shot(TestPattern.WHITE);
        return watch.time(Stage.ZONE_A, () -> Tape.find(profile.geometry(), black, white, blurMm(aligned)));
    }

    private Cover cover(Alignment aligned, Tape tape) {
        Exposure picture = side;
        return picture == null
                ? Cover.NONE
                : watch.time(
                        Stage.ZONE_A,
                        () -> Cover.of(
                                profile.geometry(),
                                aligned.shot(TestPattern.BLACK),
                                picture,
                                blurMm(aligned),
                                mm -> tape.onEdge(mm, TAPE_SHINE_MM)));
    }

    /** A zone whose search was cut short keeps its flaws and counts as not checked, so the module cannot pass. */
    private Measurements measure(Alignment aligned, Cover cover, Tape tape, Measurements before) {
        ZoneAScan scan = new ZoneAScan(
                profile, blurMm(aligned), nest == null ? null : nest.optics().colour(), cover);
        ZoneAScan.Result zoneA = watch.time(Stage.ZONE_A, () -> {
            aligned.shots().values().forEach(scan::add);
            return scan.result();
        });
        Measurements measured = (zoneA.complete() ? before.with(Check.ZONE_A) : before).withFlaws(zoneA.flaws());
        if (pictures.containsKey(TestPattern.CHECKER)) {
            displayFaults.addAll(watch.time(Stage.PICTURE, () -> shorts(aligned, zoneA.flaws())));
            measured = measured.with(Check.SHORTS);
        }
        CalibratedNest known = nest;
        if (known == null) {
            return measured.withFlaws(tape.sorted(zoneA.flaws(), scan));
        }
        Shot white = aligned.shot(TestPattern.WHITE);
        ZoneBScan zoneB =
                watch.time(Stage.ZONE_B, () -> new ZoneBScan(profile, known.border(), white, blurMm(aligned)));
        ZoneAScan.Result both = watch.time(Stage.ZONE_B, () -> zoneB.resultWith(zoneA.flaws()));
        Measurements withFlaws = (both.complete() ? measured.with(Check.ZONE_B) : measured)
                .withFlaws(tape.sorted(both.flaws().stream().map(cover::sorted).toList(), scan));
        return watch.time(
                        Stage.COLOUR,
                        () -> ColourReadings.addTo(
                                tape.maskedIfCreased(withFlaws),
                                profile,
                                known.optics().colour(),
                                aligned.shots().values()))
                .withFlaws(withFlaws.flaws())
                .withExterior(zoneB.exterior());
    }

    private List<DisplayFault> shorts(Alignment aligned, List<Flaw> flaws) {
        List<DisplayFault> faults = Shorts.find(profile.geometry(), aligned.shot(TestPattern.CHECKER), flaws);
        if (!faults.isEmpty()
                && aligned.blurMm()
                        > MAX_CHECKER_BLUR_PITCHES * profile.geometry().pitchXMm()) {
            throw Faults.outOfFocus();
        }
        return faults;
    }

    private boolean isSharp(Alignment aligned) {
        return aligned.found() && aligned.blurMm() <= locator.maxBlurMm();
    }

    private double blurMm(Alignment aligned) {
        double mmPerPx = aligned.shot(TestPattern.BLACK)
                .pose()
                .mmPerPx(profile.geometry().activeArea());
        return Math.max(aligned.blurMm(), MIN_BLUR_PX * mmPerPx);
    }
}
