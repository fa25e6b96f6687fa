package org.epdinspect.service.station;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.cycle.Cycle;
import org.epdinspect.service.cycle.Daemons;
import org.epdinspect.service.cycle.Gauge;
import org.epdinspect.service.cycle.Progress;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.SimulatedLine;

/** Runs units through the whole cycle on simulated nests, with no database. */
public final class SimulatedLot {
    /** A unit's result beside the truth that it was rendered from. */
    public record Trial(String serial, String nest, SimulatedModule module, Capture capture) {
        /** Near a limit, a good gauge may give either of two verdicts. */
        public boolean agrees() {
            return module.acceptableVerdicts().contains(capture.judgement().verdict());
        }
    }

    /** A line's own share of rejects would leave a short run with none. */
    private static final int SEEDED_EVERY = 3;

    private final Profile profile;
    private final SimulatedLine line;
    private final Gauge gauge;
    private final List<ModuleKind> kinds = new ArrayList<>(List.of(ModuleKind.values()));

    /** Calibrates, which takes seconds. */
    public SimulatedLot(Profiles profiles, Profile profile, long seed) {
        this.profile = profile;
        this.line = new SimulatedLine(() -> profiles, seed, Clock.systemUTC());
        Calibration calibration = Calibrator.calibrate(profile, line.targets(profile), Instant.now());
        this.gauge = new Gauge(calibration.id(), new Analyzer(profile, calibration));
        kinds.remove(ModuleKind.CLEAN);
        Collections.shuffle(kinds, new Random(seed));
    }

    /** Each nest takes the next unit as soon as it is free. The listener gets the results in order, on the caller's thread. */
    public void run(int units, int nests, boolean realTime, Consumer<Trial> listener) {
        ExecutorService threads = Executors.newFixedThreadPool(nests, Daemons.named("nest"));
        try (Fixtures fixtures =
                Fixtures.simulated(line, nests, model -> realTime ? model.chip().refreshTime() : Duration.ZERO)) {
            Queue<Fixture> free = new ConcurrentLinkedQueue<>(fixtures.all());
            Deque<CompletableFuture<Trial>> underWay = new ArrayDeque<>();
            for (int number = 1; number <= units; number++) {
                String serial = serial(number);
                underWay.add(CompletableFuture.supplyAsync(() -> inspect(serial, free), threads));
                // Each result holds its photos, so only a few may wait their turn.
                if (underWay.size() >= 2 * nests) {
                    listener.accept(underWay.remove().join());
                }
            }
            underWay.forEach(trial -> listener.accept(trial.join()));
        } finally {
            threads.shutdownNow();
        }
    }

    private Trial inspect(String serial, Queue<Fixture> free) {
        Fixture nest = free.remove();
        try {
            Capture capture = Cycle.run(nest.seat(profile, serial), gauge, null, Progress.UNWATCHED);
            return new Trial(serial, nest.name(), line.module(profile, serial), capture);
        } finally {
            free.add(nest);
        }
    }

    private String serial(int number) {
        String plain = String.format(Locale.ROOT, "SIM-%04d", number);
        return number % SEEDED_EVERY != 0
                ? plain
                : plain + "-"
                        + kinds.get(number / SEEDED_EVERY % kinds.size()).name().replace('_', '-');
    }
}
