package org.epdinspect.rules.profile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** Changes a profile's limits in its YAML text, so that comments and layout stay. */
public final class ProfileEditor {
    private record Entry(EditableLimit limit, Node node) {}

    private static final Set<String> SECTIONS = Set.of("flaws", "tables", "limits", "drift");
    private static final Pattern OURS = Pattern.compile("#\\s*ours\\b");
    private static final Map<String, Text> LABELS = labels();

    private ProfileEditor() {}

    /** In the order of the file. */
    public static List<EditableLimit> limits(Profile profile) {
        return entries(profile).values().stream().map(Entry::limit).toList();
    }

    /** The next revision, with new values by path. Throws {@link BadInput} for an unknown path or a senseless value. */
    public static Profile revise(Profile profile, Map<String, Double> values) {
        Map<String, Entry> entries = entries(profile);
        List<Map.Entry<Node, Double>> edits = new ArrayList<>();
        edits.add(Map.entry(tree(profile).get("revision"), (double) Profiles.nextRevision(profile)));
        values.forEach((path, value) -> {
            Entry entry = entries.get(path);
            if (entry == null) {
                throw new BadInput("{0} has no limit \"{1}\".", "{0} 没有限值“{1}”。", profile.id(), path);
            }
            if (!Double.isFinite(value)) {
                throw new BadInput(
                        "{0} needs a number.", "{0}必须是数字。", entry.limit().label());
            }
            if (value != entry.limit().value()) {
                edits.add(Map.entry(entry.node(), value));
            }
        });
        // From the right, so that an edit does not move the columns of those still to come.
        edits.sort(Comparator.comparingInt(edit -> -edit.getKey().column()));
        String[] lines = profile.source().split("\n", -1);
        edits.forEach(edit -> replace(lines, edit.getKey(), edit.getValue()));
        return Profile.parse(profile.id() + ".yaml", String.join("\n", lines));
    }

    private static void replace(String[] lines, Node node, double value) {
        String line = lines[node.line() - 1];
        int start = line.indexOf(node.raw(), line.offsetByCodePoints(0, node.column() - 1));
        if (start < 0) {
            throw node.error("write this number plainly before editing it", "请先将此数值改为普通写法再编辑");
        }
        String number = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        lines[node.line() - 1] = line.substring(0, start)
                + number
                + line.substring(start + node.raw().length());
    }

    private static Node tree(Profile profile) {
        return YamlTree.parse(profile.id(), profile.source());
    }

    private static Map<String, Entry> entries(Profile profile) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<String> lines = profile.source().lines().toList();
        tree(profile).children().forEach((key, section) -> {
            if (SECTIONS.contains(key)) {
                collect(section, LABELS.getOrDefault(key, Text.verbatim("")), "", lines, entries);
            }
        });
        return entries;
    }

    private static void collect(
            Node node, Text label, String outerClause, List<String> lines, Map<String, Entry> entries) {
        if (node.shape() == Node.Shape.SCALAR && node.isNumber()) {
            boolean ours = OURS.matcher(lines.get(node.line() - 1)).find();
            EditableLimit limit =
                    new EditableLimit(node.path(), label, outerClause, Double.parseDouble(node.raw()), ours);
            entries.put(node.path(), new Entry(limit, node));
            return;
        }
        String clause = node.children().containsKey("clause") ? node.clauseId() : outerClause;
        node.children().forEach((key, child) -> {
            Node grade = child.children().get("then");
            Text part = LABELS.get(grade == null ? key : grade.string().toLowerCase(Locale.ROOT));
            if (grade != null && part != null) {
                part = Text.of("row {0} ({1})", "第 {0} 行（{1}）", key, part);
            }
            if (!key.equals("clause")) {
                collect(child, part == null ? label : join(label, part), clause, lines, entries);
            }
        });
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
        return Map.copyOf(labels);
    }
}
