package org.epdinspect.rules.verdict;

import java.util.List;
import java.util.Optional;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.text.Text;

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

    /** Why the judge itself gave ERROR: dirt on the film, which a finding names. Empty for any other judgement. */
    public Optional<Fault> fault() {
        return findings.stream()
                .filter(finding -> verdict == Verdict.ERROR && finding.clause().equals(OnFilm.CLAUSE.id()))
                .findFirst()
                .map(finding -> new Fault(OnFilm.DIRTY_FILM, Text.of("{0}.", "{0}。", finding.message()), OnFilm.WIPE));
    }
}
