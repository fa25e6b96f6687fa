package org.epdinspect.reports.statistics;

import org.epdinspect.rules.text.Text;

/**
 * A place at which one nest keeps seeing a flaw.
 *
 * @param units how many different modules showed it
 * @param onOtherNests other nests see it too, which points at the modules and not at the station
 */
public record RepeatedFlaw(String nest, double xMm, double yMm, int units, boolean onOtherNests) {

    public Text message() {
        Text cause = onOtherNests
                ? new Text("Other nests see it too, so it is probably in the modules.", "其他工位也有同样现象，缺陷可能来自模组本身。")
                : new Text(
                        "This is probably dirt on the station: clean the nest and the lens, then retest.",
                        "可能是设备脏污：请清洁工位和镜头后重测。");
        return Text.of(
                "{0} units on nest {1} have a flaw at x {2} mm, y {3} mm. {4}",
                "工位 {1} 上有 {0} 片模组在 x {2} mm、y {3} mm 处出现缺陷。{4}",
                units,
                nest,
                Math.round(xMm * 10) / 10.0,
                Math.round(yMm * 10) / 10.0,
                cause);
    }
}
