package org.epdinspect.service.page.unit;

import java.util.List;
import java.util.Optional;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.Ruling;
import org.jspecify.annotations.Nullable;

/**
 * Why an inspection did not pass, in brief: its worst finding or its fault, and the picture that shows it best.
 *
 * @param others how many more findings there are
 */
public record Reason(
        Text headline, Text detail, int others, @Nullable Closeup closeup) {
    /** A box of one picture, in module coordinates, with the flaws to be marked in it. */
    record Closeup(TestPattern pattern, String href, Box box, List<FlawRow> flaws) {
        /** In a wide view the mark keeps further off, or its stroke would hide a thin line. */
        public Box markOf(FlawRow row) {
            return row.mark().grownBy(MARK_SHARE * (box.widthMm() - SMALLEST_SIDE_MM));
        }
    }

    private static final double SMALLEST_SIDE_MM = 4;
    private static final double MARK_SHARE = 0.03;
    private static final double SIDE_PX = 480;

    /** Empty for a pass, and while it runs. */
    public static Optional<Reason> of(Inspection inspection, Geometry geometry) {
        if (inspection.isRunning() || inspection.ruling().verdict() == Verdict.PASS) {
            return Optional.empty();
        }
        if (inspection.reviewInForce().filter(Review::isVoid).isPresent()) {
            return Optional.of(decided(inspection, new Text("Voided", "已作废")));
        }
        Fault fault = inspection.evidence().fault();
        if (fault != null) {
            // Dirt on the film is an ERROR with flaws: those that are to be wiped off.
            List<FlawRow> dirt = inspection.ruling().judgement().findings().stream()
                    .flatMap(finding -> FlawRow.behind(finding, inspection).stream())
                    .toList();
            return Optional.of(new Reason(
                    fault.cause(), fault.cure(), 0, dirt.isEmpty() ? null : closeup(inspection, dirt, geometry)));
        }
        List<Finding> findings = inspection.ruling().judgement().findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .toList();
        if (findings.isEmpty()) {
            return Optional.of(decided(inspection, new Text("Decided by QA", "质量人员判定")));
        }
        Finding first = findings.get(0);
        return Optional.of(new Reason(
                first.topic(),
                first.message(),
                findings.size() - 1,
                closeup(inspection, FlawRow.behind(first, inspection), geometry)));
    }

    /** Of the largest of these flaws or, without any, of the whole module on the pattern at fault. */
    static @Nullable Closeup closeup(Inspection inspection, List<FlawRow> flaws, Geometry geometry) {
        Optional<FlawRow> largest = flaws.stream().max(FlawRow.BY_SIZE);
        Optional<TestPattern> pattern = largest.map(FlawRow::pattern).or(() -> patternAtFault(inspection.ruling()));
        Optional<Evidence.Picture> picture = pattern.flatMap(inspection.evidence()::picture);
        if (picture.isEmpty()
                || picture.get().pose() == null
                || !inspection.summary().picturesKept()) {
            return null;
        }
        Box box = largest.map(row -> squareAround(row.mark())).orElse(geometry.outline());
        TestPattern shown = picture.get().pattern();
        double pxPerMm = SIDE_PX / Math.max(box.widthMm(), box.heightMm());
        return new Closeup(
                shown, PictureLinks.upright(inspection.summary().id(), shown.id(), box, pxPerMm), box, flaws);
    }

    private static Reason decided(Inspection inspection, Text headline) {
        return new Reason(
                headline,
                Text.verbatim(inspection.reviewInForce().map(Review::reason).orElse("")),
                0,
                null);
    }

    /** Empty where the camera saw nothing wrong, as for a checklist row or the supply current. */
    private static Optional<TestPattern> patternAtFault(Ruling ruling) {
        for (DisplayFault fault : ruling.measurements().displayFaults()) {
            if (fault.pattern() != null) {
                return Optional.of(fault.pattern());
            }
        }
        return ruling.judgement().readings().stream()
                .filter(reading -> reading.outcome() == Outcome.FAIL || reading.outcome() == Outcome.REVIEW)
                .filter(reading -> !reading.id().startsWith("supply."))
                .findFirst()
                .map(reading -> patternOf(reading.id()));
    }

    private static TestPattern patternOf(String readingId) {
        for (Ink ink : Ink.values()) {
            if (readingId.startsWith(ink.id()) && !readingId.endsWith("ghosting")) {
                return TestPattern.named(ink.id()).orElseThrow();
            }
        }
        return TestPattern.BARS_V;
    }

    private static Box squareAround(Box box) {
        double side = Math.max(SMALLEST_SIDE_MM, 1.15 * Math.max(box.widthMm(), box.heightMm()));
        return new Box(box.xMm() + (box.widthMm() - side) / 2, box.yMm() + (box.heightMm() - side) / 2, side, side);
    }
}
