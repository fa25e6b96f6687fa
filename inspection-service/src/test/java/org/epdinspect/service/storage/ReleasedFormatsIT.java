package org.epdinspect.service.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.epdinspect.service.access.Sessions;
import org.epdinspect.service.backup.Restore;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored opens whole, and each field that it answered keeps its value. The samples' pictures are rendered. */
class ReleasedFormatsIT {
    /** A restore moves the feeds' end on, and release 1.0.0 had two CFX fields wrong. */
    private static final Pattern CHANGED =
            Pattern.compile("(results|results/cfx|events)/next|results/cfx/.*/(Source|SamplingMethod)");

    static IntStream formats() {
        return IntStream.rangeClosed(1, DataFolder.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aReleasedDataFolderAnswersAsItDid(int format, @TempDir Path home) throws IOException {
        Path sample = ReleaseSample.FOLDER.resolve("format-" + format);
        Restore.into(new DataFolder(home.resolve("data")), sample.resolve("backup.zip"), null, Clock.systemUTC());
        try (Records records = new Records(home.resolve("data"))) {
            assertThat(new Sessions(records.database, records.clock).signIn("qa", ReleaseSample.PASSWORD, "here"))
                    .isNotEmpty();
        }
        try (RunningServer server = new RunningServer(home, "")) {
            Api admin =
                    server.anonymous().with("Authorization", "Bearer " + Files.readString(sample.resolve("token.txt")));
            JsonNode answers = Json.read(Files.readString(sample.resolve("answers.json")), JsonNode.class);
            answers.properties()
                    .forEach(answer -> assertHolds(
                            answer.getKey(),
                            answer.getValue(),
                            admin.get(answer.getKey()).expect(200).json()));
            assertThat(admin.get("outbox/mes/messages").json().get("items")).hasSameSizeAs(answers.at("/events/items"));
            admin.get(ReleaseSample.LOT + "/report.pdf").expect(200);

            JsonNode lot = admin.get(ReleaseSample.LOT).json();
            Instant opened = Instant.parse(lot.get("openedAt").asText());
            JsonNode total = admin.get("quality?lotId=%s&from=%s&to=%s"
                            .formatted(
                                    Addresses.encode(lot.get("lotId").asText()),
                                    opened,
                                    opened.plus(Duration.ofDays(7))))
                    .expect(200)
                    .json()
                    .get("total");
            assertThat(List.of(
                            total.get("units"),
                            total.get("passedFirst"),
                            total.get("passedFinally"),
                            total.get("attempts")))
                    .containsExactly(
                            lot.at("/counts/inspected"),
                            lot.at("/counts/firstPassed"),
                            lot.at("/counts/passed"),
                            lot.at("/counts/attempts"));

            JsonNode failed = answers.at("/results/items/0");
            Map<String, Object> again = new HashMap<>(
                    Map.of("calibrationId", failed.get("calibrationId").asText()));
            for (JsonNode path : failed.get("pictures")) {
                again.put(
                        path.asText().replaceFirst(".*/", ""),
                        admin.get(path.asText()).expect(200).bytes());
                admin.get(path.asText() + "/marked").expect(200);
            }
            JsonNode result = admin.upload("POST", "models/" + ReleaseSample.MODEL + "/analyses", again)
                    .expect(200)
                    .json();
            assertThat(result.get("verdict")).isEqualTo(failed.get("verdict"));
            assertThat(result.at("/findings/0/clause")).isEqualTo(failed.at("/findings/0/clause"));
        }
    }

    /** A later release may add fields, and entries at a list's end. */
    private static void assertHolds(String place, JsonNode then, JsonNode now) {
        if (CHANGED.matcher(place).matches()) {
            return;
        }
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()) {
            IntStream.range(0, then.size()).forEach(i -> assertHolds(place + "/" + i, then.get(i), now.path(i)));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
