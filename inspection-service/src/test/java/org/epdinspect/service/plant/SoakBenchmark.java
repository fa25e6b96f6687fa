package org.epdinspect.service.plant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.RunningServer;

/**
 * {@code bin/benchmark SoakBenchmark [UNITS]}: one server on H2 takes 100,000 units without a restart, while its memory,
 * threads and database file are watched. Rendering them all would take a day, so one unit in each lot of 1,000 goes through
 * the simulated nest. The others are copies of simulated results, without pictures, that arrive one by one as a station
 * forwards them. Each is sent on as a webhook, and each lot's page and CSV report are fetched.
 */
public final class SoakBenchmark {
    private static final int LOT_SIZE = 1000;
    private static final int ORIGINALS = 12;

    private final Random random = new Random(1);
    private final List<Inspection> originals = new ArrayList<>();
    private final RunningServer server;
    private final FakeMes mes;
    private final Api admin;
    private final Path databaseFile;

    private SoakBenchmark(RunningServer server, FakeMes mes) {
        this.server = server;
        this.mes = mes;
        this.admin = server.as(Role.ADMIN);
        this.databaseFile = server.data().resolve("database/records.mv.db");
    }

    public static void main(String[] args) throws IOException, SQLException {
        int lots = (args.length > 0 ? Integer.parseInt(args[0]) : 100_000) / LOT_SIZE;
        Path home = Files.createTempDirectory("epd-soak");
        try (FakeMes mes = new FakeMes().answer(204, "").start();
                RunningServer server = new RunningServer(
                        home,
                        "mes: {webhook: {url: \"" + mes.url() + "\", secret: " + FakeMes.SECRET + "}}",
                        "--simulate")) {
            new SoakBenchmark(server, mes).run(lots);
        } finally {
            DurableFiles.deleteTree(home);
        }
    }

    private void run(int lots) throws IOException, SQLException {
        makeOriginals();
        System.out.println("  units  heap after GC  resident  threads  open files  database");
        for (int lot = 1; lot <= lots; lot++) {
            runLot("L" + lot);
            if (lot % Math.max(1, lots / 10) == 0) {
                report(lot * LOT_SIZE);
            }
        }
        long running = Files.size(databaseFile);
        server.stop();
        try (Connection connection =
                        DriverManager.getConnection("jdbc:h2:" + server.data().resolve("database/records"), "sa", "");
                Statement statement = connection.createStatement()) {
            statement.execute("shutdown compact");
        }
        long compacted = Files.size(databaseFile);
        System.out.printf(
                "The running file took %.1f KB a unit, %.2f times its compacted size of %.0f MB%n",
                running / 1e3 / (lots * LOT_SIZE), (double) running / compacted, compacted / 1e6);
    }

    private void makeOriginals() {
        open("originals");
        for (int i = 0; i < ORIGINALS; i++) {
            inspect("originals", "O" + i + (i == 0 ? "-DARK-SPOT" : i % 2 == 0 ? "-CLEAN" : "-SPECKS"));
        }
        try (Database database = Database.visit(new DataFolder(server.data()), Settings.NONE)) {
            new Inspections(database).forEach(Inspections.Filter.ALL, originals::add);
        }
    }

    private void runLot(String lotId) {
        open(lotId);
        inspect(lotId, lotId + "-CLEAN");
        Api station = server.as(Role.STATION);
        for (int unit = 1; unit < LOT_SIZE; unit++) {
            station.post(PlantResource.CHANGES, new Batch("line-2", List.of(copyInto(lotId))))
                    .expect(204);
        }
        admin.get("/lots/" + lotId).expect(200);
        admin.get("lots/" + lotId + "/report.csv").expect(200);
        Await.until("the MES has the lot", () -> mes.accepted.size() >= LOT_SIZE);
        mes.calls.clear();
        mes.accepted.clear();
    }

    /** Serials come in no order, which is the harder case for the database's indexes. */
    private Change copyInto(String lotId) {
        Inspection original = originals.get(random.nextInt(originals.size()));
        Summary like = original.summary();
        Instant now = Instant.now();
        Summary summary = new Summary(
                Ids.at(now),
                lotId,
                "SN" + Long.toString(random.nextLong() >>> 4, 36),
                like.model(),
                like.profileRevision(),
                "line-2",
                like.nest(),
                like.operator(),
                true,
                now,
                now,
                like.verdict(),
                like.verdict(),
                null,
                false);
        return Change.of(Ids.at(now), new Change.Result(summary, original.evidence(), null));
    }

    private void open(String lotId) {
        admin.post("lots", new NewLot(lotId, Captures.MODEL, LOT_SIZE, null, Coverage.FULL, null))
                .expect(201);
    }

    private void inspect(String lotId, String serial) {
        admin.post("lots/" + lotId + "/inspections?wait=true", Map.of("serial", serial))
                .expect(201);
    }

    private void report(int units) throws IOException {
        String pid = Long.toString(server.pid());
        Product.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(), pid, "GC.run"));
        String metrics = admin.get("/q/metrics").expect(200).text();
        String status = Files.readString(Path.of("/proc", pid, "status"));
        System.out.printf(
                "%,7d  %10.0f MB  %5.0f MB  %7.0f  %10.0f  %5.0f MB%n",
                units,
                number(metrics, "jvm_memory_used_bytes\\{.*Tenured.*}") / 1e6,
                number(status, "VmRSS:") * 1024 / 1e6,
                number(status, "Threads:"),
                number(metrics, "process_files_open_files"),
                Files.size(databaseFile) / 1e6);
    }

    private static double number(String text, String label) {
        Matcher found = Pattern.compile("(?m)^" + label + "\\s+(\\S+)").matcher(text);
        return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
    }
}
