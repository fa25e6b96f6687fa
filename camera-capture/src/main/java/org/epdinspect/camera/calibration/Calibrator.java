package org.epdinspect.camera.calibration;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.epdinspect.camera.flaw.BorderMap;
import org.epdinspect.camera.flaw.Tape;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.FlatField;
import org.epdinspect.camera.light.SideLamp;
import org.epdinspect.camera.light.ToneCurve;
import org.epdinspect.camera.locate.ActiveAreaFinder;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Landmarks;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.locate.Survey;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;

/** Makes calibrations. A poor target is a {@code StationFault} with the reason; a wrong value is a {@code BadInput}. */
public final class Calibrator {
    private final Profile profile;
    private final Targets targets;
    private final Box active;
    private final Requirements require;
    private final WorkingPicture flat;

    private Calibrator(Profile profile, Targets targets, Mats mats) {
        this.profile = profile;
        this.targets = targets;
        this.active = profile.geometry().activeArea();
        this.require = new Requirements(profile);
        require.complete(targets);
        this.flat = WorkingPicture.of(targets.flat(), Refusals.FLAT, mats);
    }

    /** From {@code calibration.json}, the pictures {@code flat} and {@code checkerboard}, and {@code reference/}. */
    public static Calibration fromFolder(Path folder, Profiles profiles, Instant now) {
        return withFolder(folder, profiles, (profile, targets) -> calibrate(profile, targets, now));
    }

    /** Hands such a folder's profile and targets to another way of calibrating. */
    @Internal
    public static Calibration withFolder(
            Path folder, Profiles profiles, BiFunction<Profile, Targets, Calibration> calibrate) {
        TargetFolder saved = new TargetFolder(folder);
        Profile profile = saved.profile(profiles);
        return calibrate.apply(profile, saved.targets(profile));
    }

    public static Calibration calibrate(Profile profile, Targets targets, Instant now) {
        try (Mats mats = new Mats()) {
            return Calibration.of(
                    new Calibrator(profile, targets, mats).file(now).pack());
        }
    }

    private CalibrationFile file(Instant now) {
        Exposure card = GreyCard.checked(flat);
        BoardView board =
                withPicture(targets.checkerboard(), Refusals.BOARD, p -> BoardView.of(p.bgr(), targets.board()));
        double mmPerPx = board.pose().mmPerPx(board.area());
        ToneCurve tone = toneCurve(card, board);
        FlatField field = FlatField.of(flat.bgr(), tone, mmPerPx);
        Developer developer = Developer.of(flat.width(), flat.height(), mmPerPx, tone, field);
        Alignment alignment = locate(developer, board);
        require.sharp(alignment);
        Tape tape = Tape.find(
                profile.geometry(),
                alignment.shot(TestPattern.BLACK),
                alignment.shot(TestPattern.WHITE),
                alignment.blurMm());
        ReferenceModule reference =
                new ReferenceModule(profile, alignment.withEach(tape::removedFrom), targets.referenceColours());
        Shot black = reference.shot(TestPattern.BLACK);
        Residuals residuals = new Residuals(
                board.residualMm(),
                100 * board.scaleError(black.pose(), active),
                reference.unevenness(tape.reportedIn(Measurements.NONE).flaws()),
                reference.colour().barsDeltaE());
        require.small(residuals);
        List<Text> remarks = new ArrayList<>();
        Photo side = targets.side();
        if (side != null) {
            double share =
                    SideLamp.share(black.picture(), withPicture(side, SideLamp.LABEL, p -> developer.develop(p.bgr())));
            remarks.add(Text.of(
                    "Side light: {0} % of the main lamp on flat surfaces",
                    "侧光：平面处为主光源的 {0}%", Math.round(100 * share)));
        }
        Shot white = reference.shot(TestPattern.WHITE);
        BorderMap border = BorderMap.of(profile.geometry(), white);
        require.edgeShows(border);
        Optics optics = new Optics(
                profile.geometry(),
                flat.width(),
                flat.height(),
                black.picture().isGrey(),
                alignment.blurMm(),
                mmPerPx,
                tone,
                field,
                black.pose(),
                Landmarks.of(profile.geometry(), black.picture(), black.pose(), reference.white()),
                reference.white(),
                reference.nest(),
                reference.colour(),
                border);
        remarks.addAll(BorderRemarks.of(profile, border, white, alignment.blurMm()));
        String createdAt = now.truncatedTo(ChronoUnit.MILLIS).toString();
        return new CalibrationFile(
                CalibrationFile.FORMAT,
                profile.id(),
                createdAt,
                flat.photoWidth(),
                flat.photoHeight(),
                residuals,
                optics,
                remarks,
                flat.form().bits());
    }

    private ToneCurve toneCurve(Exposure card, BoardView board) {
        Developer plain = Developer.plain(flat.width(), flat.height());
        Map<TestPattern, Shot> shots = locate(plain, board).shots();
        shots.values().forEach(require::wellTaken);
        Exposure squares = withPicture(targets.checkerboard(), Refusals.BOARD, p -> plain.develop(p.bgr()));
        ToneCurve tone = new ToneFit(card, squares, board)
                .curve(
                        Objects.requireNonNull(shots.get(TestPattern.BLACK)),
                        Objects.requireNonNull(shots.get(TestPattern.WHITE)),
                        active,
                        reflectance(Ink.WHITE) / reflectance(Ink.BLACK));
        require.plausible(tone);
        return tone;
    }

    private double reflectance(Ink ink) {
        return Objects.requireNonNull(targets.referenceColours().get(ink)).reflectance();
    }

    private Alignment locate(Developer developer, BoardView board) {
        Map<TestPattern, Exposure> pictures = new EnumMap<>(TestPattern.class);
        for (TestPattern pattern : profile.patterns()) {
            Photo photo = targets.reference().get(pattern);
            if (photo != null) {
                pictures.put(pattern, withPicture(photo, pattern.label(), p -> developer.develop(p.bgr())));
            }
        }
        Pose rough =
                ActiveAreaFinder.find(profile, pictures, board.pose().lens()).orElseThrow(require::notFound);
        Alignment alignment = Survey.of(profile, pictures, board.inPlane(rough, active), true);
        require.located(alignment, pictures.size());
        return alignment;
    }

    /** Decodes a photo for as long as one step needs it, so that only two are in memory at a time. */
    private <T> T withPicture(Photo photo, Text name, Function<WorkingPicture, T> step) {
        try (Mats mats = new Mats()) {
            WorkingPicture picture = WorkingPicture.of(photo, name, mats);
            require.sameSize(flat, picture, name);
            return step.apply(picture);
        }
    }
}
