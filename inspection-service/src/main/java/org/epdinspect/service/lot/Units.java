package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** The units of a lot, and the lot's counts that follow from them. */
@Singleton
public final class Units {
    /** {@code inspectionId} is the attempt behind {@code verdict}: the worst that still stands. */
    public record Unit(
            String serial,
            @Nullable Verdict firstVerdict,
            @Nullable Verdict verdict,
            int attempts,
            UUID inspectionId,
            Instant inspectedAt,

            @Schema(description = "Every attempt was a mis-scan")
            boolean voided) {

        public Unit(
                String serial,
                @Nullable Verdict firstVerdict,
                @Nullable Verdict verdict,
                int attempts,
                UUID inspectionId,
                Instant inspectedAt) {
            this(serial, firstVerdict, verdict, attempts, inspectionId, inspectedAt, false);
        }
    }

    /** What a report needs of a unit's standing. */
    @Internal
    public record Reported(
            String serial,
            @Nullable Verdict verdict,
            @Nullable UUID firstId) {}

    private final Database database;

    public Units(Database database) {
        this.database = database;
    }

    /** Call it inside the write that changes one of a serial's attempts, with all of them in the order they were made. */
    public void recount(String lotId, String serial, List<Attempt> attempts) {
        database.change(session -> {
            Optional<UnitRow> stored = row(session, lotId, serial);
            Counts before = stored.map(UnitRow::counts).orElse(Counts.ZERO);
            UnitRow unit = stored.orElseGet(UnitRow::new);
            unit.lotId = lotId;
            unit.serial = serial;
            unit.follow(attempts);
            if (stored.isPresent()) {
                session.update(unit);
            } else {
                session.insert(unit);
            }
            LotRow lot = LotRow.require(session, lotId);
            lot.countsJson = Json.write(lot.counts().plus(before, -1).plus(unit.counts(), 1));
            session.update(lot);
        });
    }

    public Optional<Unit> find(String lotId, String serial) {
        return database.read(session -> find(session, lotId, serial));
    }

    @Internal
    public static Optional<Unit> find(StatelessSession session, String lotId, String serial) {
        return row(session, lotId, serial).map(Units::describe);
    }

    /** Empty for a lot that release 1.0 closed, whose report goes by the times of the attempts. */
    @Internal
    public List<Reported> reported(String lotId) {
        return database.read(session -> LotRow.require(session, lotId).rules < LotRow.RULES
                ? List.of()
                : session.createSelectionQuery(
                                "select serial, verdict, firstId from UnitRow where lotId = ?1", Reported.class)
                        .setParameter(1, lotId)
                        .getResultList());
    }

    /** The newest first. {@code serial} matches any part of it. */
    public Page<Unit> search(String lotId, @Nullable String serial, @Nullable Verdict verdict, Paging paging) {
        return database.read(session -> new Search<>(UnitRow.class, row -> row.seq)
                        .indexed("lotId", LotRow.require(session, lotId).lotId)
                        .containing("serial", serial)
                        .where("verdict = ?", verdict)
                        .newestFirst(session, paging))
                .map(Units::describe);
    }

    private static Optional<UnitRow> row(StatelessSession session, String lotId, String serial) {
        return session.createSelectionQuery("from UnitRow where lotId = ?1 and serial = ?2", UnitRow.class)
                .setParameter(1, lotId)
                .setParameter(2, serial)
                .uniqueResultOptional();
    }

    static Unit describe(UnitRow row) {
        return new Unit(
                row.serial, row.firstVerdict, row.verdict, row.attempts, row.inspectionId, row.inspectedAt, row.voided);
    }
}
