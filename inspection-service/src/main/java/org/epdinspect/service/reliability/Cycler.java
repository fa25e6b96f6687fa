package org.epdinspect.service.reliability;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.station.Station;
import org.jboss.logging.Logger;

/**
 * Refreshes the samples of operation tests when they are due. All that it needs is in the stored runs, so after a
 * restart it simply goes on.
 */
@Singleton
final class Cycler {
    private static final Logger LOG = Logger.getLogger(Cycler.class);

    /** Neither says anything about the sample. */
    private static final Set<String> INTERRUPTIONS = Set.of("station-stopped", "aborted");

    private record Seat(UUID run, String serial) {}

    private final Station station;
    private final ReliabilityRuns runs;
    private final Shelf<ReliabilityRun> shelf;
    private final Clock clock;
    private final Executor refreshing;
    private final Map<Seat, Reservation> reserved = new HashMap<>();
    private final Set<Seat> busy = ConcurrentHashMap.newKeySet();
    private final Map<Seat, Instant> retryAt = new ConcurrentHashMap<>();

    private boolean stopped;

    @Inject
    Cycler(Station station, ReliabilityRuns runs, UnderTest underTest, Clock clock) {
        this(station, runs, underTest, clock, work -> new Thread(work, "operation-test").start());
    }

    /** A refresh takes many seconds, so the executor should run each on a thread of its own. */
    Cycler(Station station, ReliabilityRuns runs, UnderTest underTest, Clock clock, Executor refreshing) {
        this.station = station;
        this.runs = runs;
        this.shelf = underTest.runs;
        this.clock = clock;
        this.refreshing = refreshing;
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void tick() {
        if (stopped) {
            return;
        }
        // A refresh that ends while the runs are read would look due again.
        Set<Seat> wereBusy = Set.copyOf(busy);
        Set<Seat> wanted = new HashSet<>();
        for (ReliabilityRun run : shelf.open()) {
            if (run.isCycling() && run.simulated() == station.simulated()) {
                for (Sample sample : run.samples()) {
                    Seat seat = new Seat(run.id(), sample.serial());
                    wanted.add(seat);
                    if (!wereBusy.contains(seat)) {
                        serve(run, seat, Objects.requireNonNull(sample.cycling()));
                    }
                }
            }
        }
        for (Seat seat : List.copyOf(reserved.keySet())) {
            if (!wanted.contains(seat) && !busy.contains(seat)) {
                Objects.requireNonNull(reserved.remove(seat)).close();
                retryAt.remove(seat);
            }
        }
    }

    /** The scheduler outlives the database. */
    synchronized void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }

    /** After its last refresh the sample keeps the nest, until a person takes it out of the chamber. */
    private void serve(ReliabilityRun run, Seat seat, Cycling cycling) {
        Reservation nest;
        try {
            nest = reserved.computeIfAbsent(
                    seat, key -> station.reserve(cycling.nest(), run.test().name()));
        } catch (Refusal | BadInput notYet) {
            LOG.debugf("Nest %s is not free for an operation test: %s", cycling.nest(), notYet.getMessage());
            return;
        }
        Instant now = clock.instant();
        boolean complete = Objects.requireNonNull(run.test().patternInterval())
                        .multipliedBy(cycling.refreshes())
                        .compareTo(run.test().duration())
                >= 0;
        if (!complete && !now.isBefore(cycling.dueAt()) && !now.isBefore(retryAt.getOrDefault(seat, now))) {
            busy.add(seat);
            refreshing.execute(() -> refresh(run, seat, nest, cycling, now));
        }
    }

    private void refresh(ReliabilityRun run, Seat seat, Reservation nest, Cycling cycling, Instant now) {
        Duration interval = Objects.requireNonNull(run.test().patternInterval());
        try {
            retryAt.put(seat, now.plus(interval));
            Profile profile = runs.profileOf(run);
            nest.show(profile, seat.serial(), cycling.pattern(profile.inks()));
            store(seat, cycling.refreshed(now, interval));
            retryAt.remove(seat);
        } catch (StationFault fault) {
            if (!INTERRUPTIONS.contains(fault.fault().code()) && cycling.fault() == null) {
                store(seat, cycling.failed(fault.fault()));
            }
        } catch (RuntimeException e) {
            LOG.errorf(e, "The operation test could not refresh %s", seat.serial());
        } finally {
            busy.remove(seat);
        }
    }

    private void store(Seat seat, Cycling progress) {
        shelf.change(
                seat.run(),
                run -> run.isCycling() ? run.with(run.sample(seat.serial()).with(progress)) : run);
    }
}
