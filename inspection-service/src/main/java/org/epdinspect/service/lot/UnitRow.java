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
import java.util.UUID;
import java.util.function.Predicate;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One serial in one lot. Every column follows from its attempts. */
@Entity
@Table(name = "unit")
class UnitRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    String lotId;
    String serial;

    /** Where it was first scanned. */
    String station;

    /** Of the attempt that first-pass yield counts. Absent in a lot that release 1.0 counted. */
    @Nullable
    UUID firstId;

    /** Absent until the unit is measured. */
    @Nullable
    Instant firstAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    Verdict firstVerdict;

    /** What it counts with in a sample. */
    String firstDefects;

    /** ERROR only if no attempt came to more. */
    @Enumerated(EnumType.STRING)
    @Nullable
    Verdict verdict;

    UUID inspectionId;
    Instant inspectedAt;
    int attempts;
    int errors;
    int openReviews;
    int running;
    int simulated;
    boolean voided;

    void follow(List<Attempt> all) {
        UnitStanding standing = UnitStanding.of(all);
        Attempt first = standing.first();
        station = (first == null ? all.get(0) : first).grounds().station();
        firstId = first == null ? null : first.id();
        firstAt = first == null ? null : first.startedAt();
        firstVerdict = first == null ? null : first.verdict();
        firstDefects = Defects.toColumn(standing.sampleDefects());
        verdict = standing.verdict();
        voided = standing.voided();
        inspectionId = standing.deciding().id();
        inspectedAt = standing.deciding().startedAt();
        running = count(all, attempt -> attempt.verdict() == null);
        attempts = all.size() - running;
        errors = count(all, Attempt::isStationError);
        openReviews = count(all, attempt -> attempt.verdict() == Verdict.REVIEW);
        simulated = count(all, Attempt::simulated);
    }

    Counts counts() {
        return new Counts(
                one(firstAt != null),
                one(verdict == Verdict.PASS),
                one(verdict == Verdict.FAIL),
                one(verdict == Verdict.REVIEW),
                one(firstVerdict == Verdict.PASS),
                attempts,
                errors,
                openReviews,
                running,
                simulated);
    }

    private static int count(List<Attempt> all, Predicate<Attempt> test) {
        return (int) all.stream().filter(test).count();
    }

    private static int one(boolean condition) {
        return condition ? 1 : 0;
    }
}
