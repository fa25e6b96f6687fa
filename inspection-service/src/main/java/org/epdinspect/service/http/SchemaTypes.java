package org.epdinspect.service.http;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Page;
import org.jspecify.annotations.Nullable;

/**
 * Follows schemas and the Java types behind them side by side, and makes each schema say what {@link Json} does with its
 * type: which fields are required, and how constants are spelt. The scanner knows neither.
 */
final class SchemaTypes {
    static final String PREFIX = "#/components/schemas/";

    private final Map<String, Schema> scanned;

    /** By the scanner's name, for each schema that a route reaches. */
    private final Map<String, String> names = new HashMap<>();

    private final List<Schema> references = new ArrayList<>();

    SchemaTypes(Map<String, Schema> scanned) {
        this.scanned = scanned;
    }

    void follow(@Nullable Schema schema, Type type) {
        visit(schema, Json.MAPPER.constructType(type));
    }

    /** The schemas that were reached, with every reference to them renamed. Call it last. */
    Map<String, Schema> renamed() {
        Map<String, Schema> schemas = new TreeMap<>();
        names.forEach((old, name) -> schemas.put(name, scanned.get(old)));
        references.stream()
                .map(schema -> Map.entry(schema, nameIn(schema)))
                .toList()
                .forEach(old -> old.getKey().setRef(PREFIX + names.get(old.getValue())));
        return schemas;
    }

    static String nameIn(Schema reference) {
        return reference.getRef().substring(PREFIX.length());
    }

    private void visit(@Nullable Schema schema, JavaType type) {
        if (schema == null) {
            return;
        }
        if (schema.getRef() != null) {
            references.add(schema);
            String name = nameIn(schema);
            if (!names.containsKey(name)) {
                String wanted = nameOf(type, name);
                // A clash must not stop the server. ApiSchemaIT refuses the digit, and a @Schema name ends it.
                names.put(name, names.containsValue(wanted) ? wanted + names.size() : wanted);
                visit(scanned.get(name), type);
            }
        } else if (type.isEnumType()) {
            schema.setEnumeration(Stream.of(type.getRawClass().getEnumConstants())
                    .<Object>map(constant -> Json.MAPPER.convertValue(constant, String.class))
                    .toList());
        } else if (type.isContainerType()) {
            visit(schema.getItems(), type.getContentType());
            visit(schema.getAdditionalPropertiesSchema(), type.getContentType());
        } else if (type.isRecordType() && schema.getProperties() != null) {
            visitFields(schema, type, true);
        }
    }

    private void visitFields(Schema schema, JavaType record, boolean present) {
        for (RecordComponent field : record.getRawClass().getRecordComponents()) {
            JavaType type =
                    Json.MAPPER.getTypeFactory().resolveMemberType(field.getGenericType(), record.getBindings());
            boolean required = present && !field.getAnnotatedType().isAnnotationPresent(Nullable.class);
            JsonProperty renamed = field.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? field.getName() : renamed.value();
            Schema property = schema.getProperties().get(name);
            if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                visitFields(schema, type, required);
            } else if (property != null) {
                if (required
                        && !Objects.requireNonNullElse(schema.getRequired(), List.of())
                                .contains(name)) {
                    schema.addRequired(name);
                }
                visit(property, type);
                Class<?>[] choices = property.getOneOf() == null
                        ? new Class<?>[0]
                        : field.getAccessor()
                                .getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class)
                                .oneOf();
                for (int i = 0; i < choices.length; i++) {
                    follow(property.getOneOf().get(i), choices[i]);
                }
            }
        }
    }

    /** The scanner calls two nested enums State and State1; here they are NestState and InspectionState. */
    private static String nameOf(JavaType type, String scannedName) {
        Class<?> raw = type.getRawClass();
        if (raw == Page.class) {
            JavaType item = type.containedType(0);
            return nameOf(item, item.getRawClass().getSimpleName()) + "Page";
        }
        var given = raw.getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
        if (given != null && !given.name().isEmpty()) {
            return given.name();
        }
        Class<?> outer = raw.getEnclosingClass();
        if (raw.isEnum() && outer != null) {
            return nameOf(Json.MAPPER.constructType(outer), outer.getSimpleName())
                            .replaceFirst("Status$", "")
                    + raw.getSimpleName();
        }
        return type.hasGenericTypes() || raw == Object.class ? scannedName : raw.getSimpleName();
    }
}
