package org.epdinspect.service.storage;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Says how long the disk will last, from how its free space changed over the last week. So it counts all that fills or
 * frees the disk: pictures, the database, retention and other programs.
 */
@Internal
@Singleton
public final class DiskForecast {
    /** Time enough to order a disk. */
    private static final int WARN_DAYS = 30;

    private static final Duration MEMORY = Duration.ofDays(7);
    private static final Duration SHORTEST_SPAN = Duration.ofHours(1);
    private static final Duration DAY = Duration.ofDays(1);
    private static final long MB = 1024 * 1024;

    /**
     * @param roomBytes what may still be used before cycles stop
     * @param bytesPerDay absent until the disk has been watched for an hour
     */
    public record Outlook(long roomBytes, @Nullable Double bytesPerDay) {
        /** Infinite if the free space is not shrinking, and NaN if that is not known yet. */
        public double daysLeft() {
            if (roomBytes <= 0) {
                return 0;
            }
            return bytesPerDay == null ? Double.NaN : roomBytes / Math.max(0.0, bytesPerDay);
        }

        public boolean isShort() {
            return daysLeft() < WARN_DAYS;
        }

        public Text describe() {
            double days = daysLeft();
            if (Double.isNaN(days)) {
                return new Text(
                        "How long the disk will last is known after an hour of running.", "运行一小时后才能估算磁盘还可使用多久。");
            }
            if (Double.isInfinite(days)) {
                return new Text("The free space is not shrinking.", "剩余空间没有减少。");
            }
            if (days == 0) {
                return new Text("The disk is full, so no inspection can start.", "磁盘已满，无法开始检测。");
            }
            return days < 2
                    ? Text.of(
                            "The disk will be full within {0} h, and inspections will then stop.",
                            "磁盘将在 {0} 小时内写满，届时检测将停止。", (long) Math.ceil(days * 24))
                    : Text.of(
                            "The disk will be full in about {0} days, and inspections will then stop.",
                            "磁盘约 {0} 天后写满，届时检测将停止。", (long) days);
        }
    }

    record Sample(Instant at, long freeBytes) {}

    private final DataFolder folder;
    private final Path file;
    private final long minFreeBytes;
    private final Clock clock;
    private volatile List<Sample> samples;

    public DiskForecast(DataFolder folder, Settings settings, Clock clock) {
        this.folder = folder;
        this.file = folder.run().resolve("free-space.json");
        this.minFreeBytes = StorageSettings.from(settings).minFreeMb() * MB;
        this.clock = clock;
        this.samples = load(file);
    }

    public Outlook outlook() {
        return new Outlook(Math.max(0, folder.freeBytes() - minFreeBytes), bytesPerDay(samples));
    }

    /** Call it a few times an hour. */
    public synchronized void sample() throws IOException {
        Instant now = clock.instant();
        // Samples from the future mean that the clock was set back.
        List<Sample> kept = new ArrayList<>(samples.stream()
                .filter(sample -> sample.at().isBefore(now) && sample.at().isAfter(now.minus(MEMORY)))
                .toList());
        kept.add(new Sample(now, folder.freeBytes()));
        samples = List.copyOf(kept);
        DurableFiles.write(file, Json.MAPPER.writeValueAsBytes(kept));
    }

    /**
     * The median over all spans of a day. A whole day takes in every shift, and the median passes over a weekend, a
     * clean-up or a new disk. In the first day there is only the span since the start.
     */
    static @Nullable Double bytesPerDay(List<Sample> samples) {
        List<Double> rates = new ArrayList<>();
        int end = 0;
        for (Sample start : samples) {
            while (end < samples.size()
                    && samples.get(end).at().isBefore(start.at().plus(DAY))) {
                end++;
            }
            if (end < samples.size()) {
                rates.add(rate(start, samples.get(end)));
            }
        }
        if (!rates.isEmpty()) {
            return rates.stream().sorted().toList().get(rates.size() / 2);
        }
        boolean longEnough = !samples.isEmpty()
                && !samples.get(samples.size() - 1)
                        .at()
                        .isBefore(samples.get(0).at().plus(SHORTEST_SPAN));
        return longEnough ? rate(samples.get(0), samples.get(samples.size() - 1)) : null;
    }

    private static double rate(Sample from, Sample to) {
        return (double) (from.freeBytes() - to.freeBytes())
                * DAY.toMillis()
                / Duration.between(from.at(), to.at()).toMillis();
    }

    private static List<Sample> load(Path file) {
        try {
            return List.of(Json.read(Files.readString(file), Sample[].class));
        } catch (IOException | UncheckedIOException noneYet) {
            return List.of();
        }
    }
}
