package org.epdinspect.reports.comparison;

import static org.epdinspect.reports.document.Printing.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;

/**
 * Two inspections of one module side by side.
 *
 * @param readings those that both have
 * @param flaws a line for each flaw that appeared, vanished or changed its size. Flaws ignored both times are left out
 */
public record Comparison(List<ReadingChange> readings, List<Text> flaws) {
    /** Flaws this close are the same one. */
    private static final double SAME_PLACE_MM = 0.6;

    public record ReadingChange(String id, Text label, double before, double after) {
        public double change() {
            return after - before;
        }
    }

    private record Judged(Flaw flaw, boolean ignored) {
        double distanceMm(Judged other) {
            return Math.hypot(flaw.xMm() - other.flaw.xMm(), flaw.yMm() - other.flaw.yMm());
        }
    }

    /** A change of length or width up to {@code noiseMm} is not listed. */
    public static Comparison of(
            List<Flaw> flawsBefore, Judgement before, List<Flaw> flawsAfter, Judgement after, double noiseMm) {
        List<ReadingChange> readings = before.readings().stream()
                .flatMap(one -> after.readings().stream()
                        .filter(other -> other.id().equals(one.id()))
                        .map(other -> new ReadingChange(one.id(), one.label(), one.value(), other.value())))
                .toList();
        List<Text> lines = new ArrayList<>();
        List<Judged> unmatched = new ArrayList<>(judged(flawsAfter, after));
        for (Judged old : judged(flawsBefore, before)) {
            Judged now = unmatched.stream()
                    .filter(other -> old.distanceMm(other) <= SAME_PLACE_MM)
                    .min(Comparator.comparingDouble(old::distanceMm))
                    .orElse(null);
            if (now == null) {
                if (!old.ignored) {
                    lines.add(Text.of("Gone: {0}, {1}", "消失：{0}，{1}", place(old.flaw), size(old.flaw)));
                }
                continue;
            }
            unmatched.remove(now);
            double change = Math.max(
                    Math.abs(old.flaw.lengthMm() - now.flaw.lengthMm()),
                    Math.abs(old.flaw.widthMm() - now.flaw.widthMm()));
            if (old.ignored != now.ignored || (!old.ignored && change > noiseMm)) {
                lines.add(Text.of(
                        "Changed: {0}, from {1} to {2}",
                        "变化：{0}，由 {1} 变为 {2}", place(now.flaw), size(old.flaw), size(now.flaw)));
            }
        }
        unmatched.stream()
                .filter(now -> !now.ignored)
                .forEach(now -> lines.add(Text.of("New: {0}, {1}", "新增：{0}，{1}", place(now.flaw), size(now.flaw))));
        return new Comparison(readings, List.copyOf(lines));
    }

    private static List<Judged> judged(List<Flaw> flaws, Judgement judgement) {
        List<Outcome> outcomes = judgement.flawOutcomes();
        return IntStream.range(0, flaws.size())
                .mapToObj(i -> new Judged(flaws.get(i), i < outcomes.size() && outcomes.get(i) == Outcome.IGNORED))
                .toList();
    }

    private static Text place(Flaw flaw) {
        return Text.of(
                "{0} at x {1}, y {2}",
                "x {1}、y {2} 处的{0}", flaw.kind().label(), fixed(flaw.xMm(), 1), fixed(flaw.yMm(), 1));
    }

    private static String size(Flaw flaw) {
        return fixed(flaw.lengthMm(), 3) + " × " + fixed(flaw.widthMm(), 3) + " mm";
    }
}
