package org.epdinspect.rules.verdict;

import java.util.Comparator;
import java.util.stream.Stream;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** What one value comes to beside a limit, and the bound that decided it. */
record LimitCheck(Outcome outcome, Text message, @Nullable Double bound) {
    private static final LimitCheck HELD = new LimitCheck(Outcome.HELD, Text.verbatim(""), null);

    static LimitCheck of(Limit limit, Text label, double value) {
        Text reading = Text.of("{0} is {1}", "{0}为 {1}", label, value);
        Limit.Doubt doubt = limit.doubt();
        return Stream.of(
                        bound(limit, reading, value, limit.min(), -1),
                        bound(limit, reading, value, limit.max(), 1),
                        doubtBeyond(reading, value, doubt.under(), -1),
                        doubtBeyond(reading, value, doubt.over(), 1))
                .max(Comparator.comparing(LimitCheck::outcome))
                .orElseThrow();
    }

    /** {@code outward} is 1 for a maximum and -1 for a minimum. */
    private static LimitCheck bound(Limit limit, Text reading, double value, @Nullable Double bound, int outward) {
        if (bound == null) {
            return HELD;
        }
        Text message = outward < 0
                ? Text.of("{0}; the minimum is {1}", "{0}；下限为 {1}", reading, bound)
                : Text.of("{0}; the maximum is {1}", "{0}；上限为 {1}", reading, bound);
        double excess = outward * (value - bound) - Limit.EPSILON;
        Limit.Doubt doubt = limit.doubt();
        if (limit.advisory()) {
            return excess > 0 ? new LimitCheck(Outcome.WARNING, message, bound) : HELD;
        }
        if (excess > Math.max(doubt.guard(), doubt.band())) {
            return new LimitCheck(Outcome.FAIL, message, bound);
        }
        if (excess <= -doubt.guard()) {
            return HELD;
        }
        Text why = excess <= doubt.guard()
                ? Text.of("{0}, and the measurement uncertainty is {1}", "{0}，测量误差为 {1}", message, doubt.guard())
                : Text.of("{0}, and up to {1} beyond it goes to review", "{0}，超出不大于 {1} 时需复判", message, doubt.band());
        return new LimitCheck(Outcome.REVIEW, why, bound);
    }

    private static LimitCheck doubtBeyond(Text reading, double value, @Nullable Double bound, int outward) {
        if (bound == null || outward * (value - bound) <= Limit.EPSILON) {
            return HELD;
        }
        Text message = outward < 0
                ? Text.of("{0}; under {1} goes to review", "{0}；低于 {1} 需复判", reading, bound)
                : Text.of("{0}; over {1} goes to review", "{0}；高于 {1} 需复判", reading, bound);
        return new LimitCheck(Outcome.REVIEW, message, bound);
    }
}
