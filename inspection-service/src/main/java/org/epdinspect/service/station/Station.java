package org.epdinspect.service.station;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.calibration.StoredCalibration;
import org.epdinspect.service.cycle.CycleFaults;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.WipeRule;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.refusal.Refusal;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** This computer's nests. Each runs on its own, so a fault on one leaves the others at work. */
public final class Station implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Station.class);
    private static final Duration AWAIT_PATIENCE = Duration.ofMinutes(10);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(30);

    private final Fixtures fixtures;
    private final Calibrations calibrations;
    private final Intake intake;
    private final Recorder recorder;
    private final Inspections inspections;
    private final Map<String, Worker> workers = new LinkedHashMap<>();
    private final List<Consumer<NestStatus>> listeners = new CopyOnWriteArrayList<>();
    private boolean closed;

    /** Takes over the fixtures. */
    public Station(
            Fixtures fixtures, Calibrations calibrations, Intake intake, Recorder recorder, Inspections inspections) {
        this.fixtures = fixtures;
        this.calibrations = calibrations;
        this.intake = intake;
        this.recorder = recorder;
        this.inspections = inspections;
        ReseatRule reseatRule = new ReseatRule(inspections);
        for (Fixture fixture : fixtures.all()) {
            workers.put(
                    fixture.name(),
                    new Worker(
                            new Nest(fixture, this::tell),
                            calibrations,
                            reseatRule,
                            new WipeRule(inspections),
                            recorder));
        }
        fixtures.connect()
                .forEach((nest, fault) -> LOG.errorf(
                        "Nest %s cannot work: %s", nest, fault.message().en()));
    }

    /** In the order of the settings file. */
    public List<NestStatus> nests() {
        return allNests().stream().map(Nest::status).toList();
    }

    public NestStatus nest(String name) {
        return worker(name).nest.status();
    }

    public boolean simulated() {
        return fixtures.simulated();
    }

    /** Whether an order must say where its module lies: there are several nests, and none has a start button. */
    public boolean needsNestNamed() {
        return Placement.needsNestNamed(allNests());
    }

    /** The listener must neither block nor use the database. Running the answer unsubscribes it. */
    public Runnable listen(Consumer<NestStatus> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Records the start and returns at once. A refusal, or the fault of a nest that cannot work, records and powers nothing. */
    public Inspection start(Order order) {
        try {
            return begin(order);
        } catch (RuntimeException refused) {
            clearSignals(order.nest());
            throw refused;
        }
    }

    /**
     * For a scan that starts nothing yet: its module may be seated already, under the last one's lamp. This clears the
     * named nest if it is idle or, where none is named, every idle nest.
     */
    @Internal
    public void clearSignals(@Nullable String named) {
        allNests().stream()
                .filter(nest -> named == null || named.equals(nest.fixture.name()))
                .filter(nest -> nest.load() == 0 && nest.isSignalling())
                .forEach(Nest::clearSignal);
    }

    /** A review may change the verdict of a unit that still lies in its nest, under a green lamp. */
    void clearSignalIfOutdated(Inspection reviewed) {
        for (NestStatus nest : nests()) {
            Inspection last = nest.last();
            if (last != null
                    && last.summary().lotId().equals(reviewed.summary().lotId())
                    && last.summary().serial().equals(reviewed.summary().serial())
                    && last.unitVerdict() != reviewed.unitVerdict()) {
                clearSignals(nest.name());
            }
        }
    }

    /** Whether the nest's lamps still show its last result. */
    @Internal
    public boolean isSignalling(String nest) {
        return worker(nest).nest.isSignalling();
    }

    private Inspection begin(Order order) {
        Profile profile = intake.profileOf(order);
        String serial = intake.serialOf(order);
        Intake.checkChecklist(order, profile);
        List<Nest> shut = allNests().stream()
                .filter(nest -> intake.isClosed(nest.fixture.name(), profile, simulated()))
                .toList();
        Worker worker = promiseNest(order.nest(), profile, shut);
        Fixture fixture = worker.nest.fixture;
        Inspection begun;
        try {
            if (worker.nest.load() == 1) {
                worker.nest.clearSignal();
            }
            if (fixtures.line().isEmpty()) {
                fixture.connect();
                calibrations.gauge(fixture, profile);
            }
            Start start = new Start(
                    order.id(),
                    order.lotId(),
                    serial,
                    profile,
                    fixture.name(),
                    order.operator(),
                    simulated(),
                    order.failedChecklistItems() != null);
            intake.admit(start);
            begun = recorder.begin(start);
        } catch (RuntimeException | Error refused) {
            worker.nest.withdrawPromise();
            throw refused;
        }
        worker.submit(new Unit(begun.summary(), profile, order));
        worker.nest.tell();
        return begun;
    }

    /** Waits until the result is stored. After ten minutes it returns the inspection still running. */
    public Inspection await(UUID id) {
        Optional<Unit> unit = pending(id);
        try {
            if (unit.isPresent()) {
                return unit.get().result.get(AWAIT_PATIENCE.toSeconds(), TimeUnit.SECONDS);
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(failed);
        } catch (TimeoutException late) {
            LOG.debugf("Inspection %s is still running", id);
        } catch (InterruptedException stopping) {
            throw stopping();
        }
        return inspections.get(id);
    }

    /** Ends what the nest is doing now. Units in its queue go on. */
    public void abort(String nest, String account) {
        Worker worker = worker(nest);
        Fault why = CycleFaults.abortedBy(account);
        boolean ended = worker.nest
                .reservation()
                .map(lent -> lent.abort(why))
                .orElseGet(() -> worker.nest.units().stream()
                        .findFirst()
                        .map(unit -> worker.abort(unit, why))
                        .orElse(false));
        if (!ended) {
            throw Refusal.conflict("nothing-to-abort", "Nest {0} has nothing to abort.", "工位 {0} 没有可中止的检测。", nest);
        }
    }

    /** Ends an inspection that is running or queued. */
    public void abort(UUID id, String account) {
        Fault why = CycleFaults.abortedBy(account);
        if (!pending(id)
                .map(unit -> worker(unit.summary.nest()).abort(unit, why))
                .orElse(false)) {
            throw Refusal.conflict(
                    "nothing-to-abort",
                    "The inspection of {0} is not running on this station.",
                    "{0} 的检测并未在本工站进行。",
                    inspections.get(id).summary().serial());
        }
    }

    /** The calibration that a cycle would use now, or a {@code Refusal}. A simulated nest calibrates itself. */
    public StoredCalibration calibration(String nest, Profile profile) {
        return calibrations.valid(fixtures.named(nest), profile);
    }

    /** Takes an idle nest out of production until the answer is closed. Operators see the purpose. */
    public Reservation reserve(String name, Text purpose) {
        Nest nest = worker(name).nest;
        Reservation reservation = new Reservation(nest, calibrations);
        synchronized (this) {
            requireOpen();
            nest.lend(reservation, purpose);
        }
        nest.clearSignal();
        return reservation;
    }

    /** Every unit under way or queued is stored as an ERROR, and every module is left asleep and unpowered. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        workers.values().forEach(Worker::stop);
        long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
        try {
            for (Worker worker : workers.values()) {
                if (!worker.awaitStop(Duration.ofNanos(deadline - System.nanoTime()))) {
                    LOG.warnf("Nest %s did not stop in time", worker.nest.fixture.name());
                }
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        } finally {
            fixtures.close();
        }
    }

    private synchronized Worker promiseNest(@Nullable String name, Profile profile, List<Nest> shut) {
        requireOpen();
        fixtures.requireAny();
        Nest nest = name != null
                ? Placement.named(worker(name).nest)
                : Placement.choose(
                        allNests(),
                        candidate -> calibrations.isReady(candidate.fixture, profile) && !shut.contains(candidate));
        nest.promise();
        return worker(nest.fixture.name());
    }

    private void requireOpen() {
        if (closed) {
            throw stopping();
        }
    }

    private static Refusal stopping() {
        return new Refusal(
                Refusal.Kind.UNAVAILABLE, "station-stopping", new Text("The station is shutting down.", "工站正在关闭。"));
    }

    private Optional<Unit> pending(UUID id) {
        return allNests().stream()
                .flatMap(nest -> nest.units().stream())
                .filter(unit -> unit.summary.id().equals(id))
                .findFirst();
    }

    private Worker worker(String name) {
        return Objects.requireNonNull(workers.get(fixtures.named(name).name()));
    }

    private List<Nest> allNests() {
        return workers.values().stream().map(worker -> worker.nest).toList();
    }

    private void tell(NestStatus status) {
        fixtures.named(status.name())
                .busy(status.state() != NestStatus.State.IDLE && status.state() != NestStatus.State.WAITING);
        for (Consumer<NestStatus> listener : listeners) {
            try {
                listener.accept(status);
            } catch (RuntimeException e) {
                LOG.warn("A listener to the nests failed", e);
            }
        }
    }
}
