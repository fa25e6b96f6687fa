package org.epdinspect.service.station;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.cycle.Progress;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.NestStatus.State;
import org.jspecify.annotations.Nullable;

/** Who has one nest and what it is doing. Listeners are told of changes outside its lock. */
final class Nest implements Progress {
    private record Step(@Nullable TestPattern pattern, int number, int of, long endNanos) {
        static final Step NONE = new Step(null, 0, 0, 0);

        int secondsLeft() {
            return of == 0 ? 0 : (int) Math.ceil(Math.max(0, endNanos - System.nanoTime()) / 1e9);
        }
    }

    final Fixture fixture;

    private final Consumer<NestStatus> listener;
    private final Object telling = new Object();
    private final Deque<Unit> queue = new ArrayDeque<>();

    /** Starts that have been promised a place here and are still being checked. */
    private int promised;

    private @Nullable Unit current;
    private @Nullable Reservation reservation;
    private State state = State.IDLE;
    private Step step = Step.NONE;
    private @Nullable Text note;
    private @Nullable Inspection last;
    private boolean signalling;

    Nest(Fixture fixture, Consumer<NestStatus> listener) {
        this.fixture = fixture;
        this.listener = listener;
    }

    /** A unit that is about to begin counts as begun, so that nobody takes the nest for finished with it. */
    synchronized NestStatus status() {
        Unit unit = current == null ? queue.peek() : current;
        State told = state;
        Step at = step;
        if (unit != null && state == State.IDLE && fixture.loading() != Fixture.Loading.BY_BUTTON) {
            told = State.SHOWING;
            at = new Step(
                    unit.profile.patterns().get(0), 1, unit.profile.patterns().size(), System.nanoTime());
        }
        return new NestStatus(
                fixture.name(),
                told,
                fixture.simulated(),
                unit == null ? null : unit.summary,
                at.pattern(),
                at.number(),
                at.of(),
                at.secondsLeft(),
                Math.max(0, units().size() - 1),
                note,
                last);
    }

    /** The units that a new one would have to wait for. */
    synchronized int load() {
        return promised + queue.size() + (current == null ? 0 : 1);
    }

    synchronized boolean takesUnits() {
        return reservation == null && state != State.BLOCKED;
    }

    synchronized Refusal busy() {
        Text why = note == null ? new Text("Wait for its verdict.", "请等待其检测结果。") : note;
        return Refusal.conflict("nest-busy", "Nest {0} is busy. {1}", "工位 {0} 正忙。{1}", fixture.name(), why);
    }

    synchronized void promise() {
        promised++;
    }

    synchronized void withdrawPromise() {
        promised--;
    }

    /** Keeps a promise. */
    synchronized void enqueue(Unit unit) {
        promised--;
        queue.add(unit);
    }

    /** False if the unit is not waiting in the queue. */
    synchronized boolean dequeue(Unit unit) {
        return queue.remove(unit);
    }

    /** Makes the first unit of the queue the current one. */
    synchronized Optional<Unit> advance() {
        current = queue.poll();
        return Optional.ofNullable(current);
    }

    /** The current unit first. */
    synchronized List<Unit> units() {
        return Stream.concat(Stream.ofNullable(current), queue.stream()).toList();
    }

    synchronized Optional<Reservation> reservation() {
        return Optional.ofNullable(reservation);
    }

    void enter(State next, @Nullable Text why) {
        change(() -> {
            state = next;
            note = why;
            step = Step.NONE;
        });
    }

    @Override
    public void reached(@Nullable TestPattern pattern, int number, int steps, Duration left) {
        change(() -> {
            if (reservation == null) {
                state = pattern == null ? State.MEASURING : State.SHOWING;
            }
            step = new Step(pattern, number, steps, System.nanoTime() + left.toNanos());
        });
    }

    /** Whether the lamps still show the last result. */
    synchronized boolean isSignalling() {
        return signalling;
    }

    /** Another module may lie here now, so the last one's verdict must not shine on it. */
    void clearSignal() {
        fixture.signal(null);
        change(() -> signalling = false);
    }

    void rest() {
        change(() -> step = Step.NONE);
    }

    /** The result is on disk; without one, the station stopped before it could be stored. */
    void finish(@Nullable Inspection stored) {
        change(() -> {
            last = stored;
            signalling = true;
            current = null;
            becomeIdle();
        });
    }

    synchronized void lend(Reservation borrower, Text purpose) {
        if (load() > 0 || !takesUnits()) {
            throw busy();
        }
        reservation = borrower;
        state = State.RESERVED;
        note = purpose;
    }

    void takeBack() {
        change(() -> {
            reservation = null;
            becomeIdle();
        });
    }

    /** The snapshot is taken in turn, so that no listener hears an older state after a newer one. */
    void tell() {
        synchronized (telling) {
            listener.accept(status());
        }
    }

    private void becomeIdle() {
        state = State.IDLE;
        note = null;
        step = Step.NONE;
    }

    private void change(Runnable change) {
        synchronized (this) {
            change.run();
        }
        tell();
    }
}
