package org.epdinspect.reports.gauge;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.jspecify.annotations.Nullable;

/**
 * Repeated readings of one part against its reference value. Cg and Cgk compare 6σ with 20 % of the tolerance; they
 * are absent if the readings do not vary.
 *
 * @param biasP the chance of so large a bias from noise alone, by Student's t
 */
public record TypeOne(
        double mean,
        double standardDeviation,
        double bias,
        @Nullable Double biasP,
        @Nullable Double cg,
        @Nullable Double cgk) {
    static final double CAPABLE = 1.33;

    public static TypeOne of(double[] readings, double reference, double tolerance) {
        double mean = StatUtils.mean(readings);
        double sigma = Math.sqrt(StatUtils.variance(readings));
        double bias = mean - reference;
        if (sigma < 1e-12) {
            return new TypeOne(mean, 0, bias, null, null, null);
        }
        return new TypeOne(
                mean,
                sigma,
                bias,
                new TTest().tTest(reference, readings),
                0.2 * tolerance / (6 * sigma),
                (0.1 * tolerance - Math.abs(bias)) / (3 * sigma));
    }

    /** Readings that never vary show too coarse a gauge, or a part that was not reseated. */
    Grade grade() {
        return cgk == null ? Grade.MARGINAL : cgk >= CAPABLE ? Grade.CAPABLE : Grade.NOT_CAPABLE;
    }
}
