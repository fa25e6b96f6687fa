package org.epdinspect.service.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The short form of {@link KillBenchmark}. */
class KillIT {
    @Test
    void noAnsweredResultIsLostOrDoubledAndNoRecordLacksItsPictures(@TempDir Path home) {
        try (KillTrial trial = new KillTrial(home)) {
            Random random = new Random(1);
            for (int kill = 0; kill < 3; kill++) {
                trial.killOnce(random);
            }
            KillTrial.Outcome outcome = trial.check();
            assertThat(outcome.faults()).isEmpty();
            assertThat(outcome.interrupted()).isPositive().isLessThan(outcome.answered());
        }
    }
}
