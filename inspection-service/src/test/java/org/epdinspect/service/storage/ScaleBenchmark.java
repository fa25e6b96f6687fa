package org.epdinspect.service.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;

/**
 * {@code bin/benchmark ScaleBenchmark [UNITS [FOLDER]]}: how fast a server on H2 answers with 1,000,000 units stored.
 * One lot is recorded as usual and copied in SQL, evidence included. A named folder is kept and used again.
 */
public final class ScaleBenchmark {
    private static final int LOT_SIZE = 1000;
    private static final int BIG_LOT_COPIES = 10;
    private static final int REPEATS = 20;

    private static final List<String> COPY = List.of("""
            insert into inspection (id, lot_id, serial, model, profile_revision, station, nest, operator, simulated,
                started_at, finished_at, verdict, final_verdict, defects, error_code, pictures_kept)
            select cast(:id || right(cast(id as varchar), 28) as uuid), :lot, :prefix || serial, model, profile_revision,
                station, nest, operator, simulated, started_at, finished_at, verdict, final_verdict, defects, error_code, false
            from inspection where lot_id = 'first' order by seq""", """
            insert into evidence select e.inspection_seq + (select max(seq) from inspection) - 1000, e.content
            from evidence e where e.inspection_seq <= 1000""", """
            insert into unit (lot_id, serial, first_at, first_verdict, first_defects, verdict, inspection_id, inspected_at,
                attempts, errors, open_reviews, running, simulated)
            select :lot, :prefix || serial, first_at, first_verdict, first_defects, verdict,
                cast(:id || right(cast(inspection_id as varchar), 28) as uuid), inspected_at, attempts, errors, open_reviews, running, simulated
            from unit where lot_id = 'first' order by seq""", """
            insert into event (id, type, made_at, subject, replicated)
            select cast(:id || right(cast(id as varchar), 28) as uuid), type, made_at, :id || right(subject, 28), false
            from event where seq <= 1001 and type = 'INSPECTION_COMPLETED' order by seq""");

    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException {
        int units = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
        Path home = args.length > 1 ? Path.of(args[1]) : Files.createTempDirectory("epd-scale");
        if (!Files.exists(home.resolve("data"))) {
            fill(home.resolve("data"), units);
        }
        try (RunningServer server = new RunningServer(home, "")) {
            Api qa = server.as(Role.QA);
            System.out.printf(
                    "%,d units; database %,d MB%n",
                    units, Files.size(server.data().resolve("database/records.mv.db")) >> 20);
            List.of("/lots", "/lots/first", "lots/first")
                    .forEach(path -> qa.get(path).expect(200));
            for (String path : List.of(
                    "/lots",
                    "/lots/L{n}",
                    "/lots/L{n}/charts",
                    "/lots/big",
                    "/units",
                    "/reviews",
                    "lots",
                    "lots?lotId=L2",
                    "lots/L{n}",
                    "lots/big",
                    "lots/big/units",
                    "inspections",
                    "inspections?serial={n}-SN500",
                    "inspections?verdict=FAIL",
                    "inspections?model=WAVESHARE-2.13-V1",
                    "inspections?to=2026-03-01",
                    "results?cursor=5000")) {
                time(qa, path, REPEATS);
            }
            List.of("pdf", "xlsx", "csv").forEach(kind -> time(qa, "lots/big/report." + kind, 3));
        } finally {
            if (args.length < 2) {
                DurableFiles.deleteTree(home);
            }
        }
    }

    private static void time(Api api, String path, int repeats) {
        double[] millis = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            // H2 answers a repeated query from its last result, unless the table has changed.
            api.send("PATCH", "lots/first", Map.of("conditions", Map.of("temperatureC", 20 + i)))
                    .expect(200);
            String varied = path.replace("{n}", Integer.toString(BIG_LOT_COPIES + 1 + i));
            long start = System.nanoTime();
            api.get(varied).expect(200);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                "%-45s first %6.0f ms, median %6.0f ms, slowest %6.0f ms%n",
                path, first, millis[repeats / 2], millis[repeats - 1]);
    }

    private static void fill(Path data, int units) {
        try (Records records = new Records(data)) {
            records.lots.open(NewLot.of("first", Captures.MODEL, LOT_SIZE), "benchmark");
            Capture speck = Captures.with(Captures.flaw(FlawKind.SPOT, 0.2, 0.15));
            for (int i = 0; i < LOT_SIZE; i++) {
                records.record(
                        "first",
                        "SN" + i,
                        i % 500 == 7
                                ? Captures.REVIEW
                                : i % 30 == 0 ? Captures.MINOR : i % 3 == 0 ? speck : Captures.PASS);
            }
            for (int copy = 1; copy < units / LOT_SIZE; copy++) {
                addCopy(records, copy, copy <= BIG_LOT_COPIES ? "big" : "L" + copy);
                records.database.tidy();
                if (copy % 50 == 0) {
                    System.err.printf("%,d units%n", copy * LOT_SIZE);
                }
            }
        }
    }

    private static void addCopy(Records records, int copy, String lotId) {
        Map<String, String> values =
                Map.of(":id", String.format("%08x", 0x02000000 + copy), ":lot", lotId, ":prefix", copy + "-");
        records.database.change(session -> {
            if (records.lots.find(lotId).isEmpty()) {
                records.lots.open(
                        NewLot.of(lotId, Captures.MODEL, lotId.equals("big") ? BIG_LOT_COPIES * LOT_SIZE : LOT_SIZE),
                        "benchmark");
            }
            for (String statement : COPY) {
                String sql = statement;
                for (Map.Entry<String, String> value : values.entrySet()) {
                    sql = sql.replace(value.getKey(), "'" + value.getValue() + "'");
                }
                session.createNativeMutationQuery(sql).executeUpdate();
            }
            int times = lotId.equals("big") ? copy : 1;
            String counts = Pattern.compile("\\d+")
                    .matcher(Json.write(records.lots.get("first").counts()))
                    .replaceAll(number -> Integer.toString(times * Integer.parseInt(number.group())));
            session.createNativeMutationQuery("update lot set counts_json = ?1 where lot_id = ?2")
                    .setParameter(1, counts)
                    .setParameter(2, lotId)
                    .executeUpdate();
        });
    }
}
