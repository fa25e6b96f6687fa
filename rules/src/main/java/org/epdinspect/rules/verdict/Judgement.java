package org.epdinspect.rules.verdict;

import java.util.List;
import org.epdinspect.rules.measurement.Check;

/**
 * A verdict with its reasons.
 *
 * @param findings the gravest first
 * @param flawOutcomes one for each flaw of the measurements, in their order
 * @param checksNotMade optional checks included; a required one among them rules out PASS
 */
public record Judgement(
        Verdict verdict,
        List<Finding> findings,
        List<Reading> readings,
        List<Outcome> flawOutcomes,
        List<Check> checksNotMade) {

    public static final Judgement ERROR =
            new Judgement(Verdict.ERROR, List.of(), List.of(), List.of(), List.of(Check.values()));

    public Judgement {
        findings = List.copyOf(findings);
        readings = List.copyOf(readings);
        flawOutcomes = List.copyOf(flawOutcomes);
        checksNotMade = List.copyOf(checksNotMade);
    }
}
