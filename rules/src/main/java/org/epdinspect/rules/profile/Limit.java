package org.epdinspect.rules.profile;

import org.jspecify.annotations.Nullable;

/**
 * Inclusive bounds on one quantity. With neither bound, the quantity is reported only.
 *
 * @param advisory a value outside is a warning and no failure
 */
public record Limit(
        Clause clause, @Nullable Double min, @Nullable Double max, boolean advisory) {
    /** Absorbs the rounding of binary arithmetic, so that a value at a limit is within it. */
    public static final double EPSILON = 1e-9;

    public boolean isBelow(double value) {
        return min != null && value < min - EPSILON;
    }

    public boolean isAbove(double value) {
        return max != null && value > max + EPSILON;
    }
}
