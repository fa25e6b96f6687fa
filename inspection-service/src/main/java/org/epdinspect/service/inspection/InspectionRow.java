package org.epdinspect.service.inspection;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Defects;
import org.epdinspect.service.refusal.Refusal;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "inspection")
class InspectionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    UUID id;
    String lotId;
    String serial;
    String model;
    int profileRevision;
    String station;
    String nest;
    String operator;
    boolean simulated;
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    Verdict verdict;

    @Enumerated(EnumType.STRING)
    @Nullable
    Verdict finalVerdict;

    String defects;

    @Nullable
    String errorCode;

    boolean picturesKept;

    static InspectionRow of(Summary summary) {
        InspectionRow row = new InspectionRow();
        row.id = summary.id();
        row.lotId = summary.lotId();
        row.serial = summary.serial();
        row.model = summary.model();
        row.profileRevision = summary.profileRevision();
        row.station = summary.station();
        row.nest = summary.nest();
        row.operator = summary.operator();
        row.simulated = summary.simulated();
        row.startedAt = summary.startedAt();
        row.defects = "";
        row.picturesKept = summary.picturesKept();
        return row;
    }

    static Optional<InspectionRow> find(StatelessSession session, UUID id) {
        return session.createSelectionQuery("from InspectionRow where id = ?1", InspectionRow.class)
                .setParameter(1, id)
                .uniqueResultOptional();
    }

    static InspectionRow require(StatelessSession session, UUID id) {
        return find(session, id)
                .orElseThrow(() -> Refusal.notFound("There is no inspection {0}.", "检测记录 {0} 不存在。", id));
    }

    /** A serial's attempts in one lot, in the order they were stored. */
    static List<InspectionRow> ofUnit(StatelessSession session, String lotId, String serial) {
        // The lot is compared here, so that no database picks the lot's index over the serial's.
        return session
                .createSelectionQuery("from InspectionRow where serial = ?1 order by seq", InspectionRow.class)
                .setParameter(1, serial)
                .getResultList()
                .stream()
                .filter(row -> row.lotId.equals(lotId))
                .toList();
    }

    void follow(Ruling ruling) {
        finalVerdict = ruling.verdict();
        defects = Defects.toColumn(ruling.defects());
    }

    Summary toSummary() {
        return new Summary(
                id,
                lotId,
                serial,
                model,
                profileRevision,
                station,
                nest,
                operator,
                simulated,
                startedAt,
                finishedAt,
                verdict,
                finalVerdict,
                errorCode,
                picturesKept);
    }
}
