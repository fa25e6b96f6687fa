package org.epdinspect.reports.gauge;

import static org.epdinspect.reports.document.Printing.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Printing;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a study: {@code typeOne} for one part, {@code gaugeRr} for several.
 *
 * @param guardBand the bias, where it is known, plus 3σ of the gauge, rounded up; in the quantity's unit
 */
public record GaugeResult(
        Grade grade,
        double guardBand,
        @Nullable TypeOne typeOne,
        @Nullable GaugeRr gaugeRr) {
    public static GaugeResult of(TypeOne study) {
        return new GaugeResult(
                study.grade(), roundedUp(Math.abs(study.bias()) + 3 * study.standardDeviation()), study, null);
    }

    public static GaugeResult of(GaugeRr study) {
        return new GaugeResult(
                study.grade(), roundedUp(3 * Math.sqrt(study.variances().gauge())), null, study);
    }

    /** A gauge that sometimes misses the flaw altogether is not capable, however well it repeats. */
    public GaugeResult withMisses(int misses) {
        return misses == 0 ? this : new GaugeResult(Grade.NOT_CAPABLE, guardBand, typeOne, gaugeRr);
    }

    /** The figures that lead a page or a report. */
    public List<Pdf.Fact> headline() {
        List<Pdf.Fact> facts = new ArrayList<>();
        if (typeOne != null) {
            facts.add(new Pdf.Fact("Mean", "均值", fixed(typeOne.mean(), 4)));
            facts.add(new Pdf.Fact("Bias", "偏倚", fixed(typeOne.bias(), 4)));
            facts.add(new Pdf.Fact("Standard deviation", "标准差", fixed(typeOne.standardDeviation(), 4)));
            facts.add(new Pdf.Fact("Cg", "Cg", fixed(typeOne.cg(), 2)));
            facts.add(new Pdf.Fact("Cgk", "Cgk", fixed(typeOne.cgk(), 2)));
        }
        if (gaugeRr != null) {
            facts.add(new Pdf.Fact("R&R, % of tolerance", "R&R 占公差 %", fixed(gaugeRr.percentOfTolerance(), 1)));
            facts.add(new Pdf.Fact("R&R, % of study", "R&R 占总变差 %", fixed(gaugeRr.percentOfStudy(), 1)));
            facts.add(new Pdf.Fact(
                    "σ of the gauge",
                    "量具标准差",
                    fixed(Math.sqrt(gaugeRr.variances().gauge()), 4)));
            facts.add(new Pdf.Fact(
                    "Distinct categories", "可区分类别数", Objects.toString(gaugeRr.distinctCategories(), Printing.NONE)));
        }
        facts.add(new Pdf.Fact("Proposed guard band", "建议保护带", fixed(guardBand, 3)));
        return facts;
    }

    private static double roundedUp(double value) {
        return Math.max(1, Math.ceil(value * 1000 - 1e-9)) / 1000;
    }
}
