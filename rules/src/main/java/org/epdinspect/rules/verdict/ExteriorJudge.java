package org.epdinspect.rules.verdict;

import java.util.List;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Exterior;
import org.epdinspect.rules.profile.ExteriorRules;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** Judges the size of the glass, and whether the flex cable and the pull tab are there. */
final class ExteriorJudge {
    private ExteriorJudge() {}

    static void judge(Profile profile, Exterior seen, Findings findings) {
        ExteriorRules rules = profile.exterior();
        ExteriorRules.Outline outline = rules.outline();
        if (outline != null) {
            Geometry geometry = profile.geometry();
            size(outline, new Text("width", "宽度"), seen.width(), geometry.outlineWidthMm(), findings);
            size(outline, new Text("length", "长度"), seen.height(), geometry.outlineHeightMm(), findings);
        }
        if (seen.flexCableMissing()) {
            missing(rules.flexCable(), new Text("flex cable", "FPC 排线"), findings);
        }
        if (seen.pullTabMissing()) {
            missing(rules.pullTab(), new Text("pull tab", "撕膜标签"), findings);
        }
    }

    /**
     * The reference module is known to be good. If the camera reads it as outside the tolerance or near it, then the
     * camera sees another edge than the glass's own, and a module is judged by its difference from the reference.
     */
    private static void size(
            ExteriorRules.Outline rule, Text name, Exterior.@Nullable Size seen, double nominalMm, Findings findings) {
        if (seen == null) {
            return;
        }
        double sureMm = rule.toleranceMm() - rule.guardMm();
        boolean biased = Math.abs(seen.referenceMm() - nominalMm) > sureMm;
        double mm = biased ? nominalMm + seen.mm() - seen.referenceMm() : seen.mm();
        double offMm = Math.abs(mm - nominalMm);
        if (offMm <= sureMm + Limit.EPSILON) {
            return;
        }
        boolean fails = offMm > rule.toleranceMm() + rule.guardMm() + Limit.EPSILON;
        Text message = Text.of(
                "The glass's {0} is {1} mm; {2} ± {3} mm is allowed",
                "玻璃{0}为 {1} mm；允许 {2} ± {3} mm", name, Math.rint(100 * mm) / 100, nominalMm, rule.toleranceMm());
        findings.add(
                rule.clause(),
                fails ? Outcome.FAIL : Outcome.REVIEW,
                Check.OUTLINE.label(),
                fails
                        ? message
                        : Text.of(
                                "{0}, and the measurement uncertainty is {1} mm",
                                "{0}，相机测量误差可达 {1} mm", message, rule.guardMm()),
                mm,
                nominalMm + Math.copySign(rule.toleranceMm(), mm - nominalMm),
                List.of());
    }

    private static void missing(ExteriorRules.@Nullable Part rule, Text part, Findings findings) {
        if (rule != null) {
            findings.add(
                    rule.clause(),
                    rule.doubtful() ? Outcome.REVIEW : Outcome.FAIL,
                    part,
                    Text.of("No {0} is seen, though the reference module has one", "未见{0}，而参考模组上有", part));
        }
    }
}
