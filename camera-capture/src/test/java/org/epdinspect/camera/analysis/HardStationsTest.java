package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules of {@link AccuracyBenchmark} on which the station or the tape looks like a flaw, or a flaw like the station. */
class HardStationsTest {
    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "308, 8022, the Bayer filter tints an edge that runs along the sensor's rows",
        "309, 8038, dead rows put the border ring where glare is sought",
        "319, 8310, creases cross under the tape and the nest hides the glass's rim",
        "618, 16070, a pale nest veils the ghosting of black"
    })
    void theVerdictIsTheModulesOwn(int camera, long number, String hardship) {
        Station station = Station.seeded(camera);

        assertThat(new Tally().add(station, AccuracyBenchmark.module(station.batch(), number)))
                .as(hardship)
                .isEmpty();
    }
}
