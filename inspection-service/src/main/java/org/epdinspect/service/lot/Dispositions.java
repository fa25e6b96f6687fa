package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.stream.Stream;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.hibernate.StatelessSession;

/** Accepts, rejects, holds and reopens lots. */
@Singleton
public final class Dispositions {
    private final Database database;
    private final SwitchingStates switching;
    private final Authority authority;
    private final AuditTrail audit;
    private final Events events;
    private final Clock clock;

    public Dispositions(
            Database database,
            SwitchingStates switching,
            Authority authority,
            AuditTrail audit,
            Events events,
            Clock clock) {
        this.database = database;
        this.switching = switching;
        this.authority = authority;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    public Standing standing(Lot lot) {
        return database.read(session -> LotRow.require(session, lot.lotId()).standing(session, lot));
    }

    public Lot close(String lotId, Disposition disposition, Signature signature) {
        authority.requireHere();
        if (disposition == Disposition.OPEN) {
            throw new BadInput("A disposition is accepted, rejected or held.", "处置结果只能是 accepted、rejected 或 held。");
        }
        return database.write(session -> {
            LotRow row = LotRow.require(session, lotId).requireOpen();
            Lot lot = row.toLot();
            Standing standing = standing(lot);
            if (lot.counts().running() > 0) {
                throw Refusal.conflict(
                        "lot-running",
                        "A unit of lot {0} is being inspected. Wait for its verdict.",
                        "批次 {0} 有模组正在检测。请等待判定结果。",
                        lotId);
            }
            if (disposition == Disposition.ACCEPTED && !standing.obstacles().isEmpty()) {
                Text reasons = standing.obstacles().stream()
                        .reduce((a, b) -> Text.of("{0} {1}", "{0}{1}", a, b))
                        .orElseThrow();
                throw Refusal.conflict(
                        "lot-not-acceptable", "Lot {0} cannot be accepted. {1}", "批次 {0} 不能接收。{1}", lotId, reasons);
            }
            if (disposition == Disposition.ACCEPTED) {
                switching.requireSampling(lot);
            }
            if (disposition.isSubmission() && !lot.wasSubmitted()) {
                switching.count(lot, standing);
            }
            return sign(session, row, disposition, signature);
        });
    }

    public Lot reopen(String lotId, Signature signature) {
        authority.requireHere();
        return database.write(session -> {
            LotRow row = LotRow.require(session, lotId);
            if (row.disposition == Disposition.OPEN) {
                throw Refusal.conflict("lot-open", "Lot {0} is open already.", "批次 {0} 已处于打开状态。", lotId);
            }
            sign(session, row, Disposition.OPEN, signature);
            // Reopening has a lot of release 1.0 counted again.
            return LotRow.require(session, lotId).toLot();
        });
    }

    private Lot sign(StatelessSession session, LotRow row, Disposition disposition, Signature signature) {
        Lot.SignOff signOff = new Lot.SignOff(
                disposition, clock.instant(), signature.account(), signature.name(), signature.reason());
        row.historyJson = Json.write(Stream.concat(row.toLot().history().stream(), Stream.of(signOff))
                .toList());
        row.disposition = disposition;
        session.update(row);
        boolean reopened = disposition == Disposition.OPEN;
        Lot lot = row.toLot();
        audit.add(signature, reopened ? "lot.reopened" : "lot." + Json.name(disposition), row.lotId, row.countsJson);
        events.publish(Origin.HERE, reopened ? EventType.LOT_REOPENED : EventType.LOT_DISPOSED, row.lotId, lot);
        return lot;
    }
}
