package org.epdinspect.service.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.Checkerboard;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.standin.Optics;
import org.epdinspect.service.standin.StandInCamera;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station whose settings say only that it has a Pi camera. */
class PiCameraGuideTest {
    private static final Profile MODEL = EmulatedDevices.MODEL;

    private final EmulatedDevices devices = new EmulatedDevices();
    private final SimulatedCamera view = devices.socket(1).view;
    private final Optics optics = new Optics(7000, 3, 1.5, null);
    private volatile StandInCamera.Shot last;

    @Test
    void theGuideFindsItsValuesAndTheyStayWithTheCalibration(@TempDir Path home) throws IOException {
        try (StandInCamera camera = new StandInCamera(home, "imx477", this::photograph);
                Records records = new Records(
                        home.resolve("data"),
                        "nests: [{pins: {reset: 31%s}, camera: {pi: {width: 1920, height: 1080, %s}}}]"
                                .formatted(EmulatedDevices.LIGHT_PINS, camera.settings()))) {
            records.lots.open(NewLot.of("L1", MODEL.id(), 10), "test");
            CameraValues found;
            try (Stations stations = open(records)) {
                stations.calibrations.adopt("1", EmulatedDevices.calibration(), "imported", "qa");
                assertThatThrownBy(() -> stations.start("L1", "A", null))
                        .hasMessageContaining("does not say what the Pi camera");
                found = calibrate(new Guides(
                        stations.station, stations.fixtures, stations.calibrations, records.models, records.clock));
            }
            assertThat(found.redGain()).isCloseTo(3, within(0.45));

            try (Stations restarted = open(records)) {
                Guides guides = new Guides(
                        restarted.station, restarted.fixtures, restarted.calibrations, records.models, records.clock);
                view.showFlatCard();
                guides.begin("1", MODEL.id(), "qa").showBars();
                assertThat(guides.get("1").cameraValues()).isNotEqualTo(found);
                guides.cancel("1");

                devices.socket(1).load(ModuleKind.CLEAN, 0);
                Inspection result = restarted.inspect("L1", "A", null);

                assertThat(result.summary().verdict())
                        .as(result.result().summary())
                        .isEqualTo(Verdict.PASS);
                assertThat(last.light()).isCloseTo(found.exposureMicros(), within(16.0));
                assertThat(last.red()).isEqualTo(found.redGain());
            }
        }
    }

    private CameraValues calibrate(Guides guides) {
        Guide guide = guides.begin("1", MODEL.id(), "qa");
        assertThatThrownBy(guide::takeFlat).hasMessageContaining("Set the camera first");
        SimulatedModule reference = Batch.standard(MODEL).reference();
        view.seat(reference, 1);
        guide.showBars();
        guide.takeReference();
        view.showFlatCard();
        guide.takeFlat();
        Board board = guide.board();
        view.showCheckerboard(new Checkerboard(board.cornersAlong(), board.cornersAcross(), board.squareMm()));
        guide.takeCheckerboard(board);
        return guides.finish("1", reference.truth().optical(), "qa").record().camera();
    }

    private Stations open(Records records) {
        return new Stations(records, Fixtures.real(NestPlans.from(records.settings), devices));
    }

    private byte[] photograph(StandInCamera.Shot shot) {
        last = shot;
        return optics.photograph(view.capture(), shot);
    }
}
