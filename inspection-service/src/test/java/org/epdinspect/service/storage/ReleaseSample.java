package org.epdinspect.service.storage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.RunningServer;

/**
 * Writes the sample of today's format for {@link ReleasedFormatsIT}: a backup of a short simulated shift, and what the
 * API said about it. Run it once for each new format, and never again for a released one.
 */
public final class ReleaseSample {
    static final String MODEL = "DEPG0213BNS800F41";
    static final String LOT = "lots/%E6%89%B9%E6%AC%A1%2F1";
    static final String PASSWORD = "the sample's password";
    static final Path FOLDER = Product.ROOT.resolve("inspection-service/src/test/resources/released");

    private ReleaseSample() {}

    public static void main(String[] args) throws IOException {
        Path sample = Files.createDirectory(Files.createDirectories(FOLDER).resolve("format-" + DataFolder.FORMAT));
        Path home = Files.createTempDirectory("epd-sample");
        String settings = "station: {name: line-1}\nmes: {webhook: {url: \"http://127.0.0.1:%d/\", secret: \"%s\"}}\n";
        try (RunningServer server =
                new RunningServer(home, settings.formatted(RunningServer.freePort(), FakeMes.SECRET), "--simulate")) {
            Api admin = server.as(Role.ADMIN);
            work(admin);
            ObjectNode answers = Json.MAPPER.createObjectNode();
            for (String path : List.of(
                    LOT,
                    LOT + "/units",
                    LOT + "/serials",
                    "results",
                    "results/cfx",
                    "events",
                    "models/" + MODEL,
                    "accounts",
                    "tokens")) {
                answers.set(path, admin.get(path).expect(200).json());
            }
            answers.set(
                    "audit?action=lot.",
                    admin.get("audit?action=lot.").expect(200).json());
            Files.writeString(sample.resolve("answers.json"), answers.toPrettyString() + "\n");
            Files.writeString(sample.resolve("token.txt"), server.token(Role.ADMIN));
            Product.run("backup", "--data", server.data(), "--out", sample.resolve("backup.zip"));
        } finally {
            DurableFiles.deleteTree(home);
        }
    }

    private static void work(Api admin) {
        String signed = "\"name\": \"QA, day shift\", \"reason\": \"显微镜下确认\"";
        admin.post("accounts", Map.of("name", "qa", "role", "qa", "password", PASSWORD))
                .expect(201);
        admin.post(
                        "models/" + MODEL + "/revisions",
                        "{\"baseRevision\": 100, \"limits\": {\"limits/black.l/max\": 21}, " + signed + "}")
                .expect(201);
        admin.post("lots", Map.of("lotId", "批次/1", "model", MODEL, "size", 2, "conditions", Map.of("temperatureC", 23)))
                .expect(201);
        admin.send("PUT", LOT + "/serials", Map.of("serials", List.of("A-DARK-SPOT", "B-WRITE-FAILS")))
                .expect(200);
        String id = admin.post(LOT + "/inspections?wait=true", Map.of("serial", "A-DARK-SPOT"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        admin.post(LOT + "/inspections?wait=true", Map.of("serial", "B-WRITE-FAILS"))
                .expect(201);
        admin.post("inspections/" + id + "/reclassifications", "{\"flaw\": 0, \"kind\": \"bubble\", " + signed + "}")
                .expect(200);
        admin.post("inspections/" + id + "/decisions", "{\"verdict\": \"FAIL\", " + signed + "}")
                .expect(200);
        admin.post(LOT + "/disposition", "{\"disposition\": \"rejected\", " + signed + "}")
                .expect(200);
    }
}
