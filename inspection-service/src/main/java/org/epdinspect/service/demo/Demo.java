package org.epdinspect.service.demo;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.SampleData;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.jboss.logging.Logger;

/** Fills the demo with its sample lots while the server already answers. One thread stores, and the others render. */
@Singleton
public final class Demo {
    private static final Logger LOG = Logger.getLogger(Demo.class);
    private static final int THREADS = 3;
    private static final int STOP_SECONDS = 10;

    private final LotWriter writer;
    private final Station station;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final SampleData sampleData;
    private final Event<SampleProof> proof;

    Demo(LotWriter writer, Station station, SampleData sampleData, Event<SampleProof> proof) {
        this.sampleData = sampleData;
        this.proof = proof;
        this.station = station;
        this.writer = writer;
    }

    /** Whether sample lots are still to come. */
    public boolean isFilling() {
        return sampleData.isArriving();
    }

    void start(@Observes StartupEvent event, RunMode mode) {
        if (mode == RunMode.DEMO) {
            sampleData.setArriving(true);
            threads.execute(this::fill);
        }
    }

    void stop(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) ShutdownEvent event)
            throws InterruptedException {
        threads.shutdownNow();
        threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    }

    private void fill() {
        try {
            Studio studio = new Studio();
            List<List<Future<Capture>>> orders =
                    SampleLot.ALL.stream().map(lot -> order(studio, lot)).toList();
            for (int i = 0; i < orders.size() && !threads.isShutdown(); i++) {
                List<Capture> rendered = new ArrayList<>();
                for (Future<Capture> order : orders.get(i)) {
                    rendered.add(order.get());
                }
                writer.write(SampleLot.ALL.get(i), rendered);
            }
            proof.fire(new SampleProof(
                    Profiles.builtIn().get(SampleLot.MAIN_MODEL),
                    station.nests().stream().map(NestStatus::name).toList()));
            sampleData.setArriving(false);
            // A simulated nest would otherwise calibrate itself while the first scan waits.
            station.nests()
                    .forEach(nest ->
                            station.calibration(nest.name(), Profiles.builtIn().get(SampleLot.MAIN_MODEL)));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | RuntimeException e) {
            if (!threads.isShutdown()) {
                LOG.error("The demo's sample lots could not be made", e);
            }
        } finally {
            sampleData.setArriving(false);
            threads.shutdown();
        }
    }

    private List<Future<Capture>> order(Studio studio, SampleLot lot) {
        Profile profile = Profiles.builtIn().get(lot.model());
        List<Future<Capture>> orders = new ArrayList<>();
        for (SampleLot.Rendered kind : lot.rendered()) {
            long seed = 100L * lot.daysAgo() + orders.size();
            orders.add(threads.submit(() -> studio.render(profile, kind, seed)));
        }
        return orders;
    }
}
