package org.epdinspect.service.lot;

import org.jspecify.annotations.Nullable;

/**
 * A lot's tally. The first five count units; a unit with nothing but ERROR is not yet inspected.
 *
 * @param passed with {@code failed} and {@code review}, by each unit's standing
 * @param firstPassed by each unit's first attempt that was not ERROR
 * @param attempts with {@code errors}, {@code openReviews}, {@code running} and {@code simulated}, counts attempts
 */
public record Counts(
        int inspected,
        int passed,
        int failed,
        int review,
        int firstPassed,
        int attempts,
        int errors,
        int openReviews,
        int running,
        int simulated) {
    static final Counts ZERO = new Counts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Shares from 0 to 1, absent until a unit is inspected. */
    public record Yield(
            @Nullable Double firstPass, @Nullable Double afterRetest) {}

    public Yield yields() {
        return inspected == 0
                ? new Yield(null, null)
                : new Yield((double) firstPassed / inspected, (double) passed / inspected);
    }

    Counts plus(Counts other, int times) {
        return new Counts(
                inspected + times * other.inspected,
                passed + times * other.passed,
                failed + times * other.failed,
                review + times * other.review,
                firstPassed + times * other.firstPassed,
                attempts + times * other.attempts,
                errors + times * other.errors,
                openReviews + times * other.openReviews,
                running + times * other.running,
                simulated + times * other.simulated);
    }
}
