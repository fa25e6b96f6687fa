package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a PLC sees on a nest's pins. */
class OutputsTest {
    private static final int PASS = 5;
    private static final int FAIL = 6;
    private static final int BUSY = 12;
    private static final int ERROR = 13;
    private static final String PINS = ", passLamp: 5, failLamp: 6, busyLamp: 12, errorLamp: 13";

    @TempDir
    private Path data;

    @Test
    void busyIsHighFromTheStartAndFallsOnlyOnceTheResultStands() {
        try (Bench bench = new Bench(data, List.of(PINS)).calibrated()) {
            List<Set<Integer>> seen = new CopyOnWriteArrayList<>();
            bench.station.listen(status -> seen.add(high(bench.devices)));
            bench.load(1, ModuleKind.CLEAN);
            bench.inspect("A", 1);

            assertThat(seen.stream().distinct()).containsExactly(Set.of(), Set.of(BUSY), Set.of(PASS));
            assertThat(high(bench.devices)).containsOnly(PASS);

            bench.load(1, ModuleKind.CLEAN).inject(InjectedFault.WRITE_FAILS);
            bench.inspect("B", 1);
            assertThat(high(bench.devices)).containsOnly(ERROR);

            bench.stations.fixtures.named("1").signal(Verdict.REVIEW);
            assertThat(high(bench.devices)).containsOnly(FAIL, ERROR);

            try (Reservation lent = bench.station.reserve("1", Text.verbatim("calibration"))) {
                assertThat(high(bench.devices)).containsOnly(BUSY);
            }
            assertThat(high(bench.devices)).isEmpty();
        }
    }

    @Test
    void savedPicturesGiveASimulatedResultAndNoGreenLamp(@TempDir Path pictures) throws IOException {
        EmulatedDevices devices = new EmulatedDevices();
        EmulatedDevices.Socket socket = devices.socket(1);
        socket.load(ModuleKind.CLEAN, 0);
        for (TestPattern pattern : EmulatedDevices.MODEL.patterns()) {
            new Panel(socket, EmulatedDevices.MODEL, null).show(EmulatedDevices.MODEL.frame(pattern));
            Files.write(
                    pictures.resolve(pattern.id() + ".jpg"),
                    socket.view.capture().bytes());
        }
        String settings = "nests: [{pins: {reset: 31%s}, camera: {folder: {path: '%s'}}}]".formatted(PINS, pictures);
        try (Records records = new Records(data, settings);
                Stations stations = new Stations(records, Fixtures.real(NestPlans.from(records.settings), devices))) {
            stations.calibrations.adopt("1", EmulatedDevices.calibration(), "test", "qa");
            records.lots.open(NewLot.of("L1", EmulatedDevices.MODEL.id(), 10), "test");

            Inspection result = stations.inspect("L1", "A", null);

            Bench.assertPass(result);
            assertThat(result.summary().simulated()).isTrue();
            assertThat(stations.station.nest("1").simulated()).isTrue();
            assertThat(high(devices)).containsOnly(ERROR);
        }
    }

    private static Set<Integer> high(EmulatedDevices devices) {
        return devices.lamps.keySet().stream().filter(devices.lamps::get).collect(Collectors.toSet());
    }
}
