package org.epdinspect.service.nest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestPlansTest {
    private static final String STILL = "camera: {command: {arguments: [rpicam-still, -o, '{output}.jpg']}}";
    private static final String VIDEO = "video: {path: /dev/v4l/by-id/top, width: 4000, height: 3000, exposure: 100}";
    private static final String SECOND = "bus: {device: /dev/spidev0.1}, pins: {reset: 5, busy: 6, power: 13}";

    @Test
    void aCameraAloneMakesANestOnTheHatsPins() {
        NestPlan plan = plans("{" + STILL + "}").get(0);

        assertThat(plan.name()).isEqualTo("1");
        assertThat(plan.wiring()).isEqualTo(new Wiring(17, 24, 18, new Wiring.Spidev(0, 0, 4_000_000, 25, null)));
        assertThat(plan.calibrationMaxAge()).isEqualTo(Duration.ofDays(30));
    }

    @Test
    void threeWireBusAndSensorTakeTheirValuesAsDatasheetsPrintThem() {
        NestPlan plan = plans(
                        "{name: 7, bus: {type: three-wire}, currentSensor: {type: INA226, address: 0x41, shuntOhms: 0.1}, "
                                + STILL + "}")
                .get(0);

        assertThat(plan.name()).isEqualTo("7");
        assertThat(plan.wiring().serial()).isEqualTo(new Wiring.BitBanged(11, 10, 8, null));
        assertThat(plan.sensor()).isEqualTo(new SensorWiring(SensorWiring.Type.INA226, 1, 0x41, 0.1, 150));
    }

    @Test
    void everyExampleOfTheManualIsAccepted() throws IOException {
        String manual = Files.readString(Product.ROOT.resolve("docs/hardware.md"));
        List<Integer> nests = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
                .matcher(manual)
                .results()
                .map(example -> NestPlans.from(Settings.parse("example", example.group(1)))
                        .size())
                .toList();

        assertThat(nests).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {pins: {reset: 17}} | line 2: "camera" is missing
            {camera: {}} | exactly one of: video, command, folder, sharedWith
            {pins: {rest: 5}, STILL} | "pins.rest" is not known
            {pins: {reset: 24}, STILL} | GPIO 24 cannot serve both nest 1's reset and nest 1's busy
            {pins: {chipSelect: 8}, STILL} | GPIO 8 cannot serve both SPI0 and nest 1's chipSelect
            {pins: {sideLight: 5}, STILL} | give both pins, mainLight and sideLight
            {pins: {passLamp: 5, errorLamp: 5}, STILL} | nest 1's passLamp and nest 1's errorLamp
            {pins: {busy: 99}, STILL} | must be from 0 to 53
            {pins: {clock: 5}, STILL} | The kernel fixes the clock and data pins
            {bus: {device: spi0}, STILL} | is not a device such as /dev/spidev0.0
            {bus: {type: three-wire}, pins: {dataCommand: 25}, STILL} | has no dataCommand pin
            {powerSwitch: false, currentSensor: {type: ina219, shuntOhms: 0.1}, STILL} | could not cut its supply
            {currentSensor: {type: ina226, shuntOhms: 1}, STILL} | reads up to 81.9 mA, so it could never trip at 150 mA
            {pins: {passLamp: 2}, currentSensor: {type: ina219, shuntOhms: 1}, STILL} | nest 1's passLamp and I2C
            {camera: {video: {path: /dev/video0, width: 640, height: 480, exposure: 1}}} | Give its path in /dev/v4l/by-id
            {camera: {VIDEO, region: {x: 3000, y: 0, width: 2000, height: 900}}} | beyond the camera's picture of 4000×3000
            {calibrationMaxAgeDays: 0, STILL} | must be from 1 to 3650
            {STILL}; {STILL} | line 3: /dev/spidev0.0 cannot serve both nest 1's bus and nest 2's bus
            {STILL}; {name: 1, SECOND, STILL} | Two nests are named "1"
            {STILL}; {SECOND, STILL} | Nest 1 has this camera already
            {camera: {VIDEO}}; {SECOND, camera: {sharedWith: 1}} | each needs a region
            {camera: {VIDEO}}; {SECOND, camera: {sharedWith: left}} | must name an earlier nest
            {camera: {VIDEO, region: {x: 0, y: 0, width: 900, height: 900}}}; {SECOND, camera: {sharedWith: 1, region: {x: 899, y: 0, width: 900, height: 900}}} | overlaps that of nest 1
            {STILL};{STILL};{STILL};{STILL};{STILL};{STILL};{STILL};{STILL};{STILL} | at most 8 nests, not 9
            """)
    void aMistakeIsRefusedWithItsPlaceAndCause(String entries, String message) {
        String[] written = entries.replace("STILL", STILL)
                .replace("VIDEO", VIDEO)
                .replace("SECOND", SECOND)
                .split(";", -1);

        assertThatThrownBy(() -> plans(written))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("settings.yaml, line ")
                .hasMessageContaining(message);
    }

    @Test
    void nestsThatShareACameraEachSeeTheirOwnRegion() {
        EmulatedDevices devices = new EmulatedDevices();
        String video =
                "video: {path: /dev/v4l/by-id/camera-1, width: 1920, height: 1080, exposure: %d, gain: 0, whiteBalance: 5000, focus: 40}"
                        .formatted(
                                devices.socket(1).camera.settings().controls().exposure());
        List<NestPlan> plans = plans(
                "{camera: {" + video + ", region: {x: 0, y: 0, width: 900, height: 1000}}}",
                "{" + SECOND + ", camera: {sharedWith: 1, region: {x: 900, y: 0, width: 800, height: 1000}}}");

        try (Fixtures fixtures = Fixtures.real(plans, devices)) {
            assertThat(fixtures.all())
                    .extracting(
                            nest -> PictureQuality.of(nest.photograph(EmulatedDevices.MODEL, new Subject.Anything()))
                                    .width())
                    .containsExactly(900, 800);
            assertThat(devices.socket(1).camera.openStreams()).isOne();
        }
        assertThat(devices.socket(1).camera.openStreams()).isZero();
    }

    private static List<NestPlan> plans(String... entries) {
        return NestPlans.from(Settings.parse("settings.yaml", "nests:\n- " + String.join("\n- ", entries)));
    }
}
