package org.epdinspect.service.station;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.cycle.CaptureCopies;
import org.epdinspect.service.cycle.Cycle;
import org.epdinspect.service.cycle.CycleFaults;
import org.epdinspect.service.cycle.Daemons;
import org.epdinspect.service.cycle.Gauge;
import org.epdinspect.service.cycle.Seat;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.WipeRule;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.NestStatus.State;
import org.jboss.logging.Logger;

/** Takes one nest's units from its queue to their stored results, on a thread of its own. */
final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Duration BUTTON_PATIENCE = Duration.ofMinutes(10);
    private static final Duration STORE_AGAIN_AFTER = Duration.ofSeconds(2);
    private static final Text NOT_STORED = new Text(
            "The result cannot be stored. Free disk space or repair the disk; the nest keeps the result and tries again.",
            "结果无法保存。请释放磁盘空间或修复磁盘；工位会保留结果并重试。");

    final Nest nest;

    private final Calibrations calibrations;
    private final ReseatRule reseatRule;
    private final WipeRule wipeRule;
    private final Recorder recorder;
    private final ExecutorService thread;
    private final Semaphore presses = new Semaphore(0);

    Worker(Nest nest, Calibrations calibrations, ReseatRule reseatRule, WipeRule wipeRule, Recorder recorder) {
        this.nest = nest;
        this.calibrations = calibrations;
        this.reseatRule = reseatRule;
        this.wipeRule = wipeRule;
        this.recorder = recorder;
        this.thread = Executors.newSingleThreadExecutor(Daemons.named("nest-" + nest.fixture.name()));
        nest.fixture.onButton(presses::release);
    }

    void submit(Unit unit) {
        nest.enqueue(unit);
        try {
            thread.execute(() -> nest.advance().ifPresent(this::process));
        } catch (RejectedExecutionException stopping) {
            abort(unit, CycleFaults.STOPPED);
        }
    }

    /** False if the unit's verdict is past stopping. */
    boolean abort(Unit unit, Fault why) {
        if (!nest.dequeue(unit)) {
            return unit.brake.pull(why);
        }
        try {
            unit.result.complete(recorder.finish(unit.summary.id(), Capture.error(why)));
        } catch (RuntimeException e) {
            LOG.errorf(e, "The abort of inspection %s is not stored yet", unit.summary.id());
            unit.result.completeExceptionally(notStored());
            storeLater(unit, Capture.error(why));
        }
        nest.tell();
        return true;
    }

    /** Its lot cannot be closed while its record is open. A station that is stopping leaves it to the next start. */
    private void storeLater(Unit unit, Capture capture) {
        try {
            thread.execute(() -> {
                Optional<Inspection> stored = store(unit, capture);
                if (nest.status().state() == State.BLOCKED) {
                    nest.finish(stored.orElse(null));
                }
            });
        } catch (RejectedExecutionException stopping) {
            LOG.warnf("Inspection %s stays open until the next start", unit.summary.id());
        }
    }

    void stop() {
        thread.shutdown();
        nest.units().forEach(unit -> unit.brake.pull(CycleFaults.STOPPED));
        nest.reservation().ifPresent(reservation -> reservation.stop(CycleFaults.STOPPED));
    }

    boolean awaitStop(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        Optional<Reservation> reservation = nest.reservation();
        return thread.awaitTermination(patience.toNanos(), TimeUnit.NANOSECONDS)
                && (reservation.isEmpty() || reservation.get().awaitRest(deadline - System.nanoTime()));
    }

    private void process(Unit unit) {
        if (thread.isShutdown()) {
            unit.brake.pull(CycleFaults.STOPPED);
        }
        Capture capture;
        try {
            capture = reseatRule.apply(unit.summary, unit.profile, inspect(unit));
            capture = wipeRule.apply(unit.summary, unit.profile, capture);
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            capture = Capture.error(CycleFaults.of(failure));
        }
        Inspection stored = store(unit, unit.brake.settle(capture)).orElse(null);
        nest.fixture.signal(stored == null ? Verdict.ERROR : stored.signal());
        nest.finish(stored);
        if (stored != null) {
            unit.result.complete(stored);
        }
    }

    private Capture inspect(Unit unit) {
        Fixture fixture = nest.fixture;
        if (fixture.loading() == Fixture.Loading.BY_BUTTON) {
            unit.brake.guard(this::awaitButton);
        }
        fixture.signal(null);
        if (calibrations.mustCalibrateItself(fixture, unit.profile)) {
            unit.brake.raise();
            nest.enter(State.CALIBRATING, null);
        }
        Gauge gauge = calibrations.gauge(fixture, unit.profile);
        Seat seat = fixture.seat(unit.profile, unit.summary.serial());
        long waitedMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - unit.queuedNanos);

        Capture capture = unit.brake.guard(() -> Cycle.run(seat, gauge, unit.failedChecklistItems, nest));
        return CaptureCopies.withStage(capture, "queue", waitedMillis);
    }

    /** A press from before the unit was announced was not meant for it. */
    private boolean awaitButton() {
        presses.drainPermits();
        nest.enter(State.WAITING, null);
        try {
            if (presses.tryAcquire(BUTTON_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                return true;
            }
        } catch (InterruptedException aborted) {
            throw PanelFaults.aborted();
        }
        throw new StationFault(
                "not-started",
                Text.of(
                        "The start button was not pressed within {0} minutes.",
                        "{0} 分钟内未按下启动按钮。", BUTTON_PATIENCE.toMinutes()),
                new Text("Scan the module again, seat it and press the button.", "请重新扫描模组，放好后按下按钮。"));
    }

    /** No other unit runs here while a result is not on disk. If the station stops meanwhile, its next start closes the record. */
    private Optional<Inspection> store(Unit unit, Capture capture) {
        while (true) {
            try {
                return Optional.of(recorder.finish(unit.summary.id(), capture, unit.wiped));
            } catch (RuntimeException | OutOfMemoryError e) {
                nest.fixture.signal(Verdict.ERROR);
                nest.enter(State.BLOCKED, NOT_STORED);
                unit.result.completeExceptionally(notStored());
            }
            if (thread.isShutdown()) {
                return Optional.empty();
            }
            LockSupport.parkNanos(STORE_AGAIN_AFTER.toNanos());
        }
    }

    private static Refusal notStored() {
        return new Refusal(Refusal.Kind.NO_SPACE, "not-stored", NOT_STORED);
    }
}
