package org.epdinspect.rules.profile;

import java.time.Duration;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One of the datasheet's reliability tests.
 *
 * @param duration zero for a test without one, such as a drop
 * @param patternInterval present for operation tests only
 * @param recovery the rest at room temperature before the samples are inspected again
 */
public record ReliabilityTest(
        String id,
        String clause,
        Kind kind,
        Text name,
        Text conditions,
        Duration duration,
        @Nullable Duration patternInterval,
        Duration recovery) {

    public enum Kind {
        STORAGE,
        OPERATION,
        CYCLING,
        OTHER
    }
}
