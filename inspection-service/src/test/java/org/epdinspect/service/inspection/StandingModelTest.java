package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random scans, faults, decisions, voids, clock steps, restarts and restores, against the {@link Oracle}. */
class StandingModelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePureFunctionsAgreeWithTheOracle(int stations) {
        long acceptable = LongStream.range(0, 1500)
                .filter(seed -> Sequence.run(new PureFloor(stations), seed))
                .count();
        assertThat(acceptable).as("lots that could be accepted").isBetween(100L, 1400L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyOutletOfTheRealRecordsAgreesWithTheOracle(int stations, @TempDir Path home) {
        try (RealFloor floor = new RealFloor(home, stations)) {

            long acceptable = LongStream.range(0, 12)
                    .filter(seed -> Sequence.run(floor, seed))
                    .count();
            assertThat(List.of(acceptable, (long) floor.restarts, (long) floor.restores))
                    .as("accepted lots, restarts and restores")
                    .doesNotContain(0L);
        }
    }
}
