package org.epdinspect.service.storage;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;

/**
 * A large plant's records. One lot is recorded as usual and copied in SQL, evidence included: a lot every eight hours up
 * to now, on four stations of four nests, with twelve operators, five suppliers and one nest that goes bad near the end.
 */
final class ScaleRecords {
    static final int BIG_LOT_COPIES = 10;

    private static final int LOT_SIZE = 1000;
    private static final Duration BETWEEN_LOTS = Duration.ofHours(8);
    private static final int SPARE_STATIONS_COPY = 40;
    private static final List<String> COPY = List.of("""
            insert into inspection (id, lot_id, serial, model, profile_revision, station, nest, operator, simulated,
                started_at, finished_at, verdict, final_verdict, defects, error_code, pictures_kept)
            select cast(:id || right(cast(id as varchar), 28) as uuid), :lot, :prefix || serial, model, profile_revision,
                :station, mod(seq, 4) + 1, :operator, simulated, dateadd(second, :later, started_at),
                dateadd(second, :later + 25, started_at), verdict, final_verdict, defects, error_code, false
            from inspection where lot_id = 'first' order by seq""", """
            insert into evidence select e.inspection_seq + (select max(seq) from inspection) - 1000, e.content
            from evidence e where e.inspection_seq <= 1000""", """
            insert into unit (lot_id, serial, station, first_id, first_at, first_verdict, first_defects, verdict, inspection_id,
                inspected_at, attempts, errors, open_reviews, running, simulated)
            select :lot, :prefix || serial, :station, cast(:id || right(cast(first_id as varchar), 28) as uuid),
                dateadd(second, :later, first_at), first_verdict, first_defects, verdict,
                cast(:id || right(cast(inspection_id as varchar), 28) as uuid), dateadd(second, :later, inspected_at),
                attempts, errors, open_reviews, running, simulated
            from unit where lot_id = 'first' order by seq""", """
            insert into event (id, type, made_at, subject, replicated)
            select cast(:id || right(cast(id as varchar), 28) as uuid), type, made_at, :id || right(subject, 28), false
            from event where seq <= 1001 and type = 'INSPECTION_COMPLETED' order by seq""");
    private static final List<String> GO_BAD = List.of(
            "update inspection set final_verdict = 'FAIL' where lot_id = :lot and nest = '3' and final_verdict = 'PASS'",
            """
            update unit set first_verdict = 'FAIL', verdict = 'FAIL' where lot_id = :lot
                and inspection_id in (select id from inspection where lot_id = :lot and final_verdict = 'FAIL')""");

    private ScaleRecords() {}

    static void fill(Path data, int units) {
        int lots = units / LOT_SIZE;
        try (Records records = new Records(data)) {
            records.clock.advance(Duration.between(
                    records.clock.instant(),
                    Instant.now().minus(BETWEEN_LOTS.multipliedBy(lots)).minusSeconds(1200)));
            records.lots.open(NewLot.of("first", Captures.MODEL, LOT_SIZE), "benchmark");
            Random random = new Random(1);
            for (int i = 0; i < LOT_SIZE; i++) {
                records.record(
                        "first",
                        "SN" + i,
                        i % 500 == 7
                                ? Captures.REVIEW
                                : i % 200 == 11
                                        ? Captures.ERROR
                                        : i % 30 == 0
                                                ? spot(0.6, random)
                                                : i % 3 == 0 ? spot(0.18, random) : Captures.PASS);
            }
            for (int copy = 1; copy < lots; copy++) {
                addCopy(records, copy, copy == lots - 4);
                records.database.tidy();
                if (copy % 50 == 0) {
                    System.err.printf("%,d units%n", copy * LOT_SIZE);
                }
            }
        }
    }

    private static Capture spot(double sizeMm, Random random) {
        double x = random.nextDouble(23);
        double y = random.nextDouble(48);
        return Captures.with(new Flaw(
                FlawKind.SPOT,
                Zone.A,
                x,
                y,
                sizeMm,
                sizeMm,
                -30,
                List.of(Ink.WHITE),
                new Box(x, y, 0, 0).grownBy(sizeMm / 2),
                null));
    }

    private static void addCopy(Records records, int copy, boolean bad) {
        boolean big = copy <= BIG_LOT_COPIES;
        String lotId = big ? "big" : "L" + copy;
        Map<String, String> values = Map.of(
                ":id",
                "'%08x'".formatted(0x02000000 + copy),
                ":lot",
                "'" + lotId + "'",
                ":prefix",
                "'" + copy + "-'",
                ":station",
                copy == SPARE_STATIONS_COPY ? "'spare'" : "'line-" + (copy % 4 + 1) + "'",
                ":operator",
                "'operator-" + copy % 12 + "'",
                ":later",
                Long.toString(copy * BETWEEN_LOTS.toSeconds()));
        records.database.change(session -> {
            if (records.lots.find(lotId).isEmpty()) {
                records.lots.open(
                        new NewLot(
                                lotId,
                                Captures.MODEL,
                                big ? BIG_LOT_COPIES * LOT_SIZE : LOT_SIZE,
                                "Supplier " + copy % 5,
                                null,
                                null),
                        "benchmark");
            }
            for (String statement : Stream.concat(COPY.stream(), bad ? GO_BAD.stream() : Stream.empty())
                    .toList()) {
                String sql = statement;
                for (Map.Entry<String, String> value : values.entrySet()) {
                    sql = sql.replace(value.getKey(), value.getValue());
                }
                session.createNativeMutationQuery(sql).executeUpdate();
            }
            int times = big ? copy : 1;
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
