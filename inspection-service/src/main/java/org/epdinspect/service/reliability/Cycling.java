package org.epdinspect.service.reliability;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.jspecify.annotations.Nullable;

/**
 * One sample's progress through an operation test. Only refreshes that were made count, so a gap lengthens the test.
 *
 * @param dueAt when the next refresh should start
 * @param fault why the last try failed; the gap that it opened is closed by the next refresh
 */
public record Cycling(
        String nest,
        long refreshes,
        Instant dueAt,
        @Nullable Fault fault,
        List<Gap> gaps) {
    /** Without a fault, the station was not running. */
    public record Gap(Instant from, Instant to, @Nullable Fault fault) {}

    static Cycling starting(String nest, Instant at) {
        return new Cycling(nest, 0, at, null, List.of());
    }

    /** Black, white, red, and round again. */
    TestPattern pattern(List<Ink> inks) {
        return TestPattern.valueOf(inks.get((int) (refreshes % inks.size())).name());
    }

    /** A little lateness does not shift the beat. A whole missed interval, or any fault, is a gap. */
    Cycling refreshed(Instant at, Duration interval) {
        if (fault == null && at.isBefore(dueAt.plus(interval))) {
            return new Cycling(nest, refreshes + 1, dueAt.plus(interval), null, gaps);
        }
        return new Cycling(nest, refreshes + 1, at.plus(interval), null, gapsUntil(at));
    }

    Cycling failed(Fault why) {
        return new Cycling(nest, refreshes, dueAt, why, gaps);
    }

    /** A gap that is open when the test is ended stays on record. */
    Cycling ended(Instant at) {
        return fault == null ? this : new Cycling(nest, refreshes, dueAt, null, gapsUntil(at));
    }

    private List<Gap> gapsUntil(Instant at) {
        return Stream.concat(gaps.stream(), Stream.of(new Gap(dueAt, at, fault)))
                .toList();
    }
}
