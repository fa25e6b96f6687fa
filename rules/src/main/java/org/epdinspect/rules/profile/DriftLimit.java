package org.epdinspect.rules.profile;

import java.time.Duration;

/**
 * How far each ink may move while the module rests without a refresh.
 *
 * @param exclusive the sheet prints {@code <} in place of {@code ≤}
 */
public record DriftLimit(Clause clause, Duration after, Measure measure, double max, boolean exclusive) {

    /** ΔE*ab, or ΔL* alone. */
    public enum Measure {
        DELTA_E,
        DELTA_L
    }
}
