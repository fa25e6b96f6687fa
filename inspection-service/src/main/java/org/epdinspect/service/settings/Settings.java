package org.epdinspect.service.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.text.TextFiles;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.json.JsonErrors;

/** A YAML file of sections. A wrong key or value is refused with file, line and cause. */
public final class Settings {
    public static final Settings NONE = new Settings("settings", MissingNode.getInstance(), Map.of());

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 256 * 1024;
    private static final List<String> SECTIONS =
            List.of("format", "station", "server", "storage", "database", "scanner", "nests", "mes", "plant", "shifts");

    private final String fileName;
    private final JsonNode root;
    private final Map<String, Integer> lines;

    private Settings(String fileName, JsonNode root, Map<String, Integer> lines) {
        this.fileName = fileName;
        this.root = root;
        this.lines = lines;
    }

    public static Settings read(Path file) {
        return parse(file.toString(), TextFiles.read(file, MAX_BYTES));
    }

    public static Settings parse(String fileName, String yaml) {
        try {
            TypedYaml document = new TypedYaml(yaml);
            Settings settings = new Settings(fileName, document.root(), document.lines());
            settings.checkSections();
            return settings;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw refusal(fileName, line, JsonErrors.explain(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean has(String section) {
        return root.hasNonNull(section);
    }

    /** A section whose absent keys take their values from {@code defaults}. */
    public <T extends Record> T section(String name, Class<T> type, T defaults) {
        JsonNode given = root.path(name);
        if (given instanceof ObjectNode values) {
            return convert(name, Json.MAPPER.<ObjectNode>valueToTree(defaults).setAll(values), type);
        }
        return optional(name, type).orElse(defaults);
    }

    /** A section that turns a feature on. */
    public <T extends Record> Optional<T> optional(String name, Class<T> type) {
        return root.hasNonNull(name) ? Optional.of(convert(name, root.get(name), type)) : Optional.empty();
    }

    /** A section that is a list; empty if it is absent. */
    public <T extends Record> List<T> list(String name, Class<T> type) {
        if (!root.hasNonNull(name)) {
            return List.of();
        }
        List<JsonNode> entries = List.of(convert(name, root.get(name), JsonNode[].class));
        return IntStream.range(0, entries.size())
                .mapToObj(i -> convert(name + "[" + i + "]", entries.get(i), type))
                .toList();
    }

    /** An error at a place such as {@code nests[1].pins}, for checks that span several values. */
    public BadInput refusal(String path, Text cause) {
        String place = path;
        while (!lines.containsKey(place) && !place.isEmpty()) {
            place = place.substring(0, Math.max(0, Math.max(place.lastIndexOf('.'), place.lastIndexOf('['))));
        }
        return refusal(fileName, lines.getOrDefault(place, 1), cause);
    }

    private static BadInput refusal(String fileName, int line, Text cause) {
        return new BadInput("{0}, line {1}: {2}", "{0} 第 {1} 行：{2}", fileName, line, cause);
    }

    private <T> T convert(String name, JsonNode node, Class<T> type) {
        try {
            T value = TypedYaml.READER.treeToValue(node, type);
            if (value == null) {
                throw refusal(name, new Text("This entry is empty.", "此条目为空。"));
            }
            return value;
        } catch (JsonProcessingException e) {
            String inner = JsonErrors.path(e);
            throw refusal(name + (inner.isEmpty() || inner.startsWith("[") ? "" : ".") + inner, JsonErrors.explain(e));
        }
    }

    private void checkSections() {
        if (!root.isObject() && !root.isMissingNode() && !root.isNull()) {
            throw refusal("", new Text("The file must hold sections such as \"station:\".", "文件必须由“station:”等段落组成。"));
        }
        if (root.has("format") && root.get("format").asInt() != FORMAT) {
            throw refusal(
                    "format",
                    Text.of("This release reads settings of format {0} only.", "此版本只能读取格式为 {0} 的设置。", FORMAT));
        }
        root.fieldNames().forEachRemaining(name -> {
            if (!SECTIONS.contains(name)) {
                throw refusal(
                        name,
                        Text.of(
                                "\"{0}\" is not a section. The sections are: {1}.",
                                "“{0}”不是有效的段落。可用的段落：{1}。", name, String.join(", ", SECTIONS)));
            }
        });
    }
}
