package org.epdinspect.service.plant;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Postgres;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;

/**
 * {@code bin/benchmark IntakeBenchmark [RESULTS]}: two stations empty a backlog of results without pictures into a
 * freshly started plant server on PostgreSQL, through their real outboxes.
 */
public final class IntakeBenchmark {
    private static final int STATIONS = 2;

    private IntakeBenchmark() {}

    public static void main(String[] args) throws Exception {
        int results = args.length > 0 ? Integer.parseInt(args[0]) : 20_000;
        Path home = Files.createTempDirectory("epd-intake");
        List<Records> stations = new ArrayList<>();
        try (Postgres postgres = new Postgres();
                RunningServer plant = new RunningServer(home.resolve("plant"), postgres.newDatabase("plant"))) {
            for (int i = 0; i < STATIONS; i++) {
                stations.add(withBacklog(home, "line-" + i, results));
            }
            PlantSettings link = new PlantSettings(plant.address(), plant.token(Role.STATION), null);
            long start = System.nanoTime();
            for (Records station : stations) {
                station.outbox.connect(
                        new Forwarder(link, station.station, station.inspections, station.pictures),
                        Duration.ofSeconds(1));
            }
            while (stations.stream()
                    .anyMatch(station -> station.outbox.backlog(Forwarder.NAME).waiting() > 0)) {
                Await.pause(Duration.ofMillis(250));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            int stored = plant.as(Role.QA)
                    .get("lots/L")
                    .json()
                    .at("/counts/attempts")
                    .asInt();
            System.out.printf(
                    "%d of %d results stored in %.1f s: %.0f a second%n", stored, results, seconds, stored / seconds);
        } finally {
            stations.forEach(Records::close);
            DurableFiles.deleteTree(home);
        }
    }

    private static Records withBacklog(Path home, String name, int lotSize) {
        Records station = new Records(home.resolve(name), "station: {name: " + name + "}");
        station.lots.open(NewLot.of("L", Captures.MODEL, lotSize), "benchmark");
        Capture flawed = Captures.with(Captures.flaw(FlawKind.SPOT, 0.3, 0.3), Captures.flaw(FlawKind.SPOT, 0.15, 0.1));
        Capture bare = new Capture(
                flawed.measurements(),
                flawed.judgement(),
                null,
                Map.of(),
                Map.of(),
                "benchmark",
                Map.of(),
                flawed.stageMillis());
        for (int i = 0; i < lotSize / STATIONS; i++) {
            station.record("L", name + "-" + i, bare);
        }
        return station;
    }
}
