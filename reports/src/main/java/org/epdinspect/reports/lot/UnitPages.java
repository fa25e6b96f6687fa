package org.epdinspect.reports.lot;

import static org.epdinspect.reports.document.Table.Column.left;
import static org.epdinspect.reports.document.Table.Column.right;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.document.Table;
import org.epdinspect.reports.document.Words;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Verdict;

/** The parts of the lot PDF that go unit by unit. */
final class UnitPages {
    private final List<Unit> units;
    private final Printing printing;
    private final Pdf pdf;

    UnitPages(List<Unit> units, Printing printing, Pdf pdf) {
        this.units = units;
        this.printing = printing;
        this.pdf = pdf;
    }

    /** Every unit that the machine or a person did not pass, even if a retest or a decision passed it later. */
    void failed() {
        List<Unit> shown =
                units.stream().filter(unit -> lastNotPassed(unit).isPresent()).toList();
        if (!shown.isEmpty()) {
            pdf.heading(Text.of("Failed and reviewed units ({0})", "不合格及复判模组（{0}）", shown.size()), 170);
            shown.forEach(unit -> card(unit, lastNotPassed(unit).orElseThrow()));
        }
    }

    void list() {
        if (units.isEmpty()) {
            return;
        }
        pdf.heading(new Text("Appendix: all units and attempts", "附录：全部模组及检验记录"), 90);
        try (Table table = pdf.table(
                left("Serial", "序列号", 24),
                right("Try", "次数", 5),
                left("Time", "时间", 16),
                left("Nest", "工位", 15),
                left("Machine", "机判", 10),
                left("Reviewer", "人工判定", 10),
                left("Clause or fault", "条款或故障", 20))) {
            for (Unit unit : units) {
                int number = 0;
                for (Attempt attempt : unit.attempts()) {
                    table.row(
                            unit.serial(),
                            ++number,
                            printing.time(attempt.at()),
                            nest(attempt),
                            Words.of(attempt.judgement().verdict(), printing.language()),
                            decided(attempt),
                            cause(attempt));
                }
            }
        }
    }

    private Object decided(Attempt attempt) {
        if (attempt.decision() == null) {
            return "";
        }
        return Unit.isVoid(attempt) ? Unit.VOID : Words.of(attempt.verdict(), printing.language());
    }

    /** For a unit that did not pass, one of the attempts that say why. */
    private static Optional<Attempt> lastNotPassed(Unit unit) {
        return unit.attempts().stream()
                .filter(attempt -> attempt.verdict() != Verdict.ERROR)
                .filter(attempt ->
                        attempt.verdict() != Verdict.PASS || attempt.judgement().verdict() != Verdict.PASS)
                .reduce((first, second) -> first.verdict() == unit.verdict()
                                && second.verdict() != unit.verdict()
                                && unit.verdict() != Verdict.PASS
                        ? first
                        : second);
    }

    private void card(Unit unit, Attempt attempt) {
        List<Words> lines = new ArrayList<>();
        lines.add(
                Words.strong(unit.serial() + "   " + printing.say(unit.verdict().label()), Tone.of(unit.verdict()))
                        .sized(11));
        lines.add(Words.muted(printing.say(
                "Attempt {0} of {1}, {2}, nest {3}, operator {4}",
                "第 {0} 次检验（共 {1} 次），{2}，工位 {3}，操作员 {4}",
                unit.attempts().indexOf(attempt) + 1,
                unit.attempts().size(),
                printing.time(attempt.at()),
                nest(attempt),
                attempt.source().operator())));
        lines.add(Words.strong(
                printing.say(
                        "Machine verdict: {0}",
                        "机判：{0}", attempt.judgement().verdict().label()),
                Tone.INK));
        for (Finding finding : attempt.judgement().findings()) {
            lines.add(line(finding));
        }
        Attempt.Decision decision = attempt.decision();
        if (decision != null) {
            lines.add(Words.strong(
                    printing.say(
                            "Decided {0} by {1}, {2}",
                            "人工判定：{0}（{1}，{2}）",
                            decision.verdict().label(),
                            decision.by(),
                            printing.time(decision.at())),
                    Tone.INK));
            lines.add(Words.plain(decision.reason()));
            decision.judgement().findings().stream()
                    .filter(finding -> !attempt.judgement().findings().contains(finding))
                    .forEach(finding -> lines.add(line(finding)));
        }
        if (unit.verdict() != attempt.verdict()) {
            lines.add(Words.strong(
                    printing.say(
                            "By all its attempts: {0}",
                            "综合各次检验：{0}", unit.verdict().label()),
                    Tone.INK));
        }
        pdf.pictured(attempt.pictures().get(), lines);
    }

    private Words line(Finding finding) {
        return Words.plain(printing.say(
                "{0} ({1}): {2}", "{0}（{1}）：{2}", finding.clause(), finding.severity(), finding.message()));
    }

    private static String nest(Attempt attempt) {
        return attempt.source().station() + "/" + attempt.source().nest();
    }

    private static String cause(Attempt attempt) {
        if (attempt.fault() != null) {
            return attempt.fault().code();
        }
        return attempt.judgement().verdict() == Verdict.PASS
                ? ""
                : attempt.judgement().findings().stream()
                        .map(Finding::clause)
                        .distinct()
                        .collect(Collectors.joining(", "));
    }
}
