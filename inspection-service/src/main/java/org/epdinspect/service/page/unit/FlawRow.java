package org.epdinspect.service.page.unit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Ruling;

/**
 * A flaw as it stands after any reclassification.
 *
 * @param index in the measurements; people count from 1
 * @param measuredAs the kind that the machine gave it
 */
record FlawRow(int index, Flaw flaw, FlawKind measuredAs, Outcome outcome) {
    /** Keeps the mark clear of the flaw's edge. */
    private static final double CLEARANCE_MM = 0.45;

    static final Comparator<FlawRow> BY_SIZE =
            Comparator.comparingDouble(row -> row.flaw().lengthMm() + row.flaw().widthMm());

    static List<FlawRow> behind(Finding finding, Inspection inspection) {
        return of(inspection).stream()
                .filter(row -> finding.flaws().contains(row.index()))
                .toList();
    }

    static List<FlawRow> of(Inspection inspection) {
        Ruling ruling = inspection.ruling();
        List<Flaw> measured = inspection.evidence().measurements().flaws();
        List<Outcome> outcomes = ruling.judgement().flawOutcomes();
        return IntStream.range(0, Math.min(measured.size(), outcomes.size()))
                .mapToObj(i -> new FlawRow(
                        i, ruling.measurements().flaws().get(i), measured.get(i).kind(), outcomes.get(i)))
                .toList();
    }

    public int number() {
        return index + 1;
    }

    public Box mark() {
        return flaw.bounds().grownBy(CLEARANCE_MM);
    }

    /** The pattern on which it is clearest. */
    public TestPattern pattern() {
        return flaw.seenOn().isEmpty()
                ? TestPattern.WHITE
                : TestPattern.named(flaw.seenOn().get(0).id()).orElseThrow();
    }
}
