package org.epdinspect.reports.gauge;

import static org.epdinspect.reports.document.Printing.fixed;
import static org.epdinspect.reports.document.Table.Column.left;
import static org.epdinspect.reports.document.Table.Column.right;

import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.document.Table;
import org.epdinspect.reports.document.Words;
import org.epdinspect.rules.text.Text;

/** A gauge study for an auditor: the result, the method and every run. */
public final class GaugePdf {
    private GaugePdf() {}

    /** The stream is left open. */
    public static void write(GaugeReport study, Printing printing, OutputStream out) {
        GaugeResult result = study.result();
        Text title = result.gaugeRr() == null
                ? new Text("Gauge study: bias, Cg and Cgk", "量具研究：偏倚、Cg 和 Cgk")
                : new Text("Gauge study: R&R by ANOVA", "量具研究：方差分析法 R&R");
        Pdf pdf = new Pdf(
                out, printing, title, study.model() + " · " + printing.say(study.quantity()), study.simulated());
        pdf.banner(
                result.grade().label(),
                Tone.of(result.grade().verdict()),
                study.advice().stream()
                        .map(line -> Words.plain(printing.say(line)))
                        .toList());
        pdf.facts(2, study.facts());
        pdf.heading(new Text("Result", "结果"), 70);
        pdf.figures(result.headline());
        if (result.typeOne() != null) {
            pdf.note(Text.of(
                    "Cg = 0.2 T / 6σ and Cgk = (0.1 T − |bias|) / 3σ, for the tolerance T. Capable from {0}. The chance of this bias from noise alone is {1} (t test).",
                    "Cg = 0.2 T / 6σ，Cgk = (0.1 T − |偏倚|) / 3σ，T 为公差。不低于 {0} 为能力合格。偏倚 t 检验的 p 值为 {1}。",
                    TypeOne.CAPABLE,
                    fixed(result.typeOne().biasP(), 3)));
        }
        if (result.gaugeRr() != null) {
            pdf.note(new Text(
                    "R&R up to 10 % of the tolerance is capable, and up to 30 % marginal. Nests stand for appraisers. An interaction with p over 0.25 is pooled with the error.",
                    "R&R 不超过公差的 10% 为能力合格，不超过 30% 为有条件接受。以工位代替评价人。交互作用的 p 值大于 0.25 时并入误差。"));
            anova(pdf, result.gaugeRr());
            variances(pdf, result.gaugeRr().variances(), study.tolerance());
        }
        pdf.heading(new Text("Charts", "图表"), 170);
        pdf.charts(study.charts(printing.language()));
        pdf.signOff(new Text("Carried out", "执行"), new Text("Approved (QA)", "批准（QA）"));
        runs(pdf, study, printing);
        pdf.finish();
    }

    private static void anova(Pdf pdf, GaugeRr study) {
        pdf.heading(new Text("Analysis of variance", "方差分析"), 90);
        try (Table table = pdf.table(
                left("Source", "来源", 3),
                right("Degrees of freedom", "自由度", 3),
                right("Sum of squares", "平方和", 3),
                right("Mean square", "均方", 3),
                right("F", "F", 2),
                right("p", "p", 2))) {
            study.anova()
                    .forEach(row -> table.row(
                            name(row.source()),
                            row.degreesOfFreedom(),
                            scientific(row.sumOfSquares()),
                            scientific(row.meanSquare()),
                            fixed(row.f(), 2),
                            fixed(row.p(), 3)));
        }
    }

    private static void variances(Pdf pdf, GaugeRr.Variances all, double tolerance) {
        pdf.heading(new Text("Variance components", "方差分量"), 120);
        try (Table table = pdf.table(
                left("Source", "来源", 4),
                right("Variance", "方差", 3),
                right("σ", "σ", 2),
                right("% of variance", "方差贡献 %", 3),
                right("% of tolerance", "占公差 %", 3))) {
            BiConsumer<Text, Double> row = (name, variance) -> table.row(
                    name,
                    scientific(variance),
                    fixed(Math.sqrt(variance), 4),
                    fixed(100 * variance / all.total(), 2),
                    fixed(600 * Math.sqrt(variance) / tolerance, 1));
            row.accept(new Text("Repeatability", "重复性"), all.repeatability());
            row.accept(new Text("Reproducibility", "再现性"), all.reproducibility());
            row.accept(new Text("Gauge R&R", "量具 R&R"), all.gauge());
            row.accept(name(GaugeRr.Source.PARTS), all.parts());
            row.accept(new Text("Total", "合计"), all.total());
        }
    }

    private static void runs(Pdf pdf, GaugeReport study, Printing printing) {
        pdf.heading(new Text("Appendix: all runs", "附录：全部测量记录"), 90);
        try (Table table = pdf.table(
                left("Time", "时间", 4),
                left("Part", "样件", 5),
                left("Nest", "工位", 1.5f),
                left("Operator", "操作员", 3),
                left("Calibration", "校准", 9),
                right("Reading", "读数", 3))) {
            study.runs()
                    .forEach(run -> table.row(
                            printing.time(run.at()),
                            run.serial(),
                            run.nest(),
                            run.operator(),
                            Objects.toString(run.calibration(), Printing.NONE),
                            run.remark() == null
                                    ? fixed(run.value(), 4)
                                    : Words.strong(printing.say(run.remark()), Tone.DOUBT)));
        }
    }

    private static Text name(GaugeRr.Source source) {
        return switch (source) {
            case PARTS -> new Text("Parts", "样件");
            case NESTS -> new Text("Nests", "工位");
            case INTERACTION -> new Text("Parts × nests", "样件 × 工位");
            case ERROR -> new Text("Error", "误差");
        };
    }

    private static String scientific(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }
}
