package org.epdinspect.service.quality;

import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/** Units by their first verdict, and the attempts that were made. */
@Internal
public record Tally(int units, int passedFirst, int passedFinally, int attempts, int errors) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    /** Of so many attempts with one result. */
    static Tally of(Fact.Result result, int count) {
        Fact.Unit unit = result.unit();
        return new Tally(
                unit == null ? 0 : count,
                unit != null && unit.passedFirst() ? count : 0,
                unit != null && unit.passedFinally() ? count : 0,
                count,
                result.error() == null ? 0 : count);
    }

    /** From 0 to 1; absent without units. */
    public @Nullable Double firstPassYield() {
        return units == 0 ? null : (double) passedFirst / units;
    }

    public @Nullable Double finalYield() {
        return units == 0 ? null : (double) passedFinally / units;
    }

    /** The units that did not pass first time. */
    public int lost() {
        return units - passedFirst;
    }

    Tally plus(Tally other) {
        return new Tally(
                units + other.units,
                passedFirst + other.passedFirst,
                passedFinally + other.passedFinally,
                attempts + other.attempts,
                errors + other.errors);
    }
}
