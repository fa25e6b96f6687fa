package org.epdinspect.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code ApiSchemaIT} holds the schema to the answers, so comparing schemas compares the answers. */
class JsonCompatibilityIT {
    /** The schema of 1.0.0 listed these, though its feed never carried them. */
    private static final String NEVER_SENT =
            "get /api/v1/events gives \\.items\\[]\\.type = (lot.changed|lot.opened|profile.revised)";

    @ParameterizedTest
    @MethodSource("org.epdinspect.service.compatibility.Released#all")
    void everyParameterAndJsonFieldRemains(Released release) throws IOException {
        Set<String> promised =
                JsonFields.of(Json.MAPPER.readTree(release.schema().toFile()));
        assertThat(promised).contains("get /api/v1/inspections/{} gives .flaws[].lengthMm is number");

        promised.removeIf(line -> line.matches(NEVER_SENT));
        promised.removeAll(JsonFields.of(RunningServer.shared()
                .as(Role.ADMIN)
                .get("/q/openapi?format=json")
                .json()));

        assertThat(promised).as("gone since %s", release).isEmpty();
    }
}
