package org.epdinspect.service.page.quality;

import java.util.List;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.statistics.Fall;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.page.Query;

/**
 * A fall in yield, in words.
 *
 * @param lost the units that did not pass during it
 */
record FallStory(Text when, Loss before, Loss during, List<Cause> causes, Query lost) {
    /** {@code name} is the nest, clause or the like, and {@code lost} its share of the fall's units. */
    record Cause(Text name, Text evidence, Query lost) {}

    static FallStory of(Fall fall, Text first, Text last, Query lost) {
        return new FallStory(
                fall.firstSlot() == fall.lastSlot() ? first : Text.of("{0} to {1}", "{0} 至 {1}", first, last),
                fall.before(),
                fall.during(),
                fall.suspects().stream()
                        .map(one -> new Cause(
                                name(one),
                                evidence(one),
                                one.levels().size() == 1
                                        ? lost.and(one.levels().get(0).selection())
                                        : lost))
                        .toList(),
                lost);
    }

    private static Text name(Fall.Suspect suspect) {
        Text names = suspect.levels().stream()
                .map(Level::name)
                .reduce((a, b) -> Text.of("{0}, {1}", "{0}、{1}", a, b))
                .orElseThrow();
        Level.Factor factor = suspect.factor();
        return Text.of(
                suspect.isNew() && factor != Level.Factor.CLAUSE ? "{0} (new): {1}" : "{0}: {1}",
                suspect.isNew() && factor != Level.Factor.CLAUSE ? "{0}（新）：{1}" : "{0}：{1}",
                factor.label(),
                names);
    }

    private static Text evidence(Fall.Suspect suspect) {
        long share = Math.round(100 * suspect.share());
        if (suspect.factor() == Level.Factor.CLAUSE) {
            return Text.of(
                    "It accounts for {0}% of the fall: from {1} of all units before to {2}.",
                    "占降幅的 {0}%：不良率由 {1} 升至 {2}。", share, percent(suspect.others()), percent(suspect.own()));
        }
        if (suspect.others().units() == 0) {
            return new Text(
                    "It came in with the fall. No other units were made in that time to compare it with.",
                    "与良率下降同时出现。同期没有其他模组可供对比。");
        }
        return Text.of(
                "It accounts for {0}% of the fall: {1} of its {2} units did not pass ({3}), against {4} of the others.",
                "占降幅的 {0}%：其 {2} 件中有 {1} 件未通过（{3}），其余模组为 {4}。",
                share,
                suspect.own().lost(),
                suspect.own().units(),
                percent(suspect.own()),
                percent(suspect.others()));
    }

    private static String percent(Loss loss) {
        return Printing.fixed(100 * loss.rate(), 1) + "%";
    }
}
