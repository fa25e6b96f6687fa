package org.epdinspect.service.lot;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "lot")
class LotRow {
    /** The edition of the rules by which units and samples are counted. Release 1.0 had the first. */
    static final int RULES = 2;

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
    int rules = RULES;

    @Nullable
    Instant sampleRejectedAt;

    @Nullable
    String workOrder;

    @Nullable
    String attributesJson;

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

    /** A lot that release 1.0 closed keeps the sample that it was decided on: measured units only, by the clock. */
    Standing standing(StatelessSession session, Lot lot) {
        boolean asClosed = rules < RULES;
        String which = asClosed
                ? " and firstAt is not null order by firstAt, seq"
                : lot.samplingPlan().isEmpty() ? " and firstAt is null order by seq" : " order by seq";
        return Standing.of(
                lot,
                session.createSelectionQuery(
                                "select serial, station, firstVerdict, firstDefects, errors, voided from UnitRow where lotId = ?1"
                                        + which,
                                Standing.Member.class)
                        .setParameter(1, lotId)
                        .getResultList(),
                asClosed);
    }

    void setAttributes(@Nullable Map<String, String> attributes) {
        attributesJson = attributes == null || attributes.isEmpty() ? null : Json.write(attributes);
    }

    private @Nullable Map<String, String> attributes() {
        if (attributesJson == null) {
            return null;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        Json.read(attributesJson, JsonNode.class)
                .properties()
                .forEach(
                        entry -> attributes.put(entry.getKey(), entry.getValue().asText()));
        return attributes;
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
                counts.simulated() > 0,
                workOrder,
                attributes(),
                sampleRejectedAt);
    }
}
