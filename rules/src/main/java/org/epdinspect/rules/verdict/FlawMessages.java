package org.epdinspect.rules.verdict;

import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.profile.FlawRules;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.FlawTable.Grade;
import org.epdinspect.rules.profile.FlawTable.Row;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** The wording of findings on flaws. */
final class FlawMessages {
    /** Why a person must decide. */
    enum Doubt {
        SHEET_SILENT,
        GUARD_BAND,
        SMALLER_FAILS
    }

    record Size(Text message, double measured, @Nullable Double limit) {}

    private FlawMessages() {}

    static Text deadLine(Flaw flaw) {
        boolean row = flaw.bounds().widthMm() > flaw.bounds().heightMm();
        Text line = row ? new Text("row", "行") : new Text("column", "列");
        PixelBlock pixels = flaw.pixels();
        if (pixels == null) {
            return Text.of("Dead {0} at {1} mm", "{1} mm 处有整{0}失效", line, row ? flaw.yMm() : flaw.xMm());
        }
        int first = row ? pixels.row() : pixels.column();
        int count = row ? pixels.rows() : pixels.columns();
        return count == 1
                ? Text.of("{0} {1} is dead", "第 {1} {0}失效", line, first)
                : Text.of("{0}s {1} to {2} are dead", "第 {1} 至 {2} {0}失效", line, first, first + count - 1);
    }

    /** On {@code count} flaws that are, or may be, too large. Without a doubt they fail. */
    static Size size(FlawRules rules, @Nullable FlawTable table, Flaw largest, int count, @Nullable Doubt doubt) {
        Row widest = table == null ? null : lastAllowingRow(table);
        boolean byD = widest != null && Double.isFinite(widest.sizeMm());
        double sizeMm = rules.sizeMm(largest.lengthMm(), largest.widthMm());
        Text extent = byD
                ? Text.of("{0} mm", "{0} mm", sizeMm)
                : Text.of("{0} × {1} mm", "{0} × {1} mm", largest.lengthMm(), largest.widthMm());
        Text what = Text.of(
                "{0} of {1} in Zone {2}", "{2}区有 {1} 的{0}", largest.kind().label(), extent, largest.zone());
        if (count > 1) {
            what = Text.of("{0}, and {1} more", "{0}，另有 {1} 处", what, count - 1);
        }
        Text message = Text.of("{0}; {1}", "{0}；{1}", what, reason(rules, widest, doubt));
        if (widest == null) {
            return new Size(message, largest.lengthMm(), null);
        }
        if (byD) {
            return new Size(message, sizeMm, widest.sizeMm());
        }
        boolean byWidth = largest.widthMm() / widest.widthMm() > largest.lengthMm() / widest.lengthMm();
        double limit = byWidth ? widest.widthMm() : widest.lengthMm();
        return new Size(
                message, byWidth ? largest.widthMm() : largest.lengthMm(), Double.isFinite(limit) ? limit : null);
    }

    /** On too many flaws in a table's counted rows. */
    static Text number(FlawRules rules, FlawTable table, int count, int allowed, @Nullable Doubt doubt) {
        Row first = table.rows().get(0);
        boolean over = first.grade() == Grade.IGNORE && Double.isFinite(first.sizeMm());
        Text kind = over
                ? Text.of("{0} over {1} mm", "大于 {1} mm 的{0}", table.name().label(), first.sizeMm())
                : table.name().label();
        Text zone = table.zones().size() == 1
                ? Text.of(" in Zone {0}", "{0}区", table.zones().iterator().next())
                : Text.verbatim("");
        Text limit = Text.of(allowed == 1 ? "{0} is allowed" : "{0} are allowed", "允许 {0} 个", allowed);
        if (doubt == null) {
            return Text.of("{0} {1}{2}; {3}", "{2}有 {0} 个{1}；{3}", count, kind, zone, limit);
        }
        Text why = doubt == Doubt.GUARD_BAND
                ? Text.of("within the guard band of {0} mm", "计入 {0} mm 保护带", rules.guardBandMm())
                : new Text("counting flaws that would be one if they were smaller", "计入尺寸更小时属于此类的缺陷");
        return Text.of("Up to {0} {1}{2}, {4}; {3}", "{4}，{2}最多有 {0} 个{1}；{3}", count, kind, zone, limit, why);
    }

    static Text cluster(FlawRules.Cluster cluster, int count) {
        return Text.of(
                "{0} points within a {1} mm circle; {2} are allowed if they are electrostatic",
                "直径 {1} mm 范围内有 {0} 个点；静电点允许 {2} 个", count, cluster.diameterMm(), cluster.allowed());
    }

    private static Text reason(FlawRules rules, @Nullable Row widest, @Nullable Doubt doubt) {
        if (doubt == null) {
            return allowance(widest);
        }
        return switch (doubt) {
            case SHEET_SILENT -> new Text("the datasheet does not cover this case", "规格书未明确规定");
            case GUARD_BAND -> Text.of("it is within {0} mm of a limit", "与限值相差不足 {0} mm", rules.guardBandMm());
            case SMALLER_FAILS ->
                new Text("the datasheet allows it, but not a smaller flaw inside it", "规格书允许此尺寸，却不允许其中更小的缺陷");
        };
    }

    private static Text allowance(@Nullable Row row) {
        if (row == null) {
            return new Text("none is allowed", "不允许存在");
        }
        Text bound;
        if (Double.isFinite(row.sizeMm())) {
            bound = Text.of("{0} mm", "{0} mm", row.sizeMm());
        } else if (Double.isFinite(row.lengthMm()) && Double.isFinite(row.widthMm())) {
            bound = Text.of("{0} × {1} mm", "{0} × {1} mm", row.lengthMm(), row.widthMm());
        } else if (Double.isFinite(row.lengthMm())) {
            bound = Text.of("{0} mm in length", "{0} mm（长）", row.lengthMm());
        } else {
            bound = Text.of("{0} mm in width", "{0} mm（宽）", row.widthMm());
        }
        return row.exclusive()
                ? Text.of("it must be under {0}", "须小于 {0}", bound)
                : Text.of("at most {0} is allowed", "最大允许 {0}", bound);
    }

    private static @Nullable Row lastAllowingRow(FlawTable table) {
        return table.rows().stream()
                .filter(row -> row.grade() == Grade.IGNORE || row.grade() == Grade.COUNT)
                .reduce((first, second) -> second)
                .orElse(null);
    }
}
