package org.epdinspect.service.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.panel.pi.Socket;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlan;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.RunningServer;

/**
 * Times good units from the scan to the pass lamp, on the packaged server with 1, 4 and 8 real nests. It covers HTTP, the
 * SPI bus, the Pi camera's program, the side light, the analysis and storage. The chips refresh in the datasheet's time.
 * The pictures are rendered beforehand, and the camera hands each over at once. Arguments: [UNITS A NEST [NESTS...]].
 */
public final class ThroughputBenchmark {
    private static final double MOST_OVERHEAD_SECONDS = 0.5;
    private static final double LEAST_SPEED_UP_A_NEST = 7.8 / 8;

    /** One operator loads one nest after the other. */
    private static final Duration LOADING = Duration.ofSeconds(1);

    private static final Profile MODEL = EmulatedDevices.MODEL;
    private static final int MAIN_LIGHT = 0;

    /** One scan: the time to its lamp, and what the station recorded of its stages. */
    private record Timed(double seconds, JsonNode stageMillis) {}

    private final StandInPi pi;
    private final Seating module =
            Rig.standard(MODEL).seat(Batch.standard(MODEL).make(ModuleKind.SPECKS, 1), 1);
    private final Map<TestPattern, Photo> photos = module.captureSet();
    private final Photo side = module.sidePhoto();
    private final Map<Integer, Socket> sockets = new ConcurrentHashMap<>();
    private final List<StandInCamera> cameras = new ArrayList<>();
    private final AtomicInteger serials = new AtomicInteger();
    private List<NestPlan> nests;

    private ThroughputBenchmark(StandInPi pi) {
        this.pi = pi;
    }

    public static void main(String[] args) throws IOException {
        int units = args.length > 0 ? Integer.parseInt(args[0]) : 2;
        List<Integer> sizes =
                args.length > 1 ? Stream.of(args).skip(1).map(Integer::valueOf).toList() : List.of(1, 4, 8);
        // Not in the temporary folder, which may be memory and would make storage free.
        Path home = Files.createTempDirectory(Product.ROOT.resolve("inspection-service/target"), "t");
        boolean met;
        try (StandInPi pi = StandInPi.atFullSpeed(home)) {
            ThroughputBenchmark benchmark = new ThroughputBenchmark(pi);
            try (RunningServer server = new RunningServer(pi::host, home, benchmark.wire(home))) {
                met = benchmark.run(server.as(Role.QA), sizes, units);
                server.stop();
            }
            for (StandInCamera camera : benchmark.cameras) {
                camera.close();
            }
        } finally {
            DurableFiles.deleteTree(home);
        }
        System.exit(met ? 0 : 1);
    }

    /** Eight nests on one SPI device and under one pair of lamps, each with a camera of its own. */
    private String wire(Path home) throws IOException {
        StringBuilder settings = new StringBuilder("nests:\n");
        for (int nest = 0; nest < Fixtures.MOST_NESTS; nest++) {
            int index = nest;
            StandInCamera camera = new StandInCamera(
                    home.resolve("" + nest),
                    "imx477",
                    shot -> (pi.kernel.pi.isHigh(MAIN_LIGHT)
                                    ? photos.get(StandInPi.shownOn(sockets.get(index), MODEL))
                                    : side)
                            .bytes());
            cameras.add(camera);
            int pin = 12 + 5 * nest;
            settings.append("""
                    - pins: {reset: %d, busy: %d, power: %d, chipSelect: %d, passLamp: %d, dataCommand: 4, mainLight: 0, sideLight: 1}
                      camera: {pi: {exposureMicros: 8000, redGain: 3, blueGain: 1.5, %s}}
                    """.formatted(pin, pin + 1, pin + 2, pin + 3, pin + 4, camera.settings()));
        }
        nests = NestPlans.from(Settings.parse("settings.yaml", settings.toString()));
        for (int nest = 0; nest < nests.size(); nest++) {
            sockets.put(nest, pi.seat(nests.get(nest), MODEL));
        }
        return settings.toString();
    }

    private boolean run(Api api, List<Integer> sizes, int units) {
        byte[] calibration = Calibrator.calibrate(
                        MODEL,
                        CalibrationKit.of(Rig.standard(MODEL), Batch.standard(MODEL))
                                .targets(),
                        Instant.now())
                .bytes();
        nests.forEach(nest -> api.upload("POST", "nests/" + nest.name() + "/calibrations", Map.of("file", calibration))
                .expect(201));
        api.post("lots", Map.of("lotId", "L1", "model", MODEL.id(), "size", 1000))
                .expect(201);
        double waits = MODEL.chip()
                        .refreshTime()
                        .plus(MODEL.settleTime())
                        .multipliedBy(MODEL.patterns().size())
                        .toMillis()
                / 1000.0;
        var unusedWarmUp = round(api, nests.size(), 1);

        boolean met = true;
        double firstPace = 0;
        for (int size : sizes) {
            List<Timed> timed = round(api, size, units);
            DoubleSummaryStatistics seconds =
                    timed.stream().mapToDouble(Timed::seconds).summaryStatistics();
            double pace = 3600 / seconds.getAverage();
            firstPace = firstPace == 0 ? pace : firstPace;
            double overhead = seconds.getAverage() - waits;
            met &= overhead <= MOST_OVERHEAD_SECONDS && pace / firstPace >= LEAST_SPEED_UP_A_NEST;
            System.out.printf(
                    "%d nest(s), %d units: %.0f units/h, %.2f times one nest; beyond %.1f s of refreshes and settling %.2f s on average, %.2f s at worst%n  mean ms: %s%n",
                    size,
                    timed.size(),
                    size * pace,
                    size * pace / firstPace,
                    waits,
                    overhead,
                    seconds.getMax() - waits,
                    meanStages(timed));
        }
        System.out.printf(
                "Targets: %.1f s on average, and 7.8 times one nest with 8. %s%n",
                MOST_OVERHEAD_SECONDS, met ? "Met." : "MISSED.");
        return met;
    }

    /** Each nest is scanned again as soon as its lamp lights. */
    private List<Timed> round(Api api, int size, int units) {
        List<CompletableFuture<List<Timed>>> running = new ArrayList<>();
        for (NestPlan nest : nests.subList(0, size)) {
            running.add(CompletableFuture.supplyAsync(
                    () -> Stream.generate(() -> scan(api, nest)).limit(units).toList(),
                    task -> new Thread(task).start()));
            Await.pause(LOADING);
        }
        return running.stream().flatMap(nest -> nest.join().stream()).toList();
    }

    private Timed scan(Api api, NestPlan nest) {
        long start = System.nanoTime();
        String path = "inspections/"
                + api.post(
                                "lots/L1/inspections",
                                Map.of("serial", "SN" + serials.incrementAndGet(), "nest", nest.name()))
                        .expect(202)
                        .json()
                        .get("id")
                        .asText();
        while (!pi.kernel.pi.isHigh(nest.passLamp())) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(2)) {
                throw new AssertionError(
                        "The unit did not pass: " + api.get(path).text());
            }
            Await.pause(Duration.ofMillis(4));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timed(seconds, api.get(path).json().findValue("stageMillis"));
    }

    private static Map<String, Long> meanStages(List<Timed> timed) {
        return timed.stream()
                .flatMap(unit -> unit.stageMillis().properties().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.averagingLong(
                                        stage -> stage.getValue().asLong()),
                                Math::round)));
    }
}
