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
            for (KillTrial.Moment moment : KillTrial.Moment.values()) {
                trial.killOnce(moment, random);
            }
            KillTrial.Outcome outcome = trial.check();
            assertThat(outcome.faults()).isEmpty();
            assertThat(outcome.interrupted()).isPositive().isLessThan(outcome.answered());
        }
    }
}
