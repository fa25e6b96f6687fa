package org.epdinspect.rules.profile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** Changes a profile's values in its YAML text, so that comments and layout stay. */
public final class ProfileEditor {
    private static final Set<String> SECTIONS = Set.of("flaws", "tables", "limits", "drift", "exterior");
    private static final Pattern OURS = Pattern.compile("#\\s*ours\\b");

    private ProfileEditor() {}

    /** In the order of the file. */
    public static List<EditableLimit> limits(Profile profile) {
        List<EditableLimit> limits = new ArrayList<>();
        List<String> lines = profile.source().lines().toList();
        Node root = profile.tree();
        root.children().forEach((key, section) -> {
            if (SECTIONS.contains(key)) {
                collect(root, section, "", lines, limits);
            }
        });
        return List.copyOf(limits);
    }

    /** The next revision, with new values by path. Throws {@link BadInput} for an unknown path or a senseless value. */
    public static Profile revise(Profile profile, Map<String, Double> values) {
        List<EditableLimit> limits = limits(profile);
        Map<String, String> edits = new LinkedHashMap<>();
        edits.put("revision", Integer.toString(Profiles.nextRevision(profile)));
        values.forEach((path, value) -> {
            EditableLimit limit = limits.stream()
                    .filter(one -> one.path().equals(path))
                    .findFirst()
                    .orElseThrow(() -> new BadInput("{0} has no limit \"{1}\".", "{0} 没有限值“{1}”。", profile.id(), path));
            if (!Double.isFinite(value)) {
                throw new BadInput("{0} needs a number.", "{0}必须是数字。", limit.label());
            }
            if (value != limit.value()) {
                edits.put(path, written(value));
            }
        });
        return edit(profile, edits);
    }

    /** The value at a path, as it is written. */
    @Internal
    public static String value(Profile profile, String path) {
        return profile.tree().at(path).orElseThrow().string();
    }

    /** A number as a profile has it. */
    @Internal
    public static String written(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The profile with other values at these paths, which must exist. Throws {@link BadInput} for a senseless one. */
    @Internal
    public static Profile edit(Profile profile, Map<String, String> values) {
        Node root = profile.tree();
        String[] lines = profile.source().split("\n", -1);
        values.entrySet().stream()
                .map(edit -> Map.entry(root.at(edit.getKey()).orElseThrow(), edit.getValue()))
                // From the right, so that an edit does not move the columns of those still to come.
                .sorted(Comparator.comparingInt(edit -> -edit.getKey().column()))
                .forEach(edit -> replace(lines, edit.getKey(), edit.getValue()));
        return Profile.parse(profile.id() + ".yaml", String.join("\n", lines));
    }

    /** Why {@link #edit} would refuse these values, by the path of each value at fault; empty if it would not. */
    @Internal
    public static Map<String, Text> mistakes(Profile profile, Map<String, String> values) {
        Map<String, String> left = new LinkedHashMap<>(values);
        Map<String, Text> mistakes = new LinkedHashMap<>();
        while (true) {
            try {
                edit(profile, left);
                return mistakes;
            } catch (Mistake mistake) {
                if (left.remove(mistake.path()) != null) {
                    mistakes.put(mistake.path(), mistake.reason());
                    continue;
                }
                // Values that do not fit together. After another mistake, that may come from leaving its value out.
                if (mistakes.isEmpty()) {
                    mistakes.put(nearest(left.keySet(), mistake.path()).orElseThrow(() -> mistake), mistake.reason());
                }
                return mistakes;
            }
        }
    }

    private static Optional<String> nearest(Set<String> paths, String to) {
        for (String parent = to;
                !parent.isEmpty();
                parent = parent.substring(0, Math.max(0, parent.lastIndexOf('/')))) {
            for (String path : paths) {
                if (path.startsWith(parent + "/")) {
                    return Optional.of(path);
                }
            }
        }
        return paths.stream().findFirst();
    }

    private static void replace(String[] lines, Node node, String value) {
        String line = lines[node.line() - 1];
        int start = line.offsetByCodePoints(0, node.column() - 1);
        String quote =
                line.startsWith("\"", start) || line.startsWith("'", start) ? line.substring(start, start + 1) : "";
        String written = quote + node.raw() + quote;
        if (!line.startsWith(written, start)) {
            throw node.error("write this value plainly before editing it", "请先将此值改为普通写法再编辑");
        }
        lines[node.line() - 1] =
                line.substring(0, start) + Setting.quoted(value) + line.substring(start + written.length());
    }

    private static void collect(
            Node root, Node node, String outerClause, List<String> lines, List<EditableLimit> limits) {
        if (node.shape() == Node.Shape.SCALAR && node.isNumber()) {
            boolean ours = OURS.matcher(lines.get(node.line() - 1)).find();
            limits.add(new EditableLimit(
                    node.path(), Labels.of(root, node.path()), outerClause, Double.parseDouble(node.raw()), ours));
            return;
        }
        String clause = node.children().containsKey("clause") ? node.clauseId() : outerClause;
        node.children().forEach((key, child) -> {
            if (!key.equals("clause")) {
                collect(root, child, clause, lines, limits);
            }
        });
    }
}
