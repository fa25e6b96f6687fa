package org.epdinspect.service.standin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.panel.pi.Socket;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The main job on the path that a factory uses: the packaged {@code serve}, not simulated, on the stand-in Pi. The camera
 * hands over photos of a real module, each only while the emulated glass shows its pattern.
 */
class FactoryIT {
    private static final int BUTTON = 5;
    private static final int PASS = 6;
    private static final int FAIL = 13;
    private static final int BUSY = 19;
    private static final int ERROR = 26;
    private static final String GUIDE = "nests/1/calibration-guide";
    private static final String SETTINGS = """
            storage: {minFreeMb: 1}
            nests:
              - pins: {startButton: 5, passLamp: 6, failLamp: 13, busyLamp: 19, errorLamp: 26}
                currentSensor: {type: ina226, shuntOhms: 0.1}
                camera:
                  pi: {width: 2048, height: 1088, exposureMicros: 8000, redGain: 3.0, blueGain: 1.5, timeoutSeconds: 60}
            """;

    private final Path set = SharedFiles.resolve("captures/floor/photo-DEPG0213RWS800-nest-52");
    private final List<StandInCamera.Shot> shots = new CopyOnWriteArrayList<>();

    /** A target's photo, or a module's folder of photos. */
    private volatile Path inNest;

    private volatile Socket socket;
    private Profile profile;
    private StandInPi pi;

    @Test
    void aRealModuleIsCalibratedOnPassedFailedAndReported(@TempDir Path home) throws IOException {
        JsonNode targets = Json.read(Files.readString(set.resolve("calibration/calibration.json")), JsonNode.class);
        profile = QuickProfiles.save(home.resolve("data"), targets.get("model").asText());
        try (StandInPi arm64 = StandInPi.arm64(home);
                StandInCamera camera = new StandInCamera(home, "imx477", this::photograph);
                RunningServer server = new RunningServer(arm64::host, home, SETTINGS)) {
            pi = arm64;
            Api qa = server.as(Role.QA);
            calibrate(qa, targets);
            qa.post("lots", Map.of("lotId", "L1", "model", profile.id(), "size", 2))
                    .expect(201);

            JsonNode good = inspect(qa, "GOOD-1", "u01");
            assertThat(good.get("verdict").asText()).as(good.toString()).isEqualTo("PASS");
            assertThat(good.get("simulated").asBoolean()).isFalse();
            assertThat(high()).containsExactly(PASS);

            JsonNode bad = inspect(qa, "BAD-1", "u04");
            assertThat(bad.get("verdict").asText()).as(bad.toString()).isEqualTo("FAIL");
            assertThat(bad.get("findings").findValuesAsText("clause")).containsExactly("12.6.1/2");
            assertThat(high()).containsExactly(FAIL);

            try (PdfReader report =
                    new PdfReader(qa.get("lots/L1/report.pdf").expect(200).bytes())) {
                StringBuilder text = new StringBuilder();
                for (int page = 1; page <= report.getNumberOfPages(); page++) {
                    text.append(new PdfTextExtractor(report).getTextFromPage(page));
                }
                assertThat(text).contains("L1", "BAD-1").doesNotContain("SIMULATED");
            }
            assertThat(camera.starts).as("the camera stays running").hasValue(1);
            assertThat(shots)
                    .noneMatch(StandInCamera.Shot::adapts)
                    .allMatch(shot -> shot.red() == 3 && shot.blue() == 1.5);

            server.stop();
            assertThat(high()).isEmpty();
            assertThat(pi.kernel.claimed).isEmpty();
        }
    }

    private void calibrate(Api qa, JsonNode targets) {
        JsonNode board = targets.get("checkerboard");
        qa.post(GUIDE, Map.of("model", profile.id())).expect(200);
        inNest = set.resolve("calibration/checkerboard.jpg");
        qa.post(
                        GUIDE + "/checkerboard",
                        new Board(
                                board.at("/innerCorners/0").asInt(),
                                board.at("/innerCorners/1").asInt(),
                                board.get("squareMm").asDouble()))
                .expect(200);
        inNest = set.resolve("calibration/flat.jpg");
        qa.post(GUIDE + "/flat", "").expect(200);
        seat("calibration/reference");
        qa.post(GUIDE + "/reference", "").expect(200);
        qa.post(GUIDE + "/finish", Map.of("reference", targets.get("reference")))
                .expect(201);
    }

    /** As a PLC does it: announce the unit, seat it, press the button until busy rises, and wait for busy to fall. */
    private JsonNode inspect(Api api, String serial, String unit) {
        String id = api.post("lots/L1/inspections", Map.of("serial", serial))
                .expect(202)
                .json()
                .get("id")
                .asText();
        Await.until(
                "the nest waits for its button",
                () -> api.get("nests/1").text().toLowerCase(Locale.ROOT).contains("\"waiting\""));
        assertThat(high()).isEmpty();
        seat("units/" + unit);
        pi.kernel.pi.externalLevels.put(BUTTON, () -> false);
        Await.until("busy rises", () -> high().contains(BUSY));
        pi.kernel.pi.externalLevels.remove(BUTTON);
        Await.until("busy falls", () -> !high().contains(BUSY));
        assertThat(socket.module.powered()).isFalse();
        return api.get("inspections/" + id).expect(200).json();
    }

    private void seat(String folder) {
        socket = pi.seat(
                NestPlans.from(Settings.parse("settings.yaml", SETTINGS)).get(0), profile);
        inNest = set.resolve(folder);
    }

    private byte[] photograph(StandInCamera.Shot shot) {
        shots.add(shot);
        return Photos.read(
                        Files.isDirectory(inNest)
                                ? inNest.resolve(
                                        StandInPi.shownOn(socket, profile).id() + ".jpg")
                                : inNest)
                .bytes();
    }

    private List<Integer> high() {
        return Stream.of(PASS, FAIL, BUSY, ERROR).filter(pi.kernel.pi::isHigh).toList();
    }
}
