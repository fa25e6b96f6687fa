package org.epdinspect.service.cycle;

import java.time.Duration;
import org.epdinspect.rules.display.TestPattern;
import org.jspecify.annotations.Nullable;

/** Hears how far a cycle is, on the cycle's thread. */
public interface Progress {
    Progress UNWATCHED = (pattern, step, steps, left) -> {};

    /** {@code step} counts from 1. The pattern is null once all are photographed and only the analysis is left. */
    void reached(@Nullable TestPattern pattern, int step, int steps, Duration left);
}
