package org.epdinspect.reports.lot;

import static org.epdinspect.reports.document.Printing.NONE;
import static org.epdinspect.reports.document.Printing.fixed;
import static org.epdinspect.reports.document.Printing.percent;
import static org.epdinspect.reports.document.Table.Column.left;
import static org.epdinspect.reports.document.Table.Column.right;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Pdf.Fact;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.document.Table;
import org.epdinspect.reports.document.Words;
import org.epdinspect.reports.statistics.Capability;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;

/** The lot report that goes to a customer: the disposition first, the evidence after it. */
public final class LotPdf {
    static final Text TITLE = new Text("Lot inspection report", "批次检验报告");

    private final LotReport lot;
    private final Printing printing;
    private final Language language;
    private final LotStatistics statistics;
    private final Pdf pdf;

    private LotPdf(LotReport lot, Printing printing, OutputStream out) {
        this.lot = lot;
        this.printing = printing;
        this.language = printing.language();
        this.statistics = new LotStatistics(lot);
        this.pdf = new Pdf(out, printing, TITLE, lot.lotId(), lot.simulated());
    }

    /** The stream is left open. */
    public static void write(LotReport lot, Printing printing, OutputStream out) {
        new LotPdf(lot, printing, out).write();
    }

    private void write() {
        ConditionPages conditions = new ConditionPages(lot, printing, pdf);
        UnitPages units = new UnitPages(statistics.allUnits(), printing, pdf);
        disposition(conditions);
        plan();
        yields();
        clauses();
        charts();
        readings();
        units.failed();
        conditions.write();
        history();
        signOff();
        units.list();
        pdf.finish();
    }

    private void disposition(ConditionPages conditions) {
        Disposition disposition = lot.disposition();
        List<Words> lines = new ArrayList<>();
        if (disposition.state() == Disposition.State.OPEN) {
            lines.add(Words.strong(
                    printing.say("Interim report: this lot has not been decided.", "阶段报告：本批尚未判定。"), Tone.INK));
        } else if (disposition.by() != null) {
            lines.add(Words.strong(
                    printing.say(
                            "Decided by {0}, {1}", "判定人：{0}，{1}", disposition.by(), printing.time(disposition.at())),
                    Tone.INK));
        }
        if (disposition.reason() != null && !disposition.reason().isBlank()) {
            lines.add(Words.plain(disposition.reason()));
        }
        if (conditions.roomOutOfRange()) {
            lines.add(Words.strong(
                    printing.say(
                            "Ambient conditions were outside the datasheet's range; see Conditions.",
                            "环境条件超出规格书范围，见“检验条件”。"),
                    Tone.DOUBT));
        }
        Tone tone =
                switch (disposition.state()) {
                    case ACCEPTED -> Tone.GOOD;
                    case REJECTED -> Tone.BAD;
                    case HELD -> Tone.DOUBT;
                    case OPEN -> Tone.MUTED;
                };
        pdf.banner(disposition.state().label(), tone, lines);
        pdf.facts(2, identity(lot, printing));
    }

    /** What the record knows is filled in. The signatures are left to a pen. */
    private void signOff() {
        List<Attempt> attempts = lot.attempts();
        Disposition disposition = lot.disposition();
        boolean decided = disposition.state() != Disposition.State.OPEN && disposition.by() != null;
        Text approval =
                switch (disposition.state()) {
                    case OPEN, ACCEPTED -> new Text("Approved (QA)", "批准（QA）");
                    case REJECTED -> new Text("Rejected (QA)", "拒收（QA）");
                    case HELD -> new Text("Held (QA)", "暂扣（QA）");
                };
        pdf.signOff(List.of(
                new Pdf.Signer(
                        new Text("Inspected", "检验"),
                        attempts.stream()
                                .map(attempt -> attempt.source().operator())
                                .distinct()
                                .collect(Collectors.joining(printing.say(", ", "、"))),
                        attempts.isEmpty()
                                ? ""
                                : printing.time(
                                        attempts.get(attempts.size() - 1).at())),
                new Pdf.Signer(
                        approval,
                        decided ? Objects.toString(disposition.by()) : "",
                        decided ? printing.time(disposition.at()) : ""),
                new Pdf.Signer(new Text("Customer", "客户确认"), "", "")));
    }

