package org.epdinspect.reports.lot;

import static org.epdinspect.reports.lot.AttemptColumns.rounded;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.epdinspect.reports.document.Pdf.Fact;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.lot.SheetWriter.Head;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Outcome;

/** The lot as a workbook: a summary, then every attempt with its measurements, every finding and every flaw. */
public final class LotXlsx {
    private final LotReport lot;
    private final Printing printing;
    private final Workbook workbook;
    private final AttemptColumns attempts;

    private LotXlsx(LotReport lot, Printing printing, OutputStream out) {
        this.lot = lot;
        this.printing = printing;
        this.workbook = new Workbook(out, "epd-inspect", null);
        this.attempts = new AttemptColumns(lot, printing);
    }

    /** The stream is left open. */
    public static void write(LotReport lot, Printing printing, OutputStream out) {
        LotXlsx xlsx = new LotXlsx(lot, printing, out);
        try {
            xlsx.summary();
            xlsx.attempts();
            xlsx.findings();
            xlsx.flaws();
            xlsx.workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void summary() throws IOException {
        Disposition disposition = lot.disposition();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Lot", "批号", lot.lotId()),
                new Fact("Disposition", "批次判定", disposition.state().label()),
                new Fact("Decided by", "判定人", Objects.toString(disposition.by(), "")),
                new Fact("Decided at", "判定时间", printing.time(disposition.at())),
                new Fact("Reason", "理由", Objects.toString(disposition.reason(), ""))));
        facts.addAll(LotPdf.identity(lot, printing));
        facts.addAll(LotPdf.counts(new LotStatistics(lot)));
        lot.plans()
                .forEach(one -> facts.add(new Fact(
                        Text.of("Plan for {0}", "{0} 抽样方案", one.severity()),
                        Text.of(
                                "{0}, sample {1}, Ac {2}, Re {3}: {4} inspected, {5} nonconforming",
                                "{0}，样本量 {1}，Ac {2}，Re {3}：已检 {4}，不合格 {5}",
                                one.plan().strictness().label(),
                                one.plan().sampleSize(),
                                one.plan().accept(),
                                one.plan().reject(),
                                one.inspected(),
                                one.nonconforming()))));
        facts.add(new Fact("Printed", "打印时间", printing.time(printing.at())));
        facts.add(new Fact("Time zone", "时区", printing.zone().getId()));
        SheetWriter sheet = sheet("Summary", "汇总", List.of(head("Item", "项目", 24), head("Value", "内容", 70)));
        for (Fact fact : facts) {
            sheet.row(List.of(
                    printing.say(fact.label()), fact.value() instanceof Text text ? printing.say(text) : fact.value()));
        }
        sheet.finish();
    }

    private void attempts() throws IOException {
        SheetWriter sheet = sheet(
                "Attempts",
                "检验记录",
                attempts.columns().stream()
                        .map(column -> new Head(column.head(), column.width()))
                        .toList());
        for (Attempt attempt : lot.attempts()) {
            sheet.row(attempts.columns().stream()
                    .map(column -> column.value().apply(attempt))
                    .toList());
        }
        sheet.finish();
    }

    private void findings() throws IOException {
        SheetWriter sheet = sheet(
                "Findings",
                "不符合项",
                List.of(
                        head("Serial", "序列号", 22),
                        head("Attempt", "次数", 10),
                        head("Clause", "条款", 16),
                        head("Class", "类别", 8),
                        head("Outcome", "结果", 11),
                        head("Topic", "项目", 20),
                        head("Measured", "实测值", 12),
                        head("Limit", "限值", 10),
                        head("Message", "说明", 80)));
        for (Attempt attempt : lot.attempts()) {
            for (Finding finding : attempt.judgement().findings()) {
                sheet.row(List.of(
                        attempt.serial(),
                        attempts.number(attempt),
                        finding.clause(),
                        finding.severity(),
                        name(finding.outcome()),
                        printing.say(finding.topic()),
                        finding.measured() == null ? "" : rounded(finding.measured()),
                        finding.limit() == null ? "" : rounded(finding.limit()),
                        printing.say(finding.message())));
            }
        }
        sheet.finish();
    }

    private void flaws() throws IOException {
        SheetWriter sheet = sheet(
                "Flaws",
                "缺陷",
                List.of(
                        head("Serial", "序列号", 22),
                        head("Attempt", "次数", 10),
                        head("Kind", "类型", 14),
                        head("Zone", "区域", 8),
                        head("Outcome", "结果", 11),
                        head("x (mm)", "x（mm）", 11),
                        head("y (mm)", "y（mm）", 11),
                        head("L (mm)", "L（mm）", 11),
                        head("W (mm)", "W（mm）", 11),
                        head("D (mm)", "D（mm）", 11),
                        head("Contrast (L*)", "对比度（L*）", 15),
                        head("Seen on", "可见画面", 18),
                        head("Pixel column", "像素列", 15),
                        head("Pixel row", "像素行", 12)));
        for (Attempt attempt : lot.attempts()) {
            List<Outcome> outcomes = attempt.judgement().flawOutcomes();
            for (int i = 0; i < attempt.measurements().flaws().size(); i++) {
                Flaw flaw = attempt.measurements().flaws().get(i);
                PixelBlock pixels = flaw.pixels();
                sheet.row(List.of(
                        attempt.serial(),
                        attempts.number(attempt),
                        printing.say(flaw.kind().label()),
                        flaw.zone(),
                        i < outcomes.size() ? name(outcomes.get(i)) : "",
                        rounded(flaw.xMm()),
                        rounded(flaw.yMm()),
                        rounded(flaw.lengthMm()),
                        rounded(flaw.widthMm()),
                        rounded(lot.profile().flaws().sizeMm(flaw.lengthMm(), flaw.widthMm())),
                        rounded(flaw.contrastL()),
                        AttemptColumns.joined(flaw.seenOn().stream().map(ink -> printing.say(ink.label()))),
                        pixels == null ? "" : pixels.column(),
                        pixels == null ? "" : pixels.row()));
            }
        }
        sheet.finish();
    }

    private SheetWriter sheet(String en, String zh, List<Head> heads) {
        return new SheetWriter(
                workbook, printing.say(en, zh), heads, lot.simulated() ? printing.say(Printing.SIMULATED) : null);
    }

    private Head head(String en, String zh, int width) {
        return new Head(printing.say(en, zh), width);
    }

    private String name(Outcome outcome) {
        return switch (outcome) {
            case IGNORED -> printing.say("ignored", "忽略");
            case HELD -> printing.say("allowed", "允许");
            case WARNING -> printing.say("warning", "警告");
            case REVIEW -> printing.say("review", "复判");
            case FAIL -> printing.say("fail", "不合格");
        };
    }
}
