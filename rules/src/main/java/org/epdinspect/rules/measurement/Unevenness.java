package org.epdinspect.rules.measurement;

import org.jspecify.annotations.Nullable;

/**
 * The 2 mm cell of a solid pattern that is furthest from the pattern's mean: by how much (absolute), and where.
 *
 * @param deltaAb the same in a*b*, for the cell at {@code abXMm, abYMm}; absent if only lightness was measured
 */
public record Unevenness(
        double deltaL,
        double xMm,
        double yMm,
        @Nullable Double deltaAb,
        @Nullable Double abXMm,
        @Nullable Double abYMm) {
    public Unevenness(double deltaL, double xMm, double yMm) {
        this(deltaL, xMm, yMm, null, null, null);
    }
}
