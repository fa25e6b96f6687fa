package org.epdinspect.service.station;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.driver.Refresh;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.cycle.Brake;
import org.epdinspect.service.cycle.Cycle;
import org.epdinspect.service.cycle.Gauge;
import org.epdinspect.service.cycle.Seat;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A nest lent for work that is not production. Nothing done here is recorded. Calls block and take turns, and an abort
 * of the nest ends the one under way.
 */
public final class Reservation implements AutoCloseable {
    private final Nest nest;
    private final Calibrations calibrations;
    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable Brake underWay;
    private @Nullable Fault ended;
    private boolean closed;

    Reservation(Nest nest, Calibrations calibrations) {
        this.nest = nest;
        this.calibrations = calibrations;
    }

    public String nest() {
        return nest.fixture.name();
    }

    /** A whole cycle. A station fault is an ERROR in the answer; a nest without a valid calibration is a {@code Refusal}. */
    public Capture inspect(Profile profile, String serial) {
        try {
            return inTurn(brake -> {
                Gauge gauge = calibrations.gauge(nest.fixture, profile);
                Seat seat = nest.fixture.seat(profile, serial);
                return brake.settle(brake.guard(() -> Cycle.run(seat, gauge, null, nest)));
            });
        } catch (StationFault fault) {
            return Capture.error(fault.fault());
        }
    }

    /** One refresh, after which the module is asleep and unpowered. Throws {@code StationFault}. */
    public void show(Profile profile, String serial, TestPattern pattern) {
        guarded(() -> refresh(nest.fixture.seat(profile, serial), pattern, 1, 1));
    }

    /** Shows and photographs every pattern of the cycle, and needs no calibration. Throws {@code StationFault}. */
    public Map<TestPattern, Photo> captureSet(Profile profile, String serial) {
        return captureSet(profile, serial, side -> {});
    }

    /** The same, and hands over the side-light photo if the nest takes one. */
    @Internal
    public Map<TestPattern, Photo> captureSet(Profile profile, String serial, Consumer<Photo> side) {
        return guarded(() -> {
            Seat seat = nest.fixture.seat(profile, serial);
            Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
            for (TestPattern pattern : profile.patterns()) {
                if (!seat.camera().offers(pattern)) {
                    continue;
                }
                refresh(seat, pattern, photos.size() + 1, profile.patterns().size());
                photos.put(pattern, seat.camera().capture(pattern));
                if (pattern == TestPattern.BLACK) {
                    seat.camera().captureSide().ifPresent(side);
                }
            }
            return photos;
        });
    }

    /** A module as it was left, without power or a refresh. Throws {@code StationFault}. */
    public Photo photograph(Profile profile, String serial, TestPattern showing) {
        return photograph(profile, new Subject.RestingModule(serial, showing));
    }

    public Photo photograph(Profile profile, Subject subject) {
        return guarded(() -> nest.fixture.photograph(profile, subject));
    }

    /** Any other work with the nest's devices. Throws {@code StationFault}. */
    @Internal
    public <T> T use(Function<Fixture, T> work) {
        return guarded(() -> work.apply(nest.fixture));
    }

    /** Ends any call under way, and gives the nest back to production. */
    @Override
    public void close() {
        stop(PanelFaults.aborted().fault());
        turn.lock();
        try {
            if (!closed) {
                closed = true;
                nest.takeBack();
            }
        } finally {
            turn.unlock();
        }
    }

    /** False if no call is under way. */
    synchronized boolean abort(Fault why) {
        return underWay != null && underWay.pull(why);
    }

    /** Aborts this call and every later one. */
    synchronized void stop(Fault why) {
        ended = ended == null ? why : ended;
        abort(why);
    }

    boolean awaitRest(long nanos) throws InterruptedException {
        boolean resting = turn.tryLock(nanos, TimeUnit.NANOSECONDS);
        if (resting) {
            turn.unlock();
        }
        return resting;
    }

    private Refresh refresh(Seat seat, TestPattern pattern, int step, int steps) {
        nest.reached(pattern, step, steps, seat.refreshTime().multipliedBy(steps - step + 1));
        return seat.panel().show(seat.profile().frame(pattern));
    }

    private <T> T guarded(Supplier<T> work) {
        return inTurn(brake -> brake.guard(work));
    }

    private <T> T inTurn(Function<Brake, T> work) {
        turn.lock();
        try {
            Brake brake = begin();
            try {
                return work.apply(brake);
            } finally {
                end();
                nest.rest();
            }
        } finally {
            turn.unlock();
        }
    }

    private synchronized Brake begin() {
        if (ended != null) {
            throw new StationFault(ended);
        }
        underWay = new Brake();
        return underWay;
    }

    private synchronized void end() {
        underWay = null;
    }
}
