package org.epdinspect.service.http;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.json.Json;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Tells the OpenAPI schema what its scanner cannot see: ids, required fields, files, problem documents and webhooks. */
public final class ApiSchema implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        List.of("400", "401", "403").forEach(operation.getResponses()::removeAPIResponse);
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description("A refusal or a failure")
                                .content(content(Problem.MEDIA_TYPE, "Problem")));
        return operation;
    }

    /** A route that takes files under any field name is described with one. */
    @Override
    public Schema filterSchema(Schema schema) {
        Map<String, Schema> properties = schema.getProperties();
        if (properties != null && properties.containsKey(FileUpload.ALL)) {
            schema.addProperty("file", properties.get(FileUpload.ALL)).removeProperty(FileUpload.ALL);
            schema.addRequired("file");
            if (properties.containsKey("calibrationId")) {
                schema.addProperty("calibration", SchemaRoute.file());
            }
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        // The pages' addresses are no promise.
        Paths paths = api.getPaths();
        List.copyOf(paths.getPathItems().keySet()).stream()
                .filter(path -> !path.startsWith("/api/"))
                .forEach(paths::removePathItem);

        Components components = api.getComponents();
        components.addSchema("JsonNode", OASFactory.createSchema().addType(SchemaType.OBJECT));
        SchemaTypes types = new SchemaTypes(components.getSchemas());
        paths.getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .forEach((verb, operation) -> new SchemaRoute(operation, types).complete(verb, path)));
        components.setSchemas(types.renamed());
        SchemaEvents.describe(api);
        components
                .addSchema("Problem", problem())
                .addParameter(
                        Idempotency.HEADER,
                        OASFactory.createParameter()
                                .name(Idempotency.HEADER)
                                .in(Parameter.In.HEADER)
                                .description(
                                        "A repeat with the same key gets the first answer. The same key with another request gets 422")
                                .schema(OASFactory.createSchema()
                                        .addType(SchemaType.STRING)
                                        .maxLength(Idempotency.MAX_KEY_LENGTH)));
    }

    static Content content(String mediaType, String schema) {
        return OASFactory.createContent()
                .addMediaType(
                        mediaType,
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().ref(schema)));
    }

    private static Schema problem() {
        Schema schema =
                OASFactory.createSchema().addType(SchemaType.OBJECT).description("RFC 9457. Programs rely on code");
        for (RecordComponent field : Problem.class.getRecordComponents()) {
            schema.addRequired(field.getName())
                    .addProperty(
                            field.getName(),
                            OASFactory.createSchema()
                                    .addType(field.getType() == int.class ? SchemaType.INTEGER : SchemaType.STRING));
        }
        return schema.addExample(Json.MAPPER.convertValue(Problem.EXAMPLE, Map.class));
    }
}
