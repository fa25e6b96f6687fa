package org.epdinspect.rules.profile;

import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Inclusive bounds on one quantity. With neither bound, the quantity is reported only.
 *
 * @param advisory a value outside is a warning and no failure
 * @param doubt the values that a person must decide
 */
public record Limit(
        Clause clause, @Nullable Double min, @Nullable Double max, boolean advisory, Doubt doubt) {
    /** Absorbs the rounding of binary arithmetic, so that a value at a limit is within it. */
    public static final double EPSILON = 1e-9;

    /**
     * @param guard the measuring error: a value this close to a bound, on either side, is in doubt
     * @param band a value beyond a bound by no more than this is in doubt, and does not fail
     * @param under a value below this is in doubt, unless it fails; likewise {@code over}
     */
    @Internal
    public record Doubt(
            double guard,
            double band,
            @Nullable Double under,
            @Nullable Double over) {
        public static final Doubt NONE = new Doubt(0, 0, null, null);
    }

    public Limit(Clause clause, @Nullable Double min, @Nullable Double max, boolean advisory) {
        this(clause, min, max, advisory, Doubt.NONE);
    }

    public boolean isBelow(double value) {
        return min != null && value < min - EPSILON;
    }

    public boolean isAbove(double value) {
        return max != null && value > max + EPSILON;
    }
}
