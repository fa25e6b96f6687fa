package org.epdinspect.service.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epdinspect.panel.pi.Socket;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.testing.Product;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged {@code doctor} on the stand-in Pi, with one chip on all three buses. */
class BusesIT {
    /** GPIO 0 and 1 have the numbers of spidev's chip selects. Without a camera, doctor shows only the first pattern. */
    private static final String SETTINGS = """
            storage: {minFreeMb: 1}
            nests:
              - name: spi
                pins: {reset: 0, busy: 1}
                currentSensor: {type: ina219, shuntOhms: 0.1}
                camera: {command: {arguments: ['false', '1']}}
              - name: bit-banged
                bus: {type: bit-banged}
                pins: {clock: 21, data: 20, chipSelect: 16, reset: 5, busy: 6, power: 13}
                currentSensor: {type: ina226, address: 0x41, shuntOhms: 0.1}
                camera: {command: {arguments: ['false', '2']}}
              - name: three-wire
                bus: {type: three-wire}
                pins: {clock: 21, data: 20, chipSelect: 12, reset: 22, busy: 23, power: 27}
                camera: {command: {arguments: ['false', '3']}}
            """;

    @ParameterizedTest
    @CsvSource({"OKRA0266BNS800F34", "WAVESHARE-2.13-V1"})
    void everyBusWritesAndReadsThroughTheRealLibraries(String model, @TempDir Path home) throws IOException {
        Path data = home.resolve("data");
        Profile profile = QuickProfiles.save(data, model);
        Files.writeString(data.resolve("settings.yaml"), SETTINGS);
        try (StandInPi pi = StandInPi.arm64(home)) {
            List<Socket> sockets = NestPlans.from(Settings.parse("settings.yaml", SETTINGS)).stream()
                    .map(nest -> pi.seat(nest, profile))
                    .toList();

            Product.Run run = Product.run(pi.host(Product.command("doctor", "--data", data, "--model", model)));

            assertThat(run.out().lines().filter(line -> line.startsWith("PROBLEM")))
                    .as(run.out() + run.err())
                    .hasSize(6)
                    .allMatch(line -> line.matches(".*, (camera|calibration): .*"));
            assertThat(run.out())
                    .contains(
                            "bit-banged, wiring: The chip answers reads", "three-wire, wiring: The chip answers reads")
                    .containsPattern("spi, supply: A refresh drew [3-9]")
                    .containsPattern("bit-banged, supply: A refresh drew [3-9]");
            assertThat(sockets).allSatisfy(socket -> {
                assertThat(socket.module.glass().current()).isEqualTo(profile.frame(TestPattern.BLACK));
                assertThat(socket.module.asleep()).isTrue();
                assertThat(socket.module.powered()).isFalse();
                assertThat(socket.contention).isFalse();
            });
            assertThat(sockets.get(0).fastestClockHz).isEqualTo(4_000_000);
            assertThat(pi.kernel.claimed).isEmpty();
        }
    }
}
