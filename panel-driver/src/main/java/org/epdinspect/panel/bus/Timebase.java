package org.epdinspect.panel.bus;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A monotonic clock to wait on. An emulated module has its own, so that a refresh need take no real time. */
public interface Timebase {
    Timebase SYSTEM = new Timebase() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void sleep(Duration time) throws InterruptedException {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        }
    };

    long nanos();

    void sleep(Duration time) throws InterruptedException;
}
