package org.epdinspect.rules.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A newer built-in revision of a model for which the plant has a revision of its own in force.
 *
 * @param own what is in force, and stays so until QA saves {@link #merged}
 */
@Internal
public record BuiltInUpdate(Profile own, Profile builtIn) {
    public static Optional<BuiltInUpdate> of(Profile inForce) {
        return Profiles.builtIn().all().stream()
                .filter(builtIn -> builtIn.id().equals(inForce.id()) && builtIn.revision() > inForce.builtInRevision())
                .findFirst()
                .map(builtIn -> new BuiltInUpdate(inForce, builtIn));
    }

    /** The new built-in revision with every change that the plant made to the old one, as the plant's next revision. */
    public Profile merged() {
        Profile base = Profiles.builtIn()
                .find(own.id(), own.builtInRevision())
                .orElseGet(() -> Profiles.builtIn().get(own.id(), 1));
        Node next = builtIn.tree();
        Setting merged = Objects.requireNonNull(
                Setting.merge(Setting.of(base.tree()), Setting.of(own.tree()), Setting.of(next)));
        List<String> lines = new ArrayList<>(builtIn.source().lines().toList());
        rewrite(lines, next, merged, "");
        Profile profile = Profile.parse(own.id() + ".yaml", String.join("\n", lines) + "\n");
        int revision = Profiles.nextRevision(own.revision() > builtIn.revision() ? own : builtIn);
        return ProfileEditor.edit(
                profile,
                Map.of(
                        "revision",
                        Integer.toString(revision),
                        "built-in-revision",
                        Integer.toString(builtIn.revision())));
    }

    /** Writes what differs over a map of the built-in text, from the bottom up so that line numbers hold. */
    private static void rewrite(List<String> lines, Node map, Setting wanted, String indent) {
        List<String> keys = new ArrayList<>(Setting.keys(Setting.of(map), wanted));
        for (int i = keys.size() - 1; i >= 0; i--) {
            String key = keys.get(i);
            Node present = map.children().get(key);
            Setting value = wanted.parts().get(key);
            if (present == null) {
                lines.addAll(map.lastLine(), entry(indent, key, value));
            } else if (value != null && value.shape() == Node.Shape.MAP && isBlockMap(present)) {
                rewrite(lines, present, value, indent + "  ");
            } else if (!Setting.of(present).equals(value)) {
                List<String> old = lines.subList(present.line() - 1, present.lastLine());
                old.clear();
                old.addAll(entry(indent, key, value));
            }
        }
    }

    private static boolean isBlockMap(Node node) {
        return node.shape() == Node.Shape.MAP && node.lastLine() > node.line();
    }

    private static List<String> entry(String indent, String key, @Nullable Setting value) {
        if (value == null) {
            return List.of();
        }
        if (value.shape() != Node.Shape.LIST
                || value.parts().values().stream().allMatch(item -> item.shape() == Node.Shape.SCALAR)) {
            return List.of(indent + key + ": " + value.yaml());
        }
        List<String> list = new ArrayList<>(List.of(indent + key + ":"));
        value.parts().values().forEach(item -> list.add(indent + "  - " + item.yaml()));
        return list;
    }
}
