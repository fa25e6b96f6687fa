package org.epdinspect.service.gauge;

import static org.epdinspect.reports.document.Printing.fixed;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.reports.document.Pdf.Fact;
import org.epdinspect.reports.gauge.GaugeReport;
import org.epdinspect.reports.gauge.GaugeResult;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Refusal;

/** Puts a finished study into words, for its page and its PDF. */
final class GaugeReports {
    private static final int USUAL_READINGS = 25;

    private GaugeReports() {}

    static GaugeReport of(GaugeStudy study, Profile profile, Function<Instant, String> time) {
        GaugeResult result = study.result();
        if (result == null) {
            throw Refusal.conflict(
                    "study-unfinished", "A study has a report once all its runs are made.", "完成全部测量后才能生成报告。");
        }
        GaugeDesign design = study.design();
        List<Fact> facts = List.of(
                new Fact("Station", "工站", study.station()),
                new Fact("Nests", "工位", String.join(", ", design.nests())),
                new Fact("Parts × repeats", "样件 × 重复次数", design.parts().size() + " × " + design.repeats()),
                new Fact("Profile revision", "型号配置版本", design.profileRevision()),
                new Fact("Tolerance", "公差", Text.number(design.tolerance())),
                new Fact("Reference value", "参考值", fixed(design.reference(), 4)),
                new Fact("Started", "开始时间", time.apply(study.startedAt()) + " · " + study.startedBy()),
                new Fact(
                        "Finished",
                        "完成时间",
                        time.apply(study.runs().get(study.runs().size() - 1).at())));
        return new GaugeReport(
                design.model(),
                design.quantity().label(),
                facts,
                design.tolerance(),
                design.reference(),
                study.runs().stream()
                        .map(run -> new GaugeReport.Run(
                                run.at(),
                                run.serial(),
                                run.nest(),
                                run.operator(),
                                run.calibrationId() == null ? null : CalibrationName.of(run.calibrationId(), time),
                                run.value(),
                                run.remark()))
                        .toList(),
                result,
                advice(study, result, profile),
                study.simulated());
    }

    private static List<Text> advice(GaugeStudy study, GaugeResult result, Profile profile) {
        List<Text> lines = new ArrayList<>();
        long misses = study.runs().stream().filter(GaugeRun::missed).count();
        if (misses > 0) {
            lines.add(Text.of("Runs in which the station did not find the flaw: {0}.", "有 {0} 次测量未检出缺陷。", misses));
        }
        if (result.typeOne() != null
                ? result.typeOne().cg() == null
                : Objects.requireNonNull(result.gaugeRr()).distinctCategories() == null) {
            lines.add(new Text(
                    "The readings never varied, which proves nothing. Reseat the part each time, and use a flaw that is not made of whole pixels.",
                    "读数没有任何变化，不能说明量具能力。请每次重新放置样件，并选用不是由整像素构成的缺陷。"));
        }
        if (study.readings() < USUAL_READINGS) {
            lines.add(Text.of(
                    "With {0} readings this is a rough estimate; an audit asks for {1} or more.",
                    "仅有 {0} 个读数，结果只是粗略估计；审核通常要求不少于 {1} 个。", study.readings(), USUAL_READINGS));
        }
        double guard = profile.flaws().guardBandMm();
        if (!study.design().quantity().isOfFlaw()) {
            lines.add(Text.of(
                    "A reading within {0} of a limit is in doubt. To allow for that, tighten the limit in a new profile revision.",
                    "距限值 {0} 以内的读数存疑。如需留出余量，请在新的型号配置版本中收紧限值。", result.guardBand()));
        } else if (result.guardBand() <= guard) {
            lines.add(Text.of(
                    "The study proposes a guard band of {0} mm. The profile's {1} mm covers it.",
                    "本研究建议保护带为 {0} mm。型号配置中的 {1} mm 已足够。", result.guardBand(), guard));
        } else {
            lines.add(Text.of(
                    "The study proposes a guard band of {0} mm. The profile has only {1} mm: raise it in a new revision.",
                    "本研究建议保护带为 {0} mm。型号配置中仅为 {1} mm，请在新版本中调高。", result.guardBand(), guard));
        }
        lines.add(
                result.typeOne() != null
                        ? new Text("The band is the bias plus 3σ.", "保护带为偏倚加 3σ。")
                        : new Text(
                                "The band is 3σ of the gauge. Add the bias that a study of one reference part finds.",
                                "保护带为量具的 3σ。请再加上单件研究得出的偏倚。"));
        return lines;
    }
}
