package org.epdinspect.rules.profile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Spelling;
import org.epdinspect.rules.text.Text;

/**
 * A place in a profile. Each way of reading it either gives a sensible value or refuses with file, line and cause.
 *
 * @param path the keys that lead here, joined by {@code /}; list items count from 1
 */
record Node(String file, String path, int line, int column, Shape shape, String raw, Map<String, Node> children) {
    enum Shape {
        SCALAR,
        LIST,
        MAP
    }

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,12}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?");
    private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) *(s|min|h)");

    static BadInput errorAt(String file, int line, Text cause) {
        return new BadInput("{0}, line {1}: {2}.", "{0} 第 {1} 行：{2}。", file, line, cause);
    }

    BadInput error(String en, String zh, Object... values) {
        Text cause = Text.of(en, zh, values);
        Text placed = path.isEmpty() ? cause : Text.of("{0}: {1}", "{0}：{1}", path, cause);
        return new Mistake(errorAt(file, line, placed).text(), path, cause);
    }

    /** The node at a path below this one. */
    Optional<Node> at(String below) {
        Optional<Node> node = Optional.of(this);
        for (String key : below.split("/", -1)) {
            node = node.map(parent -> parent.children.get(key));
        }
        return node;
    }

    int lastLine() {
        return children.values().stream().mapToInt(Node::lastLine).max().orElse(line);
    }

    /** Refuses any other key. Call it first, so that a misspelt key is not reported as a missing one. */
    Node keys(String... known) {
        return keys(List.of(known));
    }

    Node keys(List<String> known) {
        requireMap();
        children.forEach((key, child) -> {
            if (!known.contains(key)) {
                throw Spelling.nearest(key, known)
                        .map(near -> child.error("unknown key; the nearest is \"{0}\"", "未知的键；最接近的是“{0}”", near))
                        .orElseGet(() -> child.error(
                                "unknown key; the keys here are {0}", "未知的键；此处可用的键：{0}", String.join(", ", known)));
            }
        });
        return this;
    }

    Node get(String key) {
        return find(key).orElseThrow(() -> error("the key \"{0}\" is missing", "缺少键“{0}”", key));
    }

    Optional<Node> find(String key) {
        requireMap();
        return Optional.ofNullable(children.get(key));
    }

    List<Node> items() {
        if (shape != Shape.LIST) {
            throw error("a list is expected, such as [a, b]", "此处应为列表，如 [a, b]");
        }
        return List.copyOf(children.values());
    }

    /** Reads each item of a list, and refuses two with the same identity. */
    <T> List<T> distinct(Function<Node, T> reader, Function<T, Object> identity) {
        List<T> values = new ArrayList<>();
        for (Node item : items()) {
            T value = reader.apply(item);
            if (values.stream().map(identity).anyMatch(identity.apply(value)::equals)) {
                throw item.error("\"{0}\" appears twice", "“{0}”重复", identity.apply(value));
            }
            values.add(value);
        }
        return List.copyOf(values);
    }

    String string() {
        if (shape != Shape.SCALAR || raw.isBlank()) {
            throw error("one value is expected", "此处应填写一个值");
        }
        return raw.strip();
    }

    String string(int maxLength) {
        if (string().length() > maxLength) {
            throw error("at most {0} characters are allowed", "最多 {0} 个字符", maxLength);
        }
        return string();
    }

    /** A name that is safe in a file name and in a URL. */
    String id() {
        if (!string(64).matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
            throw error("an id has only letters, digits, '.', '_' and '-'", "编号只能包含字母、数字、“.”、“_”和“-”");
        }
        return string();
    }

    boolean isNumber() {
        return NUMBER.matcher(raw.strip()).matches();
    }

    double number(double min, double max) {
        String text = string();
        if (!isNumber()) {
            throw error(
                    "\"{0}\" is not a number; write it like 0.25, without a unit", "“{0}”不是数字；请写成 0.25 的形式，不带单位", text);
        }
        double value = Double.parseDouble(text);
        if (value < min || value > max) {
            throw error("{0} is outside {1} to {2}", "{0} 超出 {1} 至 {2} 的范围", text, min, max);
        }
        return value;
    }

    int integer(int min, int max) {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw error("{0} is not a whole number", "{0} 不是整数", raw);
        }
        return (int) value;
    }

    /** An absent flag is false. */
    boolean flag(String key) {
        return find(key)
                .map(node -> switch (node.string().toLowerCase(Locale.ROOT)) {
                    case "true", "yes" -> true;
                    case "false", "no" -> false;
                    default -> throw node.error("true or false is expected", "此处应为 true 或 false");
                })
                .orElse(false);
    }

    Duration duration() {
        Matcher match = TIME.matcher(string());
        if (!match.matches()) {
            throw error("\"{0}\" is not a time, such as 17 s, 30 min or 240 h", "“{0}”不是时长，如 17 s、30 min 或 240 h", raw);
        }
        int unitSeconds =
                switch (match.group(2)) {
                    case "h" -> 3600;
                    case "min" -> 60;
                    default -> 1;
                };
        return Duration.ofMillis(Math.round(Double.parseDouble(match.group(1)) * unitSeconds * 1000));
    }

    Duration positiveDuration() {
        if (duration().isZero()) {
            throw error("the time must be more than zero", "时长必须大于零");
        }
        return duration();
    }

    <E extends Enum<E>> E oneOf(Class<E> type) {
        String wanted = string().replace('-', '_');
        E[] values = type.getEnumConstants();
        return Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> error(
                        "\"{0}\" is not one of {1}",
                        "“{0}”不在可选值 {1} 之中",
                        raw,
                        Arrays.toString(values).toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    Text text() {
        keys("en", "zh");
        return new Text(get("en").string(600), get("zh").string(600));
    }

    /** From this node's {@code clause} and {@code class}. */
    Clause clause() {
        return new Clause(clauseId(), get("class").oneOf(Severity.class));
    }

    String clauseId() {
        return get("clause").string(40);
    }

    private void requireMap() {
        if (shape != Shape.MAP) {
            throw error("keys with values are expected, each as \"key: value\"", "此处应为“键: 值”形式的内容");
        }
    }
}
