package org.epdinspect.service.guide;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.calibration.ReferenceCheck;
import org.epdinspect.service.nest.PiView;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.nest.Subject;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.Reservation;
import org.jspecify.annotations.Nullable;

/** One calibration in the making. It holds its nest until it is closed, and any target may be taken again. */
final class Guide implements AutoCloseable {

    private static final int THUMBNAIL_SIDE_PX = 240;

    private final Reservation nest;
    private final PiView.@Nullable Trial cameraTrial;
    private final Profile profile;
    private final String startedBy;
    private final Clock clock;
    private final Map<Step, String> thumbnails = new ConcurrentHashMap<>();
    private final AtomicInteger stepsUnderWay = new AtomicInteger();
    private volatile Board board;
    private volatile @Nullable Photo checkerboard;
    private volatile @Nullable Photo flat;
    private volatile @Nullable Map<TestPattern, Photo> reference;
    private volatile @Nullable Photo side;
    private volatile @Nullable CameraValues cameraValues;
    private volatile Subject inView;
    private volatile Instant lastUsed;

    Guide(Reservation nest, @Nullable PiView cameraToSet, Profile profile, String startedBy, Clock clock) {
        this.nest = nest;
        this.cameraTrial = cameraToSet == null ? null : cameraToSet.beginTrial(profile.id());
        this.profile = profile;
        this.startedBy = startedBy;
        this.clock = clock;
        this.board = CheckerboardSheet.boardFor(profile);
        this.inView = new Subject.PrintedBoard(board);
        this.lastUsed = clock.instant();
    }

    public String nest() {
        return nest.nest();
    }

    public Profile profile() {
        return profile;
    }

    public String startedBy() {
        return startedBy;
    }

    public Board board() {
        return board;
    }

    /** Whether the guide finds the camera's values, which it must before any target is taken. */
    public boolean setsCamera() {
        return cameraTrial != null;
    }

    public @Nullable CameraValues cameraValues() {
        return cameraValues;
    }

    /** A JPEG in Base64; null until the target is taken. */
    public @Nullable String thumbnail(Step step) {
        return thumbnails.get(step);
    }

    public List<Step> missing() {
        return Stream.of(Step.values())
                .filter(step -> !thumbnails.containsKey(step))
                .toList();
    }

    /** Watching the live view does not count, or a forgotten browser would hold the nest for ever. */
    Instant lastUsed() {
        return lastUsed;
    }

    /** Empty while a step has the camera. */
    Optional<LiveView> view() {
        return stepsUnderWay.get() > 0
                ? Optional.empty()
                : Optional.of(LiveView.of(nest.photograph(profile, inView), setsCamera()));
    }

    /** Puts bars on the module in the nest, to set the exposure by. A Pi camera is then set on them. */
    void showBars() {
        step(() -> {
            nest.show(profile, SimulatedLine.REFERENCE, TestPattern.BARS_V);
            inView = new Subject.RestingModule(SimulatedLine.REFERENCE, TestPattern.BARS_V);
            if (cameraTrial != null) {
                CameraValues found = cameraTrial.find(() -> nest.photograph(profile, inView));
                if (!found.equals(cameraValues)) {
                    forgetTargets();
                }
                cameraValues = found;
            }
        });
    }

    void takeCheckerboard(Board printed) {
        take(() -> {
            checkerboard = keep(Step.CHECKERBOARD, nest.photograph(profile, new Subject.PrintedBoard(printed)));
            board = printed;
        });
        inView = new Subject.FlatCard();
    }

    void takeFlat() {
        take(() -> flat = keep(Step.FLAT, nest.photograph(profile, new Subject.FlatCard())));
        inView = new Subject.RestingModule(SimulatedLine.REFERENCE, TestPattern.WHITE);
    }

    void takeReference() {
        take(() -> {
            Map<TestPattern, Photo> photos = nest.captureSet(profile, SimulatedLine.REFERENCE, photo -> side = photo);
            keep(Step.REFERENCE, Objects.requireNonNull(photos.get(TestPattern.BARS_V)));
            reference = photos;
        });
    }

    /** A poor target is a {@code StationFault}, after which the guide goes on. */
    Calibration calibrate(Map<Ink, Lab> referenceColours) {
        lastUsed = clock.instant();
        Photo card = flat;
        Photo squares = checkerboard;
        Map<TestPattern, Photo> module = reference;
        if (card == null || squares == null || module == null) {
            throw Refusal.conflict(
                    "target-missing",
                    "Photograph the {0} first.",
                    "请先拍摄{0}。",
                    missing().stream().findFirst().orElse(Step.REFERENCE).label());
        }
        if (!referenceColours.keySet().equals(Set.copyOf(profile.inks()))) {
            throw new BadInput(
                    "Give the reference module's colours for exactly these inks: {0}.",
                    "请给出参考模组以下各色的色值：{0}。", profile.inks().stream().map(Ink::id).collect(Collectors.joining(", ")));
        }
        return ReferenceCheck.calibrate(
                profile, new Targets(card, squares, board, module, referenceColours).withSide(side), clock.instant());
    }

    @Override
    public void close() {
        if (cameraTrial != null) {
            cameraTrial.close();
        }
        nest.close();
    }

    private Photo keep(Step step, Photo photo) {
        thumbnails.put(step, LiveView.base64(ModuleViews.thumbnail(photo, THUMBNAIL_SIDE_PX)));
        return photo;
    }

    /** They were taken with other camera values. */
    private void forgetTargets() {
        thumbnails.clear();
        checkerboard = null;
        flat = null;
        reference = null;
    }

    private void take(Runnable target) {
        if (setsCamera() && cameraValues == null) {
            throw Refusal.conflict(
                    "camera-not-set",
                    "Set the camera first: seat a good module and show the bars on it.",
                    "请先设置相机：放入一件良品模组并在其上显示条纹。");
        }
        step(target);
    }

    private void step(Runnable work) {
        lastUsed = clock.instant();
        stepsUnderWay.incrementAndGet();
        try {
            work.run();
        } finally {
            stepsUnderWay.decrementAndGet();
        }
    }
}
