package org.epdinspect.rules.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** One value that differs between two profiles. It is absent on the side that lacks it. */
@Internal
public record ProfileChange(
        String path,
        Text label,
        @Nullable String from,
        @Nullable String to) {
    private static final Set<String> NUMBERING = Set.of("format", "revision", "built-in-revision");

    /** In the order of the newer file. The clause and class of a limit that is added or removed are left out. */
    public static List<ProfileChange> between(Profile older, Profile newer) {
        Node olderTree = older.tree();
        Node newerTree = newer.tree();
        Map<String, String> before = new LinkedHashMap<>();
        Map<String, String> after = new LinkedHashMap<>();
        collect(Setting.of(olderTree), "", before);
        collect(Setting.of(newerTree), "", after);
        Set<String> paths = new LinkedHashSet<>(after.keySet());
        paths.addAll(before.keySet());
        paths.removeAll(NUMBERING);
        List<ProfileChange> changes = new ArrayList<>();
        for (String path : paths) {
            String from = before.get(path);
            String to = after.get(path);
            boolean citation = (from == null || to == null) && path.matches(".*/class|(tables|limits|flaws)/.*/clause");
            if (!Objects.equals(from, to) && !citation) {
                changes.add(new ProfileChange(path, Labels.of(to == null ? olderTree : newerTree, path), from, to));
            }
        }
        return changes;
    }

    /** For the audit trail. */
    public String line() {
        return label.en() + ": " + Objects.requireNonNullElse(from, "none") + " -> "
                + Objects.requireNonNullElse(to, "none");
    }

    /** A list of plain values is one value. The items of a list with ids go by them, so that one more shifts no other. */
    private static void collect(Setting setting, String path, Map<String, String> values) {
        boolean list = setting.shape() == Node.Shape.LIST;
        if (setting.shape() == Node.Shape.SCALAR) {
            values.put(path, setting.text());
        } else if (list && setting.parts().values().stream().allMatch(item -> item.shape() == Node.Shape.SCALAR)) {
            values.put(path, setting.yaml());
        } else {
            setting.parts().forEach((key, part) -> {
                Setting id = list ? part.parts().get("id") : null;
                if (!key.equals("id") || path.isEmpty()) {
                    collect(part, (path.isEmpty() ? "" : path + "/") + (id == null ? key : id.text()), values);
                }
            });
        }
    }
}
