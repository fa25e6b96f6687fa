package org.epdinspect.rules.profile;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a part of a profile says, without its place, comments and layout. Equal parts say the same. */
record Setting(Node.Shape shape, String text, Map<String, Setting> parts) {
    static Setting of(Node node) {
        Map<String, Setting> parts = new LinkedHashMap<>();
        node.children().forEach((key, child) -> parts.put(key, of(child)));
        String text = node.raw().strip();
        // Only a plain decimal is normalised, so that an id such as 007 stays as it is.
        boolean decimal = text.contains(".") && node.isNumber() && !node.path().endsWith("clause");
        return new Setting(
                node.shape(),
                decimal ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text,
                parts);
    }

    /** Takes each key from the side that changed it since {@code base}, and from {@code own} where both did. */
    static @Nullable Setting merge(@Nullable Setting base, @Nullable Setting own, @Nullable Setting next) {
        if (Objects.equals(own, base)) {
            return next;
        }
        if (own == null || next == null || own.shape != Node.Shape.MAP || next.shape != Node.Shape.MAP) {
            return own;
        }
        Map<String, Setting> parts = new LinkedHashMap<>();
        for (String key : keys(next, own)) {
            Setting part = merge(base == null ? null : base.parts.get(key), own.parts.get(key), next.parts.get(key));
            if (part != null) {
                parts.put(key, part);
            }
        }
        return new Setting(Node.Shape.MAP, "", parts);
    }

    static Set<String> keys(Setting first, Setting second) {
        Set<String> keys = new LinkedHashSet<>(first.parts.keySet());
        keys.addAll(second.parts.keySet());
        return keys;
    }

    static String quoted(String text) {
        boolean plain = text.matches("[\\w.-]+([ /][\\w.-]+)*") && !text.matches("(?i)null|-|- .*");
        return plain ? text : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** On one line. */
    String yaml() {
        return switch (shape) {
            case SCALAR -> quoted(text);
            case LIST -> parts.values().stream().map(Setting::yaml).collect(joining(", ", "[", "]"));
            case MAP ->
                parts.entrySet().stream()
                        .map(part -> part.getKey() + ": " + part.getValue().yaml())
                        .collect(joining(", ", "{", "}"));
        };
    }
}
