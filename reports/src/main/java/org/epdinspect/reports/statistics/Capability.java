package org.epdinspect.reports.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How well a quantity keeps within its limits. The indexes are absent without a limit or without spread.
 *
 * @param cpk from the short-term spread: the mean moving range over 1.128
 * @param ppk from the sample's standard deviation
 */
public record Capability(
        int count,
        double mean,
        double standardDeviation,
        double lowest,
        double highest,
        @Nullable Double cpk,
        @Nullable Double ppk) {
    private static final double D2 = 1.128;
    /** Less spread than this is the rounding of arithmetic, not a measurement. */
    private static final double LEAST_SIGMA = 1e-6;

    /** The values must be in the order of inspection. Those that are not numbers are left out. */
    public static Capability of(double[] values, @Nullable Double min, @Nullable Double max) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = StatUtils.mean(finite);
        double deviation = Math.sqrt(StatUtils.variance(finite));
        double ranges = 0;
        for (int i = 1; i < finite.length; i++) {
            ranges += Math.abs(finite[i] - finite[i - 1]);
        }
        double room = Math.min(
                min == null ? Double.POSITIVE_INFINITY : mean - min,
                max == null ? Double.POSITIVE_INFINITY : max - mean);
        return new Capability(
                finite.length,
                mean,
                deviation,
                StatUtils.min(finite),
                StatUtils.max(finite),
                index(room, ranges / (finite.length - 1) / D2),
                index(room, deviation));
    }

    private static @Nullable Double index(double room, double sigma) {
        return Double.isFinite(room) && sigma > LEAST_SIGMA ? room / (3 * sigma) : null;
    }
}
