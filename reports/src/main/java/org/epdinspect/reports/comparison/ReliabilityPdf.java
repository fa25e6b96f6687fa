package org.epdinspect.reports.comparison;

import static org.epdinspect.reports.document.Printing.fixed;
import static org.epdinspect.reports.document.Table.Column.left;
import static org.epdinspect.reports.document.Table.Column.right;

import java.io.OutputStream;
import java.util.List;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.document.Table;
import org.epdinspect.reports.document.Words;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A reliability run: its outcome, the conditions, and each sample before and after. */
public final class ReliabilityPdf {
    private final Printing printing;
    private final Pdf pdf;

    private ReliabilityPdf(Printing printing, Pdf pdf) {
        this.printing = printing;
        this.pdf = pdf;
    }

    /** The stream is left open. */
    public static void write(ReliabilityReport run, Printing printing, OutputStream out) {
        Pdf pdf = new Pdf(
                out,
                printing,
                new Text("Reliability test report", "可靠性试验报告"),
                run.model() + " · " + printing.say(run.test()),
                run.simulated());
        pdf.banner(
                run.verdict() == null
                        ? new Text("UNDER WAY", "试验中")
                        : run.verdict().label(),
                run.verdict() == null ? Tone.MUTED : Tone.of(run.verdict()),
                run.remarks().stream()
                        .map(line -> Words.plain(printing.say(line)))
                        .toList());
        pdf.facts(2, run.facts());
        ReliabilityPdf pages = new ReliabilityPdf(printing, pdf);
        pages.samples(run.samples());
        pages.log(run.log());
        pdf.signOff(new Text("Carried out", "执行"), new Text("Approved (QA)", "批准（QA）"));
        run.samples().forEach(pages::change);
        pdf.finish();
    }

    private void samples(List<ReliabilityReport.Sample> samples) {
        pdf.heading(new Text("Samples", "样品"), 60);
        try (Table table = pdf.table(
                left("Serial", "序列号", 4),
                left("Before", "试验前", 2),
                left("After", "试验后", 2),
                left("Result", "结果", 2),
                right("Flaws changed", "缺陷变化数", 2))) {
            samples.forEach(sample -> table.row(
                    sample.serial(),
                    word(sample.before()),
                    word(sample.after()),
                    word(sample.verdict()),
                    sample.change() == null
                            ? Printing.NONE
                            : String.valueOf(sample.change().flaws().size())));
        }
    }

    private void log(List<ReliabilityReport.Entry> log) {
        if (!log.isEmpty()) {
            pdf.heading(new Text("Conditions and gaps", "试验条件及中断记录"), 60);
            try (Table table = pdf.table(left("Time", "时间", 1), left("Record", "记录", 5))) {
                log.forEach(entry -> table.row(printing.time(entry.at()), entry.text()));
            }
        }
    }

    private void change(ReliabilityReport.Sample sample) {
        Comparison change = sample.change();
        if (change == null) {
            return;
        }
        pdf.heading(
                Text.of("Change of {0}", "{0} 的变化", sample.serial()),
                60 + 16 * change.readings().size());
        sample.findings()
                .forEach(finding -> pdf.text(Words.strong(
                        finding.clause() + "  " + printing.say(finding.message()),
                        finding.outcome() == Outcome.FAIL ? Tone.BAD : Tone.DOUBT)));
        change.flaws().forEach(line -> pdf.text(Words.plain(printing.say(line))));
        pdf.space(5);
        try (Table table = pdf.table(
                left("Quantity", "测量项", 3),
                right("Before", "试验前", 1),
                right("After", "试验后", 1),
                right("Change", "变化", 1))) {
            change.readings()
                    .forEach(shift -> table.row(
                            shift.label(),
                            fixed(shift.before(), 2),
                            fixed(shift.after(), 2),
                            fixed(shift.change(), 2)));
        }
    }

    private Words word(@Nullable Verdict verdict) {
        return verdict == null ? Words.muted(Printing.NONE) : Words.of(verdict, printing.language());
    }
}
