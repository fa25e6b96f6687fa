package org.epdinspect.camera.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.camera.simulation.Pictures.BATCH;
import static org.epdinspect.camera.simulation.Pictures.THREE_INKS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedCameraTest {
    private final Rig rig = Pictures.tinyRig();
    private volatile Glass glass = new Glass(THREE_INKS.frame(TestPattern.WHITE), THREE_INKS.frame(TestPattern.WHITE));

    @Test
    void itPhotographsTheGlassAndNotThePatternThatWasSent() {
        try (SimulatedCamera camera = seated()) {
            camera.expect(TestPattern.BLACK);
            assertThat(Pictures.of(camera.capture(TestPattern.BLACK)).middle()).isGreaterThan(170);
        }
    }

    @Test
    void renderingAheadGivesTheSamePicture() {
        try (SimulatedCamera ahead = seated();
                SimulatedCamera plain = seated()) {
            ahead.expect(TestPattern.BLACK);
            glass = new Glass(THREE_INKS.frame(TestPattern.BLACK), glass.current());
            Photo first = ahead.capture();
            assertThat(first.sameFileAs(plain.capture())).isTrue();
            assertThat(first.sameFileAs(ahead.capture())).isFalse();
        }
    }

    @Test
    void itShowsTheCalibrationTargetsInPlaceOfTheModule() {
        try (SimulatedCamera camera = seated()) {
            camera.showFlatCard();
            assertThat(Pictures.of(camera.capture()).middle())
                    .isCloseTo(Pictures.of(rig.flatCard()).middle(), within(1.0));
            camera.showCheckerboard(new Checkerboard(2, 2, 20));
            assertThat(Pictures.of(camera.capture()).middle()).isLessThan(80);
        }
    }

    @Test
    void aWrittenSetHoldsThePicturesAndTheTruth(@TempDir Path folder) throws IOException {
        SetWriter writer = new SetWriter(folder, rig, BATCH);
        Path calibration = writer.writeCalibration();
        SimulatedModule module = BATCH.make(ModuleKind.ONE_SPOT_TOO_MANY, 1);
        assertThat(writer.writeUnit("u01", module, Mishap.NONE).toFile().list())
                .containsExactlyInAnyOrder(
                        "black.jpg", "side.jpg", "red.jpg", "checker.jpg", "bars-h.jpg", "bars-v.jpg", "white.jpg");
        writer.writeUnit("u02", module, Mishap.DEFOCUS);

        assertThat(calibration.toFile().list())
                .containsExactlyInAnyOrder("calibration.json", "flat.jpg", "checkerboard.jpg", "reference");
        JsonNode units = new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile())
                .get("units");
        assertThat(units.at("/u01/verdict")).hasToString("[\"FAIL\"]");
        assertThat(units.at("/u01/flaws")).hasSize(5);
        assertThat(units.get("u02")).hasToString("{\"case\":\"defocus\",\"verdict\":[\"ERROR\"]}");
    }

    private SimulatedCamera seated() {
        SimulatedCamera camera = new SimulatedCamera(rig, () -> glass);
        camera.seat(BATCH.reference(), 1);
        return camera;
    }
}