    /** A lot that was reopened shows every step, so that an earlier rejection is not hidden. */
    private void history() {
        if (lot.history().size() < 2) {
            return;
        }
        pdf.heading(new Text("Earlier decisions and reopenings", "历次判定及重开记录"), 60);
        try (Table table = pdf.table(
                left("Time", "时间", 3), left("State", "状态", 2), left("By", "判定人", 3), left("Reason", "理由", 9))) {
            lot.history()
                    .forEach(step -> table.row(
                            printing.time(step.at()),
                            step.state().label(),
                            Objects.toString(step.by(), NONE),
                            Objects.toString(step.reason(), NONE)));
        }
    }

    /** What names the lot, here and in the workbook. */
    static List<Fact> identity(LotReport lot, Printing printing) {
        List<Attempt> attempts = lot.attempts();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Model", "型号", lot.profile().id()),
                new Fact("Maker", "制造商", lot.profile().maker()),
                new Fact("Lot size", "批量", lot.size()),
                new Fact(
                        "Supplier",
                        "供应商",
                        lot.supplier() == null || lot.supplier().isBlank() ? NONE : lot.supplier()),
                new Fact("Profile revision", "型号配置版本", lot.profile().revision()),
                new Fact("Opened", "建批时间", printing.time(lot.openedAt())),
                new Fact(
                        "First inspection",
                        "首次检验",
                        printing.time(
                                attempts.isEmpty() ? null : attempts.get(0).at())),
                new Fact(
                        "Last inspection",
                        "末次检验",
                        printing.time(
                                attempts.isEmpty()
                                        ? null
                                        : attempts.get(attempts.size() - 1).at()))));
        lot.details().forEach(detail -> facts.add(new Fact(detail.label(), printing.say(detail.value()))));
        return facts;
    }

    private void plan() {
        pdf.heading(new Text("Inspection plan", "检验方案"), 80);
        if (lot.plans().isEmpty()) {
            pdf.text(Words.plain(printing.say(
                    "100% inspection; {0} of {1} have a verdict.",
                    "全数检验；{1} 片中已判定 {0} 片。", statistics.yields().judged(), lot.size())));
            return;
        }
        try (Table table = pdf.table(
                left("Class", "类别", 5),
                left("Severity", "严格度", 8),
                left("Level", "水平", 5),
                right("AQL", "AQL", 5),
                right("Sample", "样本量", 6),
                right("Ac / Re", "Ac / Re", 6),
                right("Inspected", "已检", 7),
                right("Nonconforming", "不合格数", 10),
                right("Result", "结果", 10))) {
            for (ClassPlan one : lot.plans()) {
                table.row(
                        one.severity(),
                        one.plan().strictness().label(),
                        one.level(),
                        one.aql() == null ? NONE : one.aql().printed(),
                        one.plan().sampleSize(),
                        one.plan().accept() + " / " + one.plan().reject(),
                        one.inspected(),
                        one.nonconforming(),
                        result(one));
            }
        }
        pdf.note(new Text(
                "Single sampling by GB/T 2828.1-2012 (ISO 2859-1). Each class is counted on its own sample, by each unit's first verdict.",
                "按 GB/T 2828.1-2012（ISO 2859-1）一次抽样。各类别按各自的样本、以每片模组的首次判定计数。"));
    }

    private Words result(ClassPlan one) {
        if (!one.plan().accepts(one.nonconforming())) {
            return Words.strong(printing.say("Reject", "不接收"), Tone.BAD);
        }
        if (one.inspected() < one.plan().sampleSize()) {
            return Words.strong(printing.say("Incomplete", "样本不足"), Tone.DOUBT);
        }
        return lot.attempts().stream().anyMatch(attempt -> attempt.verdict() == Verdict.REVIEW)
                ? Words.strong(printing.say("Review open", "有待复判"), Tone.DOUBT)
                : Words.strong(printing.say("Accept", "接收"), Tone.GOOD);
    }

    private void yields() {
        pdf.heading(new Text("Yield", "良率"), 70);
        pdf.figures(counts(statistics));
        pdf.note(Text.of(
                "Attempts in all: {0}. Station errors, which say nothing about a module and are left out: {1}. Units with no other result: {2}.",
                "共检验 {0} 次。其中 {1} 次为检测异常，与模组好坏无关，不计入良率；{2} 片模组仅有异常结果。",
                lot.attempts().size(),
                statistics.errorAttempts(),
                statistics.units(Verdict.ERROR)));
    }

    static List<Fact> counts(LotStatistics statistics) {
        LotYield yields = statistics.yields();
        return List.of(
                new Fact("Units inspected", "已判定", yields.judged()),
                new Fact("Passed", "合格", statistics.units(Verdict.PASS)),
                new Fact("Failed", "不合格", statistics.units(Verdict.FAIL)),
                new Fact("Awaiting review", "待复判", statistics.units(Verdict.REVIEW)),
                new Fact("First-pass yield", "直通率", new Share(yields.firstPassYield())),
                new Fact("Final yield", "最终良率", new Share(yields.finalYield())));
    }

    private void clauses() {
        List<ClauseCount> counts = statistics.byClause();
        if (counts.isEmpty()) {
            return;
        }
        double judged = statistics.yields().judged();
        pdf.heading(new Text("Findings by clause", "按条款统计"), 60);
        try (Table table = pdf.table(
                left("Datasheet clause", "规格书条款", 3),
                left("Topic", "项目", 4),
                left("Class", "类别", 1),
                right("Units", "数量", 2),
                right("Of units inspected", "占已判定数", 2))) {
            counts.forEach(count -> table.row(
                    count.clause(), count.topic(), count.severity(), count.units(), percent(count.units() / judged)));
        }
        pdf.note(new Text(
                "By each unit's first verdict. A unit may fail several clauses.", "按每片模组的首次判定统计；一片模组可能不符合多个条款。"));
    }

    private void charts() {
        if (statistics.yields().judged() == 0) {
            return;
        }
        List<Chart> charts = new ArrayList<>(List.of(
                Charts.pareto(statistics.byClause(), language),
                FlawMap.of(lot.profile().geometry(), statistics.flawMarks(), language)));
        if (!lot.earlierLots().isEmpty()) {
            List<LotYield> lots = new ArrayList<>(lot.earlierLots());
            lots.add(statistics.yields());
            charts.add(Charts.yields(lots, language));
            charts.add(Charts.pChart(lots, language));
        }
        pdf.heading(new Text("Charts", "图表"), 170);
        pdf.charts(charts);
    }

    private void readings() {
        List<LotStatistics.Series> all = statistics.readings();
        if (all.isEmpty()) {
            return;
        }
        pdf.heading(new Text("Measurements", "测量结果"), 120);
        List<Chart> charts = new ArrayList<>();
        try (Table table = pdf.table(
                left("Quantity", "测量项", 16),
                left("Clause", "条款", 11),
                right("Limit", "限值", 7),
                right("n", "n", 5),
                right("Mean", "均值", 5),
                right("σ", "σ", 5),
                right("Min", "最小", 6),
                right("Max", "最大", 6),
                right("Cpk", "Cpk", 5),
                right("Ppk", "Ppk", 5))) {
            for (LotStatistics.Series series : all) {
                Reading reading = series.latest();
                Capability spread = series.capability();
                table.row(
                        reading.label(),
                        reading.clause() == null ? NONE : reading.clause(),
                        limits(reading),
                        spread.count(),
                        fixed(spread.mean(), 2),
                        fixed(spread.standardDeviation(), 2),
                        fixed(spread.lowest(), 2),
                        fixed(spread.highest(), 2),
                        fixed(spread.cpk(), 2),
                        fixed(spread.ppk(), 2));
                if (series.isCharted()) {
                    charts.add(series.chart(language));
                }
            }
        }
        pdf.note(new Text(
                "Colour is CIELAB. Ghosting is ΔE*ab with three inks and ΔL* with two. Cpk uses the moving range, Ppk the standard deviation σ.",
                "颜色为 CIELAB 值。残影：三色模组为 ΔE*ab，双色模组为 ΔL*。Cpk 按移动极差计算，Ppk 按标准差 σ 计算。"));
        pdf.space(8);
        pdf.charts(charts);
    }

    private static String limits(Reading reading) {
        if (reading.min() != null && reading.max() != null) {
            return Text.number(reading.min()) + " – " + Text.number(reading.max());
        }
        if (reading.min() != null) {
            return "≥ " + Text.number(reading.min());
        }
        return reading.max() == null ? NONE : "≤ " + Text.number(reading.max());
    }
}
