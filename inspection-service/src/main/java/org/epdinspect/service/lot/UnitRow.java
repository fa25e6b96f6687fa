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

    /** Of the first attempt that was not ERROR. */
    @Nullable
    Instant firstAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    Verdict firstVerdict;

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

    /** The attempts are in the order they were made. */
    void follow(List<Attempt> all) {
        List<Attempt> measured = all.stream()
                .filter(attempt -> attempt.verdict() != null && attempt.verdict() != Verdict.ERROR)
                .toList();
        Attempt first = measured.isEmpty() ? null : measured.get(0);
        Attempt deciding = measured.isEmpty() ? all.get(all.size() - 1) : measured.get(measured.size() - 1);
        firstAt = first == null ? null : first.startedAt();
        firstVerdict = first == null ? null : first.verdict();
        firstDefects = first == null ? "" : Defects.toColumn(first.defects());
        verdict = deciding.verdict();
        inspectionId = deciding.id();
        inspectedAt = deciding.startedAt();
        running = count(all, attempt -> attempt.verdict() == null);
        attempts = all.size() - running;
        errors = count(all, attempt -> attempt.verdict() == Verdict.ERROR);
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
