package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.storage.Database;

/** The serials that belong to a lot. A lot with a list takes no other serial. */
@Singleton
public final class SerialLists {
    private final Database database;
    private final Serials serials;
    private final AuditTrail audit;
    private final AtomicLong edition = new AtomicLong();

    public SerialLists(Database database, Serials serials, AuditTrail audit) {
        this.database = database;
        this.serials = serials;
        this.audit = audit;
    }

    /** Replaces the lot's list, and gives its length. An empty list removes it. */
    public int replace(String lotId, List<String> given, String by) {
        List<String> list = given.stream().map(serials::check).distinct().toList();
        database.change(session -> {
            LotRow lot = LotRow.require(session, lotId).requireOpen();
            if (list.size() > lot.lotSize) {
                throw Refusal.conflict(
                        "list-too-long",
                        "The list has {0} serials, but lot {1} has {2} units. Correct the list or the lot's size.",
                        "清单有 {0} 个序列号，但批次 {1} 只有 {2} 件。请更正清单或批量。",
                        list.size(),
                        lotId,
                        lot.lotSize);
            }
            session.createMutationQuery("delete from ListedSerialRow where lotId = ?1")
                    .setParameter(1, lotId)
                    .executeUpdate();
            session.insertMultiple(
                    list.stream().map(serial -> row(lotId, serial)).toList());
            audit.add(by, "lot.serials-listed", lotId, list.size() + " serials");
            database.afterCommit(edition::incrementAndGet);
        });
        return list.size();
    }

    public List<String> of(String lotId) {
        return database.read(session -> session.createSelectionQuery(
                        "select serial from ListedSerialRow where lotId = ?1 order by serial", String.class)
                .setParameter(1, LotRow.require(session, lotId).lotId)
                .getResultList());
    }

    public long size(String lotId) {
        return database.read(session -> session.createSelectionQuery(
                        "select count(*) from ListedSerialRow where lotId = ?1", Long.class)
                .setParameter(1, lotId)
                .getSingleResult());
    }

    @Internal
    public boolean holds(String lotId, String serial) {
        return database.read(session -> session.createSelectionQuery(
                                "select count(*) from ListedSerialRow where lotId = ?1 and serial = ?2", Long.class)
                        .setParameter(1, lotId)
                        .setParameter(2, serial)
                        .getSingleResult()
                > 0);
    }

    public void requireAllowed(String lotId, String serial) {
        if (!holds(lotId, serial) && size(lotId) > 0) {
            throw Refusal.conflict(
                    "serial-not-listed",
                    "{0} is not on the serial list of lot {1}. Put the module aside and tell QA.",
                    "{0} 不在批次 {1} 的序列号清单中。请将模组放到一旁并通知质量人员。",
                    serial,
                    lotId);
        }
    }

    /** Changes whenever any list does. */
    long edition() {
        return edition.get();
    }

    private static ListedSerialRow row(String lotId, String serial) {
        ListedSerialRow row = new ListedSerialRow();
        row.lotId = lotId;
        row.serial = serial;
        return row;
    }
}
