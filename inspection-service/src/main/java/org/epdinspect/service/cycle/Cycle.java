package org.epdinspect.service.cycle;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Inspects one module. {@link Panel} leaves it asleep and unpowered on every way out of each call, so nothing here can
 * skip that. Interrupting the thread aborts the cycle.
 */
public final class Cycle {
    private final Seat seat;
    private final Gauge gauge;
    private final Progress progress;
    private final CycleTimes times = new CycleTimes();
    private final Electrical electrical = new Electrical();
    private final Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
    private final long startNanos = System.nanoTime();
    private @Nullable Photo side;

    private Cycle(Seat seat, Gauge gauge, Progress progress) {
        this.seat = seat;
        this.gauge = gauge;
        this.progress = progress;
    }

    /**
     * Never throws: whatever goes wrong is an ERROR with the photos taken so far.
     *
     * @param failedChecklistItems null if the operator did not go through the checklist
     */
    public static Capture run(Seat seat, Gauge gauge, @Nullable List<String> failedChecklistItems, Progress progress) {
        Cycle cycle = new Cycle(seat, gauge, progress);
        try {
            return cycle.inspect(failedChecklistItems);
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            return cycle.error(CycleFaults.of(failure));
        }
    }

    private Capture inspect(@Nullable List<String> failedChecklistItems) {
        Analysis analysis;
        try (BackgroundAnalysis background = new BackgroundAnalysis(gauge.analyzer(), times)) {
            times.time("question", seat.panel()::question).ifPresent(electrical::note);
            Runnable photographLast = () -> {};
            for (TestPattern pattern : seat.profile().patterns()) {
                show(pattern, photographLast);
                photographLast = () -> photographFor(background, pattern);
            }
            long settling = System.nanoTime();
            seat.panel().settle();
            times.add("refresh", System.nanoTime() - settling);
            photographLast.run();
            report(null);
            analysis = times.time("measure", background::finish);
        }
        analysis.stageTimes().forEach((stage, time) -> times.add("analysis-" + Json.name(stage), time.toNanos()));

        Measurements seen = electrical.addTo(analysis.measurements());
        Measurements measured = failedChecklistItems == null ? seen : seen.withChecklist(failedChecklistItems);
        Judgement judgement = times.time("judge", () -> Judge.judge(seat.profile(), measured));
        return capture(measured, judgement, null, analysis.poses());
    }

    /** Each pattern is photographed just before the next refresh, so that waking the chip falls into the settle time. */
    private void show(TestPattern pattern, Runnable photographLast) {
        Runnable lastLook = () -> times.leaveOut("refresh", () -> {
            photographLast.run();
            report(pattern);
            seat.camera().expect(pattern);
        });
        electrical.note(times.time(
                "refresh", () -> seat.panel().change(seat.profile().frame(pattern), lastLook)));
    }

    /** The side photo is taken while black stands, so that it costs no refresh. */
    private void photographFor(BackgroundAnalysis background, TestPattern pattern) {
        background.raiseFault();
        if (seat.camera().offers(pattern)) {
            background.add(pattern, photograph(pattern));
        }
        if (pattern == TestPattern.BLACK) {
            side = times.time("capture", seat.camera()::captureSide).orElse(null);
            Optional.ofNullable(side).ifPresent(background::addSide);
        }
    }

    private Photo photograph(TestPattern pattern) {
        Photo photo = times.time("capture", () -> seat.camera().capture(pattern));
        photos.put(pattern, photo);
        return photo;
    }

    /** From the second pattern on, the pace so far is a better guide than the datasheet. */
    private void report(@Nullable TestPattern pattern) {
        int steps = seat.profile().patterns().size();
        int done = pattern == null ? steps : seat.profile().patterns().indexOf(pattern);
        Duration each = done == 0 ? seat.refreshTime() : Duration.ofNanos((System.nanoTime() - startNanos) / done);
        progress.reached(pattern, Math.min(done + 1, steps), steps, each.multipliedBy(steps - done));
    }

    private Capture error(Fault fault) {
        Fault told = PanelFaults.isContact(fault.code()) ? lookIntoNest(fault) : fault;
        return capture(Measurements.NONE, Judgement.ERROR, told, Map.of());
    }

    /**
     * On the wires an empty nest looks like a dead chip, and only the chip may be held against a serial. So a contact
     * fault stands only with a photo that has a module in it.
     */
    private Fault lookIntoNest(Fault contact) {
        List<TestPattern> patterns = seat.profile().patterns();
        Photo photo;
        try {
            photo = photograph(patterns.stream()
                    .filter(next -> !photos.containsKey(next) && seat.camera().offers(next))
                    .findFirst()
                    .orElseThrow());
        } catch (RuntimeException blind) {
            return CycleFaults.of(blind);
        }
        try (BackgroundAnalysis look = new BackgroundAnalysis(gauge.analyzer(), times)) {
            look.add(patterns.get(0), photo);
            look.catchUp();
            return contact;
        } catch (StationFault seen) {
            return seen.fault().code().equals(CycleFaults.EMPTY_NEST) ? CycleFaults.nobodyThere(contact) : contact;
        }
    }

    private Capture capture(
            Measurements measured, Judgement judgement, @Nullable Fault fault, Map<TestPattern, Pose> poses) {
        times.add("cycle", System.nanoTime() - startNanos);
        return new Capture(
                measured,
                judgement,
                fault,
                photos,
                poses,
                gauge.calibrationId(),
                electrical.chipFields(),
                times.millis(),
                side);
    }
}
