package org.epdinspect.service.http;

import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Discriminator;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/**
 * Describes events and their webhooks. An event's {@code type} decides what its {@code data} is, but a discriminator
 * must lie inside the object that it tells apart. So the one event becomes a choice of events, one for each kind of data.
 */
final class SchemaEvents {
    private static final String EVENT = "Event";
    private static final Map<String, String> HEADERS = new TreeMap<>(Map.of(
            "webhook-id", "The event's id, which is the same in every attempt",
            "webhook-timestamp", "The time of this attempt, in seconds since 1970",
            "webhook-signature",
                    "v1, and the Base64 HMAC-SHA256 of id.timestamp.body, as Standard Webhooks defines it"));

    private SchemaEvents() {}

    static void describe(OpenAPI api) {
        Schema event = Objects.requireNonNull(api.getComponents().getSchemas().get(EVENT));
        Map<String, List<Object>> typesByData = new TreeMap<>();
        new TreeMap<>(Objects.requireNonNull(event.getProperties().get("data"))
                        .getDiscriminator()
                        .getMapping())
                .forEach((type, data) -> typesByData
                        .computeIfAbsent(data, key -> new ArrayList<>())
                        .add(type));

        Discriminator byType = OASFactory.createDiscriminator().propertyName("type");
        Schema choice = OASFactory.createSchema().discriminator(byType);
        typesByData.forEach((data, types) -> {
            String name = data.substring(SchemaTypes.PREFIX.length()) + EVENT;
            Map<String, Schema> fields = new LinkedHashMap<>(event.getProperties());
            fields.put(
                    "type", OASFactory.createSchema().addType(SchemaType.STRING).enumeration(types));
            fields.put("data", OASFactory.createSchema().ref(data));
            api.getComponents()
                    .addSchema(
                            name,
                            OASFactory.createSchema()
                                    .addType(SchemaType.OBJECT)
                                    .properties(fields)
                                    .required(event.getRequired()));
            choice.addOneOf(OASFactory.createSchema().ref(name));
            for (Object type : types) {
                byType.addMapping(type.toString(), SchemaTypes.PREFIX + name);
                api.addWebhook(type.toString(), webhook(type.toString(), name));
            }
        });
        api.getComponents().addSchema(EVENT, choice);
    }

    private static PathItem webhook(String type, String body) {
        Operation call = OASFactory.createOperation()
                .operationId(SchemaRoute.idOf("on", type))
                .summary("The station sends " + type + " to mes.webhook.url")
                .addTag("Webhooks")
                .requestBody(OASFactory.createRequestBody()
                        .required(true)
                        .content(ApiSchema.content(MediaType.APPLICATION_JSON, body)))
                .responses(OASFactory.createAPIResponses()
                        .addAPIResponse(
                                "2XX",
                                OASFactory.createAPIResponse()
                                        .description("Received. Any other answer makes the station try again")));
        HEADERS.forEach((name, meaning) -> call.addParameter(OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.HEADER)
                .required(true)
                .description(meaning)
                .schema(OASFactory.createSchema().addType(SchemaType.STRING))));
        return OASFactory.createPathItem().POST(call);
    }
}
