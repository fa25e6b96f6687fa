package org.epdinspect.rules.profile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.epdinspect.rules.text.Text;

/** Names a profile's values for people. */
final class Labels {
    /** Keys that only group others. */
    private static final Set<String> SILENT = Set.of("flaws", "tables", "limits", "rows", "exterior");

    private static final Map<String, Text> LABELS = labels();

    private Labels() {}

    /** Such as "Spots, row 2 (counted), largest D (mm)". A key without a name stands as it is written. */
    static Text of(Node root, String path) {
        Text label = Text.verbatim("");
        String walked = "";
        for (String key : path.split("/", -1)) {
            walked = walked.isEmpty() ? key : walked + "/" + key;
            Text grade = root.at(walked + "/then")
                    .map(then -> part(then.string().toLowerCase(Locale.ROOT)))
                    .orElse(null);
            if (grade != null) {
                label = join(label, Text.of("row {0} ({1})", "第 {0} 行（{1}）", key, grade));
            } else if (!SILENT.contains(key) || walked.equals(path)) {
                label = join(label, part(key));
            }
        }
        return label;
    }

    static Text part(String key) {
        return LABELS.getOrDefault(key, Text.verbatim(key));
    }

    private static Text join(Text label, Text part) {
        if (label.en().isEmpty()) {
            return new Text(
                    part.en().substring(0, 1).toUpperCase(Locale.ROOT)
                            + part.en().substring(1),
                    part.zh());
        }
        return Text.of("{0}, {1}", "{0}，{1}", label, part);
    }

    private static Map<String, Text> labels() {
        Map<String, Text> labels = new HashMap<>();
        Arrays.stream(Quantity.values()).forEach(quantity -> labels.put(quantity.id(), quantity.label()));
        Arrays.stream(FlawTable.Name.values()).forEach(table -> labels.put(table.id(), table.label()));
        labels.put("min-contrast-l", new Text("least contrast of a flaw (L*)", "缺陷最小对比度（L*）"));
        labels.put("min-contrast-e", new Text("least colour difference of a flaw (ΔE*ab)", "缺陷最小色差（ΔE*ab）"));
        labels.put("cluster", new Text("cluster of points", "点聚集"));
        labels.put("diameter-mm", new Text("diameter (mm)", "直径（mm）"));
        labels.put("guard", new Text("guard band", "保护带"));
        labels.put("review-band", new Text("review band beyond the limit", "超限复判带"));
        labels.put("review-under", new Text("review under", "低于此值复判"));
        labels.put("review-over", new Text("review over", "高于此值复判"));
        labels.put("guard-band-mm", new Text("guard band (mm)", "保护带（mm）"));
        labels.put("line-as-spot-mm", new Text("longest line judged as a spot (mm)", "按点判定的最大线长（mm）"));
        labels.put("hairline-mm", new Text("widest hairline (mm)", "细线最大宽度（mm）"));
        labels.put("dead-line-share", new Text("share of a row or column that makes a dead line", "判为断线的整行或整列占比"));
        labels.put("drift", new Text("Colour drift", "颜色漂移"));
        labels.put("allowed", new Text("number allowed", "允许数量"));
        labels.put("ignore", new Text("ignored", "忽略"));
        labels.put("count", new Text("counted", "计数"));
        labels.put("review", new Text("reviewed", "复判"));
        labels.put("fail", new Text("failed", "不合格"));
        labels.put("size-mm", new Text("largest D (mm)", "最大 D（mm）"));
        labels.put("length-mm", new Text("largest L (mm)", "最大 L（mm）"));
        labels.put("width-mm", new Text("largest W (mm)", "最大 W（mm）"));
        labels.put("min", new Text("minimum", "下限"));
        labels.put("max", new Text("maximum", "上限"));
        labels.put("then", new Text("result", "判定"));
        labels.put("clause", new Text("clause", "条款"));
        labels.put("class", new Text("class", "缺陷等级"));
        labels.put("zones", new Text("zones", "区域"));
        labels.put("rows", new Text("rows", "行"));
        labels.put("advisory", new Text("warning only", "仅警告"));
        labels.put("exclusive", new Text("bound not included", "不含边界"));
        labels.put("patterns", new Text("patterns", "测试画面"));
        labels.put("settle-time", new Text("settle time before a photo", "拍照前稳定时间"));
        labels.put("spot-size", new Text("how a spot is sized", "点尺寸算法"));
        labels.put("review-long-spots", new Text("review a long spot that would pass as a line", "按线可接收的长形点需复判"));
        labels.put("review-lines-on-red-only", new Text("review a line seen on red only", "仅红色画面可见的线需复判"));
        labels.put("review-if-too-many", new Text("review too many, instead of failing them", "数量超限时复判而非不合格"));
        labels.put("ignore-spots-on-red-only", new Text("ignore a spot seen on red only", "忽略仅红色画面可见的点"));
        labels.put("review-if-narrower-fails", new Text("review if a narrower flaw would fail", "更窄的缺陷不合格时复判"));
        labels.put("review-if-shorter-fails", new Text("review if a shorter flaw would fail", "更短的缺陷不合格时复判"));
        labels.put("geometry", new Text("geometry", "几何尺寸"));
        labels.put("chip", new Text("driver IC", "驱动 IC"));
        labels.put("maker", new Text("maker", "制造商"));
        labels.put("checklist", new Text("checklist", "外观检查表"));
        labels.put("sampling", new Text("sampling", "抽样"));
        labels.put("room", new Text("room", "检验环境"));
        labels.put("reliability", new Text("reliability", "可靠性"));
        labels.put("outline", new Text("outline of the glass", "玻璃外形"));
        labels.put("tolerance-mm", new Text("tolerance (± mm)", "公差（± mm）"));
        labels.put("guard-mm", new Text("guard band (mm)", "保护带（mm）"));
        labels.put("flex-cable", new Text("flex cable", "FPC 排线"));
        labels.put("pull-tab", new Text("pull tab", "撕膜标签"));
        return Map.copyOf(labels);
    }
}
