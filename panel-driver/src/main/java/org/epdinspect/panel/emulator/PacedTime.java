package org.epdinspect.panel.emulator;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.epdinspect.panel.bus.Timebase;

/** Time that passes only while someone sleeps on it, at a chosen cost in real time. */
final class PacedTime implements Timebase {
    private static final long SHORTEST_REAL_SLEEP_NANOS = 10_000_000;

    private final double pace;
    private final AtomicLong now = new AtomicLong();
    private long owedNanos;

    PacedTime(double pace) {
        this.pace = pace;
    }

    @Override
    public long nanos() {
        return now.get();
    }

    @Override
    public void sleep(Duration time) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        now.addAndGet(time.toNanos());
        owedNanos += (long) (time.toNanos() * pace);
        if (owedNanos >= SHORTEST_REAL_SLEEP_NANOS) {
            long nanos = owedNanos;
            owedNanos = 0;
            TimeUnit.NANOSECONDS.sleep(nanos);
        }
    }
}
