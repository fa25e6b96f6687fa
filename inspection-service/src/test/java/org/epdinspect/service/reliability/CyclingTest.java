package org.epdinspect.service.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.testing.Captures;
import org.junit.jupiter.api.Test;

class CyclingTest {
    private static final Duration INTERVAL = Duration.ofSeconds(150);

    @Test
    void theBeatHoldsFor240HoursAndAStopLengthensTheTest() {
        Cycling cycling = Cycling.starting("1", Instant.EPOCH);
        List<TestPattern> shown = new ArrayList<>();
        while (cycling.refreshes() < 5760) {
            shown.add(cycling.pattern(List.of(Ink.values())));
            cycling = cycling.refreshed(
                    cycling.dueAt().plus(cycling.refreshes() == 2400 ? Duration.ofHours(2) : Duration.ofSeconds(2)),
                    INTERVAL);
        }
        assertThat(shown).startsWith(TestPattern.BLACK, TestPattern.WHITE, TestPattern.RED, TestPattern.BLACK);
        assertThat(cycling.dueAt()).isEqualTo(hours(242));
        assertThat(cycling.gaps()).containsExactly(new Cycling.Gap(hours(100), hours(102), null));
    }

    @Test
    void aSampleThatFaultedWhileCyclingOrWasBadBeforeCannotPass() {
        Sample.Seen pass = new Sample.Seen(UUID.randomUUID(), Instant.EPOCH, Verdict.PASS);
        Sample.Seen fail = new Sample.Seen(UUID.randomUUID(), Instant.EPOCH, Verdict.FAIL);
        Cycling faulted = Cycling.starting("1", Instant.EPOCH).failed(Captures.ERROR.fault());
        assertThat(new Sample("A", pass, faulted.refreshed(hours(1), INTERVAL), pass).verdict())
                .isEqualTo(Verdict.REVIEW);
        assertThat(new Sample("A", pass, faulted.ended(hours(1)), fail).verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(new Sample("A", fail, null, pass).verdict()).isEqualTo(Verdict.REVIEW);
    }

    private static Instant hours(int count) {
        return Instant.EPOCH.plus(Duration.ofHours(count));
    }
}
