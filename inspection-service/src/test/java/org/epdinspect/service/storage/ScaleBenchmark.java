package org.epdinspect.service.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.RunningServer;

/**
 * {@code bin/benchmark ScaleBenchmark [UNITS [FOLDER]]}: how fast a server on H2 answers with 1,000,000 units stored.
 * A named folder is kept and used again.
 */
public final class ScaleBenchmark {
    private static final int REPEATS = 20;
    private static final List<String> PATHS = List.of(
            "/shift",
            "/quality",
            "/quality?{year}",
            "/quality?{year}&by=shift&supplier=Supplier+2",
            "/quality?{year}&station=line-2&nest=3",
            "/quality/lots",
            "/lots",
            "/lots/L{n}",
            "/lots/L{n}/charts",
            "/lots/big",
            "/units",
            "/units?serial={n}-SN5",
            "/units?clause=12.6.1/2&operator=operator-3&nest=2",
            "/units?area=8,30,10,32&view=gallery",
            "/units?station=spare",
            "/reviews",
            "quality?{year}",
            "quality/shift",
            "quality/units?error=empty-nest",
            "lots",
            "lots?lotId=L2",
            "lots/L{n}",
            "lots/big",
            "lots/big/units",
            "inspections",
            "inspections?serial={n}-SN500",
            "inspections?verdict=FAIL",
            "inspections?model=WAVESHARE-2.13-V1",
            "inspections?station=spare",
            "inspections?station=line-1&nest=9",
            "inspections?to=2020-03-01",
            "results?cursor=5000");

    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int units = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
        Path home = args.length > 1 ? Path.of(args[1]) : Files.createTempDirectory("epd-scale");
        if (!Files.exists(home.resolve("data"))) {
            ScaleRecords.fill(home.resolve("data"), units);
        }
        try (RunningServer server = new RunningServer(home, "")) {
            Api qa = server.as(Role.QA);
            awaitFigures(qa);
            System.out.printf(
                    "%,d units; database %,d MB%n",
                    units, Files.size(server.data().resolve("database/records.mv.db")) >> 20);
            List.of("/lots", "/lots/first", "lots/first", "/shift", "/quality")
                    .forEach(path -> qa.get(path).expect(200));
            PATHS.forEach(path -> time(qa, path, REPEATS));
            List.of("pdf", "xlsx", "csv").forEach(kind -> time(qa, "lots/big/report." + kind, 3));
            time(qa, "quality/units.csv", 1);
        } finally {
            if (args.length < 2) {
                DurableFiles.deleteTree(home);
            }
        }
    }

    /** The copies are new to the server, as the records of release 1.0.0 are after an upgrade. */
    private static void awaitFigures(Api api) throws InterruptedException {
        long start = System.nanoTime();
        while (!api.get("quality/units?to=2000-01-01")
                .expect(200)
                .json()
                .get("complete")
                .asBoolean()) {
            Thread.sleep(1000);
        }
        System.out.printf("All records were counted after %.0f s%n", (System.nanoTime() - start) / 1e9);
    }

    private static void time(Api api, String path, int repeats) {
        double[] millis = new double[repeats];
        Duration before = serverCpu();
        for (int i = 0; i < repeats; i++) {
            // H2 answers a repeated query from its last result, unless the table has changed.
            api.send("PATCH", "lots/first", Map.of("conditions", Map.of("temperatureC", 20 + i)))
                    .expect(200);
            String varied = path.replace("{n}", Integer.toString(ScaleRecords.BIG_LOT_COPIES + 1 + i))
                    .replace(
                            "{year}",
                            "from=" + LocalDate.now(ZoneId.systemDefault()).minusYears(1));
            long start = System.nanoTime();
            api.get(varied).expect(200);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                "%-52s first %6.0f ms, median %6.0f ms, slowest %6.0f ms, mean CPU %6d ms%n",
                path,
                first,
                millis[repeats / 2],
                millis[repeats - 1],
                serverCpu().minus(before).toMillis() / repeats);
    }

    private static Duration serverCpu() {
        return ProcessHandle.current()
                .descendants()
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }
}
