package org.epdinspect.service.reliability;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.reports.comparison.Comparison;
import org.epdinspect.reports.comparison.ReliabilityReport;
import org.epdinspect.reports.comparison.ReliabilityReport.Entry;
import org.epdinspect.reports.document.Pdf.Fact;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.profile.ReliabilityTest;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.proof.Trials;

/** Puts a run into words, for its page, its PDF and the API. */
@Singleton
final class ReliabilityReports {
    /** What reseating alone may change. */
    private static final double SIZE_NOISE_MM = 0.03;

    private final Trials trials;
    private final Clock clock;

    ReliabilityReports(Trials trials, Clock clock) {
        this.trials = trials;
        this.clock = clock;
    }

    ReliabilityReport of(ReliabilityRun run) {
        ReliabilityTest test = run.test();
        ReliabilityRun.Exposure exposure = run.exposure();
        Printing printing = new Printing(Language.EN, clock.getZone(), clock.instant());
        List<Fact> facts = List.of(
                new Fact("Datasheet clause", "规格书条款", test.clause()),
                new Fact("Conditions", "试验条件", test.conditions()),
                new Fact(
                        "Duration required",
                        "规定时长",
                        test.duration().isZero() ? Printing.NONE : Hours.of(test.duration())),
                new Fact("Time under test", "实际时长", Hours.of(run.exposed(clock.instant()))),
                new Fact("Test started", "试验开始", printing.time(exposure == null ? null : exposure.from())),
                new Fact("Test ended", "试验结束", printing.time(exposure == null ? null : exposure.to())),
                new Fact("Recovery time", "恢复时间", Hours.of(test.recovery())),
                new Fact("Station", "工站", run.station()),
                new Fact("Profile revision", "型号配置版本", run.profileRevision()),
                new Fact("Opened by", "创建人", run.startedBy()));
        return new ReliabilityReport(
                run.model(),
                test.name(),
                run.verdict(),
                remarks(run),
                facts,
                log(run),
                run.samples().stream().map(this::describe).toList(),
                run.simulated());
    }

    ReliabilityReport.Sample describe(Sample sample) {
        Sample.Seen before = sample.before();
        Sample.Seen after = sample.after();
        Comparison change = null;
        List<Finding> findings = List.of();
        if (before != null && after != null && Sample.isJudged(after)) {
            Evidence first = trials.get(before.trialId()).evidence();
            Evidence second = trials.get(after.trialId()).evidence();
            change = Comparison.of(
                    first.measurements().flaws(),
                    first.judgement(),
                    second.measurements().flaws(),
                    second.judgement(),
                    SIZE_NOISE_MM);
            findings = second.judgement().findings();
        }
        return new ReliabilityReport.Sample(
                sample.serial(),
                before == null ? null : before.verdict(),
                after == null ? null : after.verdict(),
                sample.verdict(),
                change,
                findings);
    }

    private static List<Text> remarks(ReliabilityRun run) {
        List<Text> lines = new ArrayList<>();
        lines.add(Text.of(
                "Samples that passed: {0} of {1}.",
                "{1} 个样品中 {0} 个合格。",
                run.samples().stream()
                        .filter(sample -> sample.verdict() == Verdict.PASS)
                        .count(),
                run.samples().size()));
        if (run.wasCutShort()) {
            lines.add(new Text("The test was shorter than the datasheet requires.", "试验时长未达到规格书要求。"));
        }
        for (Sample sample : run.samples()) {
            if (sample.before() != null
                    && Sample.isJudged(sample.before())
                    && sample.before().verdict() != Verdict.PASS) {
                lines.add(Text.of(
                        "{0} did not pass before the test, so it proves nothing.",
                        "{0} 在试验前未判为合格，不能作为试验依据。", sample.serial()));
            }
            if (sample.cycling() != null && !sample.cycling().gaps().isEmpty()) {
                lines.add(Text.of(
                        "Gaps in the cycling of {0}: {1}.",
                        "{0} 的循环刷新中断 {1} 次。",
                        sample.serial(),
                        sample.cycling().gaps().size()));
            }
        }
        if (run.closed() != null) {
            lines.add(Text.of(
                    "Terminated by {0}: {1}",
                    "由 {0} 提前关闭：{1}", run.closed().name(), run.closed().reason()));
        }
        return lines;
    }

    private static List<Entry> log(ReliabilityRun run) {
        List<Entry> log = new ArrayList<>();
        run.notes()
                .forEach(note ->
                        log.add(new Entry(note.at(), Text.of("{0} ({1})", "{0}（{1}）", note.text(), note.account()))));
        for (Sample sample : run.samples()) {
            Cycling cycling = sample.cycling();
            if (cycling == null) {
                continue;
            }
            for (Cycling.Gap gap : cycling.gaps()) {
                log.add(new Entry(
                        gap.from(),
                        Text.of(
                                "{0} was not refreshed for {1}. {2}",
                                "{0} 中断刷新 {1}。{2}",
                                sample.serial(),
                                Hours.of(Duration.between(gap.from(), gap.to())),
                                gap.fault() == null
                                        ? new Text("The station was stopped, or the nest was not free.", "工站已停止或工位被占用。")
                                        : gap.fault().cause())));
            }
            if (cycling.fault() != null) {
                log.add(new Entry(
                        cycling.dueAt(),
                        Text.of(
                                "{0} cannot be refreshed. {1}",
                                "{0} 无法刷新。{1}", sample.serial(), cycling.fault().message())));
            }
        }
        log.sort(Comparator.comparing(Entry::at));
        return log;
    }
}
