package org.epdinspect.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;

/** A client that is generated from the schema can read what the server really sends. */
class ApiSchemaIT {
    private final Api admin = RunningServer.shared().as(Role.ADMIN);
    private final JsonNode api = admin.get("/q/openapi?format=json").expect(200).json();

    @Test
    void answersFitTheSchemaOfTheirRoute() {
        assertFits(
                "post",
                "/lots",
                admin.post("lots", Map.of("lotId", "schema", "model", "OKRA0213RWS800F41", "size", 9))
                        .expect(201));
        assertFits("post", "/lots", admin.post("lots", "{}").expect(400));
        assertFits(
                "post",
                "/tokens",
                admin.post("tokens", Map.of("name", "schema", "role", "mes")).expect(201));
        assertFits(
                "post",
                "/lots/{lotId}/inspections",
                admin.post("lots/schema/inspections?wait=true", Map.of("serial", "S-DEAD-COLUMN"))
                        .expect(201));
        assertFits(
                "get",
                "/lots/{lotId}/statistics",
                admin.get("lots/schema/statistics").expect(200));
        api.get("paths").properties().forEach(route -> {
            if (route.getValue().has("get") && !route.getKey().matches(".*[{.].*")) {
                assertFits(
                        "get",
                        route.getKey().replace("/api/v1", ""),
                        admin.get(route.getKey()).expect(200));
            }
        });
    }

    @Test
    void everyReferenceLeadsSomewhereAndStartingACycleTakesAKey() {
        assertThat(api.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> api.at(reference.substring(1)).isMissingNode());
        assertThat(api.get("paths")
                        .get("/api/v1/lots/{lotId}/inspections")
                        .at("/post/parameters")
                        .toString())
                .contains("Idempotency-Key");
    }

    @Test
    void operationsAndTypesHaveNamesOfTheirOwnAndEveryEventHasAWebhook() {
        assertThat(api.findValuesAsText("operationId"))
                .contains("postLots", "getLot", "getGaugeStudyReportPdf")
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[A-Za-z]+"));
        assertThat(api.at("/components/schemas").fieldNames())
                .toIterable()
                .contains("InspectionState", "NestState", "InspectionPage")
                .noneMatch(name -> name.matches(".*(\\d|Json)|State|Kind|Status"));
        assertThat(api.get("webhooks").fieldNames())
                .toIterable()
                .contains("inspection.completed", "inspection.reviewed", "lot.disposed", "lot.reopened");
    }

    private void assertFits(String verb, String route, Api.Reply reply) {
        JsonNode responses = api.get("paths").get("/api/v1" + route).get(verb).get("responses");
        JsonNode content = responses
                .path(reply.status() < 400 ? Integer.toString(reply.status()) : "default")
                .path("content");
        assertThat(content)
                .as("%s %s describes %d", verb, route, reply.status())
                .hasSize(1);
        assertFits(route, content.elements().next().get("schema"), reply.json());
    }

    private void assertFits(String place, JsonNode given, JsonNode value) {
        JsonNode schema = given.has("$ref") ? api.at(given.get("$ref").asText().substring(1)) : given;
        assertThat(schema.isMissingNode())
                .as("%s is missing from the schema", place)
                .isFalse();
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as("%s has %s", place, name)
                        .isTrue());
        if (schema.has("discriminator")) {
            String variant = schema.at("/discriminator/mapping")
                    .path(value.get("type").asText())
                    .asText();
            assertThat(variant).as("%s knows %s", place, value.get("type")).isNotEmpty();
            assertFits(place, api.at(variant.substring(1)), value);
        } else if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        } else if (value.isArray()) {
            value.forEach(item -> assertFits(place, schema.path("items"), item));
        } else if (schema.has("properties")) {
            value.properties()
                    .forEach(field -> assertFits(
                            place + "/" + field.getKey(),
                            schema.get("properties").path(field.getKey()),
                            field.getValue()));
        } else if (schema.has("additionalProperties")) {
            value.forEach(entry -> assertFits(place, schema.get("additionalProperties"), entry));
        }
    }
}
