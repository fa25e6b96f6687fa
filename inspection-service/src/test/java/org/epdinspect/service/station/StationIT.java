package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Product.Run;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationIT {
    private static final String MODEL = "DEPG0213BNS800F41";

    @TempDir
    private Path home;

    @Test
    void anMesInspectsQueuesRepeatsAndAborts() {
        Api mes = RunningServer.shared().as(Role.MES);
        mes.post("lots", NewLot.of("station/1", MODEL, 50)).expect(201);
        String route = "lots/station%2F1/inspections";

        Api keyed = mes.with("Idempotency-Key", "station-1");
        JsonNode passed = keyed.post(route + "?wait=true", Map.of("serial", "ST1-CLEAN"))
                .expect(201)
                .json();
        assertThat(passed.get("verdict").asText()).isEqualTo("PASS");
        assertThat(keyed.post(route + "?wait=true", Map.of("serial", "ST1-CLEAN"))
                        .expect(201)
                        .json())
                .isEqualTo(passed);
        mes.get("calibrations/" + passed.get("calibrationId").asText()).expect(200);

        String slow = mes.post(route, Map.of("serial", "ST2-SLOW")).expect(202).header("Location");
        String queued =
                mes.post(route, Map.of("serial", "ST3-DARK-SPOT")).expect(202).header("Location");
        assertThat(mes.post(route, Map.of("serial", "ST4", "nest", "1"))
                        .expect(409)
                        .text())
                .contains("nest-busy");
        assertThat(mes.get(queued).json().get("state").asText()).isEqualTo("running");
        assertThat(mes.post(slow + "/abort", "")
                        .expect(200)
                        .json()
                        .at("/error/code")
                        .asText())
                .isEqualTo("aborted");
        Await.until(
                "the nest is idle",
                () -> mes.get("nests/1").json().at("/last/serial").asText().equals("ST3-DARK-SPOT"));
        assertThat(mes.get(queued).json().get("verdict").asText()).isEqualTo("FAIL");

        mes.post("nests/1/abort", "").expect(409);
        mes.post(route + "?wait=yes", Map.of("serial", "ST5")).expect(400);
        mes.post(route, Map.of("serial", " ")).expect(400);
        mes.post("lots/none/inspections", Map.of("serial", "ST5")).expect(404);
    }

    @Test
    void sigtermStoresTheCycleUnderWayBeforeTheProcessEnds() {
        try (RunningServer server = new RunningServer(home, "station: {name: line-2}", "--simulate")) {
            Api mes = server.as(Role.MES);
            mes.post("lots", NewLot.of("L1", MODEL, 50)).expect(201);
            UUID id = UUID.fromString(mes.post("lots/L1/inspections", Map.of("serial", "A-SLOW"))
                    .expect(202)
                    .json()
                    .get("id")
                    .asText());
            Await.until("a pattern is showing", () -> mes.get("nests/1").json().has("pattern"));

            server.stop();

            try (Records records = new Records(server.data())) {
                Bench.assertError(records.inspections.get(id), "station-stopped");
            }
        }
    }

    @Test
    void simulateGivesTheVerdictsThatWereSeeded() {
        Run run = Product.run(
                "simulate", "--model", "OKRA0213RWS800F41", "--units", 12, "--nests", 2, "--json", "--data", home);

        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        assertThat(run.out().lines().map(line -> Json.read(line, JsonNode.class)))
                .hasSize(12)
                .allSatisfy(unit -> assertThat(unit.get("verdict")).isEqualTo(unit.at("/seeded/verdict")))
                .anyMatch(unit -> unit.get("verdict").asText().equals("FAIL"));
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void nestsOnAComputerWithoutPinsAreAnErrorAndNoSimulator() throws IOException {
        Files.writeString(home.resolve("settings.yaml"), "nests: [{camera: {command: {arguments: [no-such-camera]}}}]");

        Run serve = Product.run("serve", "--data", home, "--port", 0);
        Run doctor = Product.run("doctor", "--data", home);

        assertThat(serve.exitCode()).isEqualTo(3);
        assertThat(serve.err()).contains("not a Raspberry Pi");
        assertThat(doctor.exitCode()).isOne();
        assertThat(doctor.out()).contains("not a Raspberry Pi", "no-such-camera");
    }

    @Test
    void showPutsOnePatternOnAModule() {
        Path photo = home.resolve("bars.jpg");

        Run run = Product.run(
                "show", "--simulate", "--data", home, "--model", MODEL, "--pattern", "BARS_V", "--photo", photo);

        assertThat(run.out()).as(run.err()).startsWith("Nest 1 (simulated) shows bars-v.");
        assertThat(PictureQuality.of(Photos.read(photo)).edgesFound()).isTrue();
    }
}
