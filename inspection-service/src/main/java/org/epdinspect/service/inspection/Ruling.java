package org.epdinspect.service.inspection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Where an inspection stands after its reviews: the flaws as reclassified, their judgement, and any decision. */
public record Ruling(Measurements measurements, Judgement judgement, Review.@Nullable Decision decision) {
    static Ruling of(Evidence evidence, List<Review> reviews) {
        if (reviews.isEmpty()) {
            return new Ruling(evidence.measurements(), evidence.judgement(), null);
        }
        ReviewLog log = new ReviewLog(evidence, reviews);
        Measurements measurements = evidence.measurements();
        for (Review review : log.live()) {
            Review.Reclassification change = review.reclassification();
            measurements = change == null ? measurements : reclassified(measurements, change.flaw(), change.kind());
        }
        return new Ruling(
                measurements,
                log.reclassification()
                        .map(Review::reclassification)
                        .map(Review.Reclassification::judgement)
                        .orElse(evidence.judgement()),
                log.decision().map(Review::decision).orElse(null));
    }

    public Verdict verdict() {
        return decision == null ? judgement.verdict() : decision.verdict();
    }

    /** The classes that it broke. */
    public Set<Severity> defects() {
        Set<Severity> classes = EnumSet.noneOf(Severity.class);
        if (verdict() == Verdict.FAIL) {
            judgement.findings().stream()
                    .filter(finding -> finding.outcome() == Outcome.FAIL)
                    .forEach(finding -> classes.add(finding.severity()));
            if (decision != null && decision.defectClass() != null) {
                classes.add(decision.defectClass());
            }
        }
        return classes;
    }

    /**
     * The checks that a retest must make to clear the findings, or null if one is graver than MI. A finding does not
     * name its check, so these are all that were made, but for the two that a station may lack and that held.
     */
    @Nullable
    Set<Check> retest() {
        Stream<Severity> found = judgement.findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .map(Finding::severity);
        if (Stream.concat(found, defects().stream()).anyMatch(severity -> severity != Severity.MI)) {
            return null;
        }
        Set<Check> checks = new HashSet<>(measurements.checksMade());
        if (measurements.failedChecklistItems().isEmpty()) {
            checks.remove(Check.APPEARANCE);
        }
        if (judgement.readings().stream()
                .filter(reading -> reading.id().startsWith("supply."))
                .noneMatch(reading -> reading.outcome() == Outcome.FAIL || reading.outcome() == Outcome.REVIEW)) {
            checks.remove(Check.SUPPLY_CURRENT);
        }
        return checks;
    }

    static Measurements reclassified(Measurements measurements, int flaw, FlawKind kind) {
        List<Flaw> flaws = new ArrayList<>(measurements.flaws());
        flaws.set(flaw, flaws.get(flaw).reclassifiedAs(kind));
        return measurements.withFlaws(flaws);
    }
}
