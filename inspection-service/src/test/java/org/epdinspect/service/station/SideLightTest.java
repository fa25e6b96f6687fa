package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.testing.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SideLightTest {
    private static final Map<Integer, Boolean> MAIN_ONLY =
            Map.of(EmulatedDevices.MAIN_LIGHT, true, EmulatedDevices.SIDE_LIGHT, false);

    @TempDir
    private Path data;

    @Test
    void nestsUnderTheSameLampsEachGetASidePhotoAndSpoilNoOther() {
        try (Bench bench =
                new Bench(data, List.of(EmulatedDevices.LIGHT_PINS, EmulatedDevices.LIGHT_PINS)).calibrated()) {
            assertThat(bench.devices.lamps).isEqualTo(MAIN_ONLY);
            bench.load(1, ModuleKind.CLEAN);
            bench.load(2, ModuleKind.CLEAN);

            for (UUID id : List.of(bench.start("A", 1), bench.start("B", 2))) {
                Inspection result = bench.station.await(id);
                Bench.assertPass(result);
                assertThat(result.evidence().pictures())
                        .filteredOn(Evidence.Picture::isSide)
                        .hasSize(1);
            }
            assertThat(bench.devices.powerOns)
                    .as("no refresh of its own")
                    .hasValue(2 * EmulatedDevices.MODEL.patterns().size());
            assertThat(bench.devices.lamps).isEqualTo(MAIN_ONLY);
        }
    }

    @Test
    void theMainLampComesBackAfterAFaultOrAnAbortUnderTheSideLight() {
        try (Bench bench = new Bench(data, List.of(EmulatedDevices.LIGHT_PINS))) {
            Camera camera = bench.stations
                    .fixtures
                    .named("1")
                    .seat(EmulatedDevices.MODEL, "A")
                    .camera();
            bench.devices.socket(1).camera.unplug();
            assertThatThrownBy(camera::captureSide).hasMessageContaining("There is no camera");
            assertThat(bench.devices.lamps).isEqualTo(MAIN_ONLY);

            bench.devices.socket(1).camera.replug();
            bench.devices.socket(1).camera.hang();
            Thread photographer = new Thread(new FutureTask<>(camera::captureSide));
            photographer.start();
            Await.until("the side light is on", () -> bench.devices.lamps.get(EmulatedDevices.SIDE_LIGHT));
            photographer.interrupt();
            Await.until("the photo is given up", () -> !photographer.isAlive());
            assertThat(bench.devices.lamps).isEqualTo(MAIN_ONLY);
            bench.devices.socket(1).camera.unplug();
        }
    }

    @Test
    void lampsThatDoNotSwitchAreTheStationsFault() {
        try (Bench bench = new Bench(data, List.of(", mainLight: 5, sideLight: 6")).calibrated()) {
            bench.load(1, ModuleKind.CLEAN);

            Bench.assertError(bench.inspect("A", 1), "side-light");
        }
    }
}
