package org.epdinspect.service.settings;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.json.Json;

/**
 * A YAML document with every value as it was typed, and the line of each. YAML by itself reads 010 as 8 and off as
 * false; here a value becomes a number or a truth only where the setting is one.
 */
final class TypedYaml {
    /** Makes records from the nodes. */
    static final ObjectReader READER = ((JsonMapper) Json.MAPPER)
            .rebuild()
            .withCoercionConfigDefaults(
                    config -> config.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
            .addHandler(new Spellings())
            .build()
            .reader();

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<String, Integer> lines = new HashMap<>();
    private final JsonNode root;

    TypedYaml(String yaml) throws IOException {
        try (YAMLParser parser = new YAMLFactory().createParser(yaml)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            this.root = parser.nextToken() == null ? NODES.missingNode() : node(parser, "");
            if (parser.nextToken() != null && parser.currentToken() != JsonToken.VALUE_NULL) {
                throw refusal(parser, new BadInput("Remove the line \"---\" above this one.", "请删除此行上方的“---”行。"));
            }
        }
    }

    JsonNode root() {
        return root;
    }

    /** By paths such as {@code nests[1].pins}. */
    Map<String, Integer> lines() {
        return lines;
    }

    private JsonNode node(YAMLParser parser, String path) throws IOException {
        lines.putIfAbsent(path, parser.currentTokenLocation().getLineNr());
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = NODES.objectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                String inner = path.isEmpty() ? name : path + "." + name;
                lines.put(inner, parser.currentTokenLocation().getLineNr());
                parser.nextToken();
                object.set(name, node(parser, inner));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode array = NODES.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(node(parser, path + "[" + array.size() + "]"));
            }
            return array;
        }
        // YAML takes the word after * or ! for a reference or a type, and the value would lose it.
        String tag = parser.getTypeId();
        if (parser.isCurrentAlias() || (tag != null && !tag.startsWith("tag:yaml.org"))) {
            throw refusal(
                    parser,
                    new BadInput("Put a value that begins with * or ! in quotation marks.", "以 * 或 ! 开头的值须加引号。"));
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? NODES.nullNode() : NODES.textNode(parser.getText());
    }

    private static JsonParseException refusal(JsonParser parser, BadInput cause) {
        return new JsonParseException(parser, cause.getMessage(), parser.currentTokenLocation(), cause);
    }

    /** YAML's ways to write a number or a truth that JSON lacks. */
    private static final class Spellings extends DeserializationProblemHandler {
        @Override
        public Object handleWeirdStringValue(
                DeserializationContext context, Class<?> type, String typed, String failure) {
            String text = typed.toLowerCase(Locale.ROOT).replace("_", "");
            if ((type == boolean.class || type == Boolean.class) && text.matches("yes|on|no|off")) {
                return text.matches("yes|on");
            }
            if (!text.matches("0x\\p{XDigit}{1,7}|-?\\d{1,9}")) {
                return NOT_HANDLED;
            }
            int number = text.startsWith("0x") ? Integer.decode(text) : Integer.parseInt(text);
            if (type == int.class || type == Integer.class) {
                return number;
            }
            return type == long.class || type == Long.class ? (Object) (long) number : NOT_HANDLED;
        }
    }
}
