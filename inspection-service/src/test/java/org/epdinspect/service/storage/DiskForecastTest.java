package org.epdinspect.service.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DiskForecast.Outlook;
import org.epdinspect.service.storage.DiskForecast.Sample;
import org.epdinspect.service.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskForecastTest {
    private static Double rateOver(int hours, IntToLongFunction usedInHour) {
        List<Sample> samples = new ArrayList<>();
        long free = 1_000_000;
        for (int hour = 0; hour <= hours; hour++) {
            samples.add(new Sample(Instant.EPOCH.plus(Duration.ofHours(hour)), free));
            free -= usedInHour.applyAsLong(hour);
        }
        return DiskForecast.bytesPerDay(samples);
    }

    @Test
    void nightsAWeekendAndACleanUpDoNotHideAWorkingDaysUse() {
        assertThat(rateOver(168, hour -> hour == 30 ? -500_000 : hour < 144 && hour % 24 < 16 ? 100 : 0))
                .isEqualTo(1600);
    }

    @Test
    void whatRetentionFreesIsCounted() {
        Outlook steady = new Outlook(10, rateOver(168, hour -> hour % 6 == 5 ? -500 : 100));
        assertThat(steady.isShort()).isFalse();
        assertThat(steady.describe().en()).contains("not shrinking");
    }

    @Test
    void theWarningComesThirtyDaysAheadAndFromTheFirstHour() {
        assertThat(new Outlook(10, rateOver(0, hour -> 100)).isShort()).isFalse();
        assertThat(new Outlook(2400 * 31, rateOver(1, hour -> 100)).isShort()).isFalse();
        Outlook low = new Outlook(2400 * 29, rateOver(1, hour -> 100));
        assertThat(low.isShort()).isTrue();
        assertThat(low.describe().en()).contains("about 29 days");
        assertThat(new Outlook(0, null).isShort()).isTrue();
    }

    @Test
    void theHistoryOutlastsARestart(@TempDir Path data) throws IOException {
        TestClock clock = new TestClock();
        DataFolder folder = new DataFolder(data);
        new DiskForecast(folder, Settings.NONE, clock).sample();
        clock.advance(Duration.ofHours(2));
        DiskForecast restarted = new DiskForecast(folder, Settings.NONE, clock);
        assertThat(restarted.outlook().bytesPerDay()).isNull();
        restarted.sample();
        assertThat(restarted.outlook().bytesPerDay()).isNotNull();
    }
}
