package org.epdinspect.service.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Every parameter, JSON field, type and enum value of an OpenAPI schema, by its place in a call. The names of schemas
 * are left out, because they are not on the wire.
 */
final class JsonFields {
    private final JsonNode document;
    private final SortedSet<String> lines = new TreeSet<>();

    private JsonFields(JsonNode document) {
        this.document = document;
    }

    static SortedSet<String> of(JsonNode document) {
        JsonFields fields = new JsonFields(document);
        document.path("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) ->
                        fields.operation(verb + " " + path.replaceAll("\\{[^/]*}", "{}"), operation)));
        return fields.lines;
    }

    private void operation(String call, JsonNode operation) {
        for (JsonNode parameter : operation.path("parameters")) {
            JsonNode resolved = resolve(parameter);
            if (!resolved.path("in").asText().equals("path")) {
                lines.add(call + " " + resolved.path("in").asText() + " "
                        + resolved.path("name").asText());
            }
        }
        content(call + " takes ", resolve(operation.path("requestBody")));
        operation.path("responses").forEachEntry((status, response) -> {
            if (status.startsWith("2")) {
                content(call + " gives ", resolve(response));
            }
        });
    }

    private void content(String place, JsonNode body) {
        schema(place, body.path("content").path("application/json").path("schema"), Set.of());
    }

    private void schema(String place, JsonNode given, Set<String> enclosing) {
        Set<String> path = new HashSet<>(enclosing);
        if (given.isMissingNode()
                || (given.has("$ref") && !path.add(given.get("$ref").asText()))) {
            return;
        }
        JsonNode schema = resolve(given);
        // A whole body of a plain type is a file.
        if (!place.endsWith(" ")) {
            JsonNode type = schema.path("type");
            for (JsonNode one : type.isArray() ? type : List.of(type)) {
                if (one.isTextual() && !one.asText().equals("null")) {
                    lines.add(place + " is " + one.asText());
                }
            }
            schema.path("enum").forEach(value -> lines.add(place + " = " + value.asText()));
        }
        schema.path("properties").forEachEntry((name, field) -> schema(place + "." + name, field, path));
        schema(place + "[]", schema.path("items"), path);
        schema(place + ".*", schema.path("additionalProperties"), path);
        for (String choice : List.of("oneOf", "anyOf", "allOf")) {
            schema.path(choice).forEach(option -> schema(place, option, path));
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
