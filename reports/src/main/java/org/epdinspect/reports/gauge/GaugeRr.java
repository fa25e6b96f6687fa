package org.epdinspect.reports.gauge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gauge R&amp;R by a crossed analysis of variance with random effects. Nests take the place of appraisers. With one
 * nest there is no reproducibility to estimate, and it counts as zero.
 *
 * @param percentOfTolerance 6σ of the gauge, as a percentage of the tolerance
 * @param percentOfStudy σ of the gauge, as a percentage of the total σ; absent if nothing varies
 * @param distinctCategories absent if the gauge does not vary
 */
public record GaugeRr(
        List<AnovaRow> anova,
        Variances variances,
        double percentOfTolerance,
        @Nullable Double percentOfStudy,
        @Nullable Integer distinctCategories) {
    /** An interaction less significant than this is pooled with the error. */
    private static final double POOLING_P = 0.25;

    public enum Source {
        PARTS,
        NESTS,
        INTERACTION,
        ERROR
    }

    public record AnovaRow(
            Source source,
            int degreesOfFreedom,
            double sumOfSquares,
            double meanSquare,
            @Nullable Double f,
            @Nullable Double p) {
        static AnovaRow of(Source source, int degrees, double squares) {
            return new AnovaRow(source, degrees, squares, squares / degrees, null, null);
        }

        AnovaRow against(AnovaRow other) {
            if (other.meanSquare < 1e-20) {
                return this;
            }
            double ratio = meanSquare / other.meanSquare;
            return new AnovaRow(
                    source,
                    degreesOfFreedom,
                    sumOfSquares,
                    meanSquare,
                    ratio,
                    1 - new FDistribution(null, degreesOfFreedom, other.degreesOfFreedom).cumulativeProbability(ratio));
        }
    }

    /** A negative estimate is given as zero. */
    public record Variances(double repeatability, double nests, double interaction, double parts) {
        public double reproducibility() {
            return nests + interaction;
        }

        public double gauge() {
            return repeatability + reproducibility();
        }

        public double total() {
            return gauge() + parts;
        }
    }

    /** Indexed by part, nest and repeat; at least two parts and two repeats. */
    public static GaugeRr of(double[][][] readings, double tolerance) {
        int parts = readings.length;
        int nests = readings[0].length;
        int repeats = readings[0][0].length;
        double[][] cells = Arrays.stream(readings)
                .map(part -> Arrays.stream(part).mapToDouble(StatUtils::mean).toArray())
                .toArray(double[][]::new);
        double partSquares = nests * repeats * squares(Arrays.stream(cells).mapToDouble(StatUtils::mean));
        double nestSquares = parts
                * repeats
                * squares(IntStream.range(0, nests)
                        .mapToDouble(nest -> Arrays.stream(cells)
                                        .mapToDouble(part -> part[nest])
                                        .sum()
                                / parts));
        double crossSquares = Math.max(
                0, repeats * squares(Arrays.stream(cells).flatMapToDouble(Arrays::stream)) - partSquares - nestSquares);
        double errorSquares = Arrays.stream(readings)
                .flatMap(Arrays::stream)
                .mapToDouble(cell -> squares(Arrays.stream(cell)))
                .sum();

        AnovaRow part = AnovaRow.of(Source.PARTS, parts - 1, partSquares);
        AnovaRow error = AnovaRow.of(Source.ERROR, parts * nests * (repeats - 1), errorSquares);
        if (nests == 1) {
            return of(
                    List.of(part.against(error), error),
                    new Variances(error.meanSquare, 0, 0, excess(part, error, repeats)),
                    tolerance);
        }
        AnovaRow nest = AnovaRow.of(Source.NESTS, nests - 1, nestSquares);
        AnovaRow cross = AnovaRow.of(Source.INTERACTION, (parts - 1) * (nests - 1), crossSquares)
                .against(error);
        if (cross.p != null && cross.p > POOLING_P) {
            AnovaRow pooled = AnovaRow.of(
                    Source.ERROR, error.degreesOfFreedom + cross.degreesOfFreedom, errorSquares + crossSquares);
            return of(
                    List.of(part.against(pooled), nest.against(pooled), pooled),
                    new Variances(
                            pooled.meanSquare,
                            excess(nest, pooled, parts * repeats),
                            0,
                            excess(part, pooled, nests * repeats)),
                    tolerance);
        }
        return of(
                List.of(part.against(cross), nest.against(cross), cross, error),
                new Variances(
                        error.meanSquare,
                        excess(nest, cross, parts * repeats),
                        excess(cross, error, repeats),
                        excess(part, cross, nests * repeats)),
                tolerance);
    }

    /** By the usual bounds of 10 % and 30 %, on the tolerance, since the station sorts parts and controls no process. */
    Grade grade() {
        if (percentOfTolerance > 30) {
            return Grade.NOT_CAPABLE;
        }
        return percentOfTolerance <= 10 && distinctCategories != null ? Grade.CAPABLE : Grade.MARGINAL;
    }

    private static GaugeRr of(List<AnovaRow> anova, Variances variances, double tolerance) {
        double sigma = Math.sqrt(variances.gauge());
        return new GaugeRr(
                anova,
                variances,
                600 * sigma / tolerance,
                variances.total() < 1e-20 ? null : 100 * sigma / Math.sqrt(variances.total()),
                sigma < 1e-10 ? null : Math.max(1, (int) (1.41 * Math.sqrt(variances.parts) / sigma)));
    }

    private static double excess(AnovaRow effect, AnovaRow noise, int readingsPerLevel) {
        return Math.max(0, (effect.meanSquare - noise.meanSquare) / readingsPerLevel);
    }

    private static double squares(DoubleStream values) {
        double[] all = values.toArray();
        return StatUtils.populationVariance(all) * all.length;
    }
}
