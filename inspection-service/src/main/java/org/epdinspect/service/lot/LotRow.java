package org.epdinspect.service.lot;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.hibernate.StatelessSession;

@Entity
@Table(name = "lot")
class LotRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    String lotId;
    String model;
    int lotSize;
    String supplier;

    @Enumerated(EnumType.STRING)
    Coverage coverage;

    @Enumerated(EnumType.STRING)
    Disposition disposition;

    Instant openedAt;
    String openedBy;
    String planJson;
    String conditionsJson;
    String historyJson;

    /** Kept up to date with every result, so that listing lots reads no units. */
    String countsJson;

    static LotRow require(StatelessSession session, String lotId) {
        return session.createSelectionQuery("from LotRow where lotId = ?1", LotRow.class)
                .setParameter(1, lotId)
                .uniqueResultOptional()
                .orElseThrow(() -> Refusal.notFound("There is no lot {0}.", "批次 {0} 不存在。", lotId));
    }

    static boolean exists(StatelessSession session, String lotId) {
        return session.createSelectionQuery("from LotRow where lotId = ?1", LotRow.class)
                        .setParameter(1, lotId)
                        .getResultCount()
                > 0;
    }

    LotRow requireOpen() {
        if (disposition != Disposition.OPEN) {
            throw Refusal.conflict(
                    "lot-closed",
                    "Lot {0} is {1}. QA must reopen it first.",
                    "批次 {0} {1}。须先由质量人员重新打开。",
                    lotId,
                    disposition.label());
        }
        return this;
    }

    Counts counts() {
        return Json.read(countsJson, Counts.class);
    }

    Lot toLot() {
        Counts counts = counts();
        return new Lot(
                lotId,
                model,
                lotSize,
                supplier,
                coverage,
                List.of(Json.read(planJson, ClassPlan[].class)),
                Json.read(conditionsJson, Conditions.class),
                openedAt,
                openedBy,
                disposition,
                List.of(Json.read(historyJson, Lot.SignOff[].class)),
                counts,
                counts.yields(),
                counts.simulated() > 0);
    }
}
