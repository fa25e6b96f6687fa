package org.epdinspect.service.page.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.service.inspection.Ruling;

/** A part of a picture that ghosting or unevenness was read from, with the outcome of that reading. */
record MeasuredCell(TestPattern pattern, Box box, Text label, Outcome outcome) {
    private static final double UNEVENNESS_CELL_MM = 2;
    /** Keeps the frames of neighbouring cells apart. */
    private static final double INSET_MM = 0.4;

    static List<MeasuredCell> of(Ruling ruling, Profile profile) {
        Map<String, Reading> readings = ruling.judgement().readings().stream()
                .collect(Collectors.toMap(Reading::id, reading -> reading, (one, other) -> one));
        List<MeasuredCell> cells = new ArrayList<>();
        for (Ink ink : profile.inks()) {
            Reading ghosting = readings.get(ink.id() + ".ghosting");
            if (ghosting != null) {
                profile.inks().forEach(before -> cells.add(ghostCell(profile, ink, before, ghosting)));
            }
            Unevenness worst = ruling.measurements().unevenness().get(ink);
            Reading lightness = readings.get(ink.id() + ".unevenness");
            Reading colour = readings.get(ink.id() + ".unevenness-ab");
            if (worst != null && lightness != null) {
                cells.add(unevenCell(ink, worst.xMm(), worst.yMm(), "ΔL*", lightness));
            }
            if (worst != null && colour != null && worst.abXMm() != null && worst.abYMm() != null) {
                cells.add(unevenCell(ink, worst.abXMm(), worst.abYMm(), "Δa*b*", colour));
            }
        }
        return cells;
    }

    boolean isAtFault() {
        return outcome == Outcome.FAIL || outcome == Outcome.REVIEW;
    }

    /** Ghosting is the largest difference between the cells of one vertical bar, which showed different inks before. Each row is named once. */
    private static MeasuredCell ghostCell(Profile profile, Ink now, Ink before, Reading reading) {
        Box area = profile.geometry().activeArea();
        List<Ink> inks = profile.inks();
        double widthMm = area.widthMm() / inks.size();
        double heightMm = area.heightMm() / inks.size();
        Box box = new Box(
                area.xMm() + inks.indexOf(now) * widthMm,
                area.yMm() + inks.indexOf(before) * heightMm,
                widthMm,
                heightMm);
        return new MeasuredCell(
                TestPattern.BARS_V,
                box.grownBy(-INSET_MM),
                inks.indexOf(now) == 0 ? Text.of("was {0}", "原{0}", before.label()) : Text.verbatim(""),
                reading.outcome());
    }

    private static MeasuredCell unevenCell(Ink ink, double xMm, double yMm, String quantity, Reading reading) {
        return new MeasuredCell(
                TestPattern.named(ink.id()).orElseThrow(),
                new Box(xMm, yMm, 0, 0).grownBy(UNEVENNESS_CELL_MM / 2),
                Text.verbatim(quantity + " " + Printing.fixed(reading.value(), 1)),
                reading.outcome());
    }
}
