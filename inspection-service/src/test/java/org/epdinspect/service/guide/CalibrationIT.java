package org.epdinspect.service.guide;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CalibrationIT {
    private static final String MODEL = "DEPG0213BNS800F41";
    private static final String GUIDE = "nests/1/calibration-guide";

    private final RunningServer server = RunningServer.shared();
    private final Api qa = server.as(Role.QA);

    @AfterEach
    void giveTheNestBack() {
        qa.send("DELETE", GUIDE, "");
    }

    @Test
    void qaCalibratesANestOnThePageAndProductionUsesIt() {
        qa.post("lots", NewLot.of("guided", MODEL, 50)).expect(201);
        try (Browser browser = Browser.signedIn(server, Role.QA)) {
            browser.open("/calibration")
                    .click("[data-open=begin]")
                    .choose("#begin [name=model]", MODEL)
                    .submit("#begin .primary")
                    .sees("#live .alert.pass", "Edges are blurred by")
                    .screenshot("calibration-guide");
            qa.post("lots/guided/inspections", Map.of("serial", "G1-CLEAN")).expect(409);

            browser.submit("#checkerboard .primary").submit("#flat .primary").submit("#reference .primary");
            browser.sees("#live", "Highlights").resize(1920, 1080).screenshot("calibration-colours");
            browser.submit("#finish .primary")
                    .sees(".in-force", "Valid until")
                    .resize(1024, 600)
                    .screenshot("calibration-list");
            browser.submit("[data-language]")
                    .sees("h1", "校准")
                    .click("#history summary")
                    .screenshot("calibration-zh");
        }

        JsonNode unit = qa.post("lots/guided/inspections?wait=true", Map.of("serial", "G1-CLEAN"))
                .expect(201)
                .json();
        assertThat(unit.get("verdict").asText()).isEqualTo("PASS");
        assertThat(qa.get("calibrations/" + unit.get("calibrationId").asText())
                        .json()
                        .get("origin")
                        .asText())
                .isEqualTo("guided");
    }

    @Test
    void anUnfinishedGuideCannotBePutInForce() {
        server.as(Role.OPERATOR).post(GUIDE, Map.of("model", MODEL)).expect(403);
        qa.post(GUIDE, Map.of("model", MODEL)).expect(200);
        qa.post(GUIDE + "/checkerboard", Map.of("cornersAlong", 16, "cornersAcross", 7, "squareMm", -1))
                .expect(400);

        assertThat(qa.post(GUIDE + "/flat", "")
                        .expect(200)
                        .json()
                        .get("missing")
                        .toString())
                .isEqualTo("[\"checkerboard\",\"reference\"]");
        assertThat(qa.get(GUIDE + "/view")
                        .expect(200)
                        .json()
                        .at("/quality/width")
                        .asInt())
                .isEqualTo(1920);
        assertThat(qa.post(GUIDE + "/finish", "{\"reference\": {}}").expect(409).text())
                .contains("Photograph the checkerboard first");
    }

    @Test
    void aFileFromCalibrateIsImportedAndComesBackUnchanged() {
        Profile profile = Profiles.builtIn().get(MODEL);
        byte[] file = Calibrator.calibrate(
                        profile,
                        new SimulatedLine(Profiles::builtIn, 0, Clock.systemUTC()).targets(profile),
                        Instant.now())
                .bytes();

        qa.upload("POST", "nests/1/calibrations", Map.of("cut.calibration", Arrays.copyOf(file, file.length / 2)))
                .expect(400);
        String location = qa.upload("POST", "nests/1/calibrations", Map.of("whole.calibration", file))
                .expect(201)
                .header("Location");

        assertThat(qa.get(location).json().get("status").asText()).isEqualTo("valid");
        assertThat(qa.get(location + "/file").bytes()).isEqualTo(file);
    }

    @Test
    void theCheckerboardIsDrawnInMillimetres() {
        String svg = qa.get("models/" + MODEL + "/checkerboard.svg").expect(200).text();

        assertThat(svg).contains("width='170.0mm' height='170.0mm' viewBox='0 0 170.0 170.0'", "16×7 inner corners");
        assertThat(Pattern.compile("h3\\.5v3\\.5").matcher(svg).results()).hasSize(17 * 8 / 2);
    }
}
