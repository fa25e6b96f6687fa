package org.epdinspect.service.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.source.Control;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.doctor.Diagnosis.State;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.epdinspect.service.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @TempDir
    private Path data;

    private final EmulatedDevices devices = new EmulatedDevices();
    private final EmulatedDevices.Socket socket = devices.socket(1);
    private final TestClock clock = new TestClock();
    private String pins = EmulatedDevices.LIGHT_PINS;
    private String storage = "storage: {minFreeMb: 1}\n";

    @Test
    void aSoundStationHasNoProblemUntilItsCalibrationIsOld() {
        try (Records records = new Records(data, yaml());
                Stations stations = new Stations(records, Fixtures.real(NestPlans.from(records.settings), devices))) {
            stations.calibrations.adopt("1", EmulatedDevices.calibration(), "test", "qa");
        }
        socket.load(ModuleKind.CLEAN, 0);

        List<Diagnosis> found = examine(EmulatedDevices.MODEL);

        assertThat(found).allMatch(check -> check.state() == State.OK);
        assertThat(found)
                .extracting(check -> check.topic().en().replace("nest 1, ", ""))
                .contains(
                        "disk",
                        "calibration",
                        "devices",
                        "camera",
                        "wiring",
                        "supply",
                        "focus",
                        "exposure",
                        "colour",
                        "side light",
                        "picture",
                        "resolution");
        clock.advance(Duration.ofDays(31));
        assertThat(problems(null)).singleElement().asString().contains("31 days old; 30 are allowed");
    }

    @Test
    void oneProblemHidesNoOtherAndEachHasACure() {
        storage = "storage: {minFreeMb: 999999999}\n";
        devices.busFault =
                new StationFault("spi-unavailable", Text.verbatim("No SPI."), Text.verbatim("Switch it on."));
        socket.camera.unplug();

        assertThat(problems(EmulatedDevices.MODEL))
                .satisfiesExactly(
                        disk -> assertThat(disk).contains("MB are free", "Free some space"),
                        calibration -> assertThat(calibration).contains("There is none", "Calibration page"),
                        bus -> assertThat(bus).contains("No SPI.", "Switch it on."),
                        camera -> assertThat(camera).contains("There is no camera", "Plug the camera in"));
    }

    @Test
    void lampsThatDoNotSwitchAndControlsThatAreNotHeldAreNamed() {
        pins = ", mainLight: 5, sideLight: 6";
        socket.camera.offer(Control.BACKLIGHT_COMPENSATION, 1);
        socket.load(ModuleKind.CLEAN, 0);

        assertThat(problems(EmulatedDevices.MODEL))
                .anyMatch(problem -> problem.contains("taken under the main lamp"))
                .anyMatch(problem -> problem.contains("backlightCompensation: 1"));
    }

    @Test
    void aLooseBusyWireIsNamed() {
        socket.load(ModuleKind.CLEAN, 0).inject(InjectedFault.BUSY_NEVER_RISES);

        assertThat(problems(EmulatedDevices.MODEL)).anyMatch(problem -> problem.contains("compare the busy, reset"));
    }

    @ParameterizedTest
    @CsvSource({"DEFOCUS,Turn the focus", "CLIPPING,Shorten the exposure"})
    void poorOpticsShowWithoutPoweringTheModule(Mishap mishap, String cure) {
        socket.view.seat(Batch.standard(EmulatedDevices.MODEL).reference(), 1, mishap);

        assertThat(problems(null)).anyMatch(problem -> problem.contains(cure));
        assertThat(devices.powerOns).hasValue(0);
    }

    private List<String> problems(Profile seated) {
        return examine(seated).stream()
                .filter(check -> check.state() == State.PROBLEM)
                .map(check -> check.reading().en() + " " + check.cure().en())
                .toList();
    }

    private List<Diagnosis> examine(Profile seated) {
        Settings settings = Settings.parse("settings.yaml", yaml());
        List<Diagnosis> found = new ArrayList<>();
        try (Fixtures fixtures = Fixtures.real(NestPlans.from(settings), devices)) {
            new Doctor(new DataFolder(data), settings, Profiles.builtIn(), clock, found::add)
                    .examine(fixtures, null, seated);
        }
        return found;
    }

    private String yaml() {
        return storage + "nests:\n" + devices.entry(1, pins);
    }
}
