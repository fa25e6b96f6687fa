package org.epdinspect.service.cycle;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Adds up the time spent in each stage. Thread-safe. */
final class CycleTimes {
    private final Map<String, Long> nanos = new LinkedHashMap<>();

    <T> T time(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            add(stage, System.nanoTime() - start);
        }
    }

    /** For work in the middle of a stage that is no part of it. */
    void leaveOut(String stage, Runnable work) {
        long start = System.nanoTime();
        try {
            work.run();
        } finally {
            add(stage, start - System.nanoTime());
        }
    }

    synchronized void add(String stage, long spentNanos) {
        nanos.merge(stage, spentNanos, Long::sum);
    }

    synchronized Map<String, Long> millis() {
        Map<String, Long> millis = new LinkedHashMap<>();
        nanos.forEach((stage, spent) -> millis.put(stage, Math.round(spent / 1e6)));
        return millis;
    }
}
