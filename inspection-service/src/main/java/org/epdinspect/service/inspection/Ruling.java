package org.epdinspect.service.inspection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Where an inspection stands after its reviews: the flaws as reclassified, their judgement, and any decision. */
public record Ruling(Measurements measurements, Judgement judgement, Review.@Nullable Decision decision) {
    static Ruling of(Evidence evidence, List<Review> reviews) {
        Ruling ruling = new Ruling(evidence.measurements(), evidence.judgement(), null);
        for (Review review : reviews) {
            ruling = ruling.after(review);
        }
        return ruling;
    }

    public Verdict verdict() {
        return decision == null ? judgement.verdict() : decision.verdict();
    }

    /** The classes that the unit counts against in a sample. */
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

    Measurements with(int flaw, FlawKind kind) {
        List<Flaw> flaws = new ArrayList<>(measurements.flaws());
        flaws.set(flaw, flaws.get(flaw).reclassifiedAs(kind));
        return measurements.withFlaws(flaws);
    }

    /** A reclassification voids an earlier PASS, which was given on other facts. A FAIL stands until it is decided again. */
    private Ruling after(Review review) {
        Review.Reclassification change = review.reclassification();
        if (change == null) {
            return new Ruling(measurements, judgement, review.decision());
        }
        boolean stands = decision != null && decision.verdict() == Verdict.FAIL;
        return new Ruling(with(change.flaw(), change.kind()), change.judgement(), stands ? decision : null);
    }
}
