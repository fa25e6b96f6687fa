package org.epdinspect.camera.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.fitting.GaussianCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.GLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** The package's own arithmetic against Apache Commons Math, on seeded random problems. */
class NumericTest {
    private static final int PROBLEMS = 10;

    private Random random;

    @BeforeEach
    void seed(RepetitionInfo repetition) {
        random = new Random(repetition.getCurrentRepetition() * 7919L);
    }

    @RepeatedTest(PROBLEMS)
    void weightedLeastSquares() {
        int unknowns = 1 + random.nextInt(9);
        double[][] terms =
                IntStream.range(0, 40).mapToObj(row -> noise(unknowns)).toArray(double[][]::new);
        double[] values = noise(terms.length);
        double[] variances = random.doubles(terms.length, 0.1, 10).toArray();
        LinearFit fit = new LinearFit(unknowns);
        IntStream.range(0, terms.length).forEach(row -> fit.add(terms[row], values[row], 1 / variances[row]));
        GLSMultipleLinearRegression theirs = new GLSMultipleLinearRegression();
        theirs.setNoIntercept(true);
        theirs.newSampleData(
                values, terms, MatrixUtils.createRealDiagonalMatrix(variances).getData());

        assertThat(fit.solve()).containsExactly(theirs.estimateRegressionParameters(), within(1e-9));
    }

    @RepeatedTest(PROBLEMS)
    void nonLinearLeastSquares() {
        WeightedObservedPoints points = new WeightedObservedPoints();
        double centre = random.nextGaussian() / 2;
        for (double x = -5; x < 5; x += 0.1) {
            points.add(x, 3 * Math.exp(-Math.pow(x - centre, 2) / 2) + 0.1 * random.nextGaussian());
        }

        double[] found = CurveFit.minimise(
                bell -> points.toList().stream()
                        .mapToDouble(p ->
                                bell[0] * Math.exp(-Math.pow((p.getX() - bell[1]) / bell[2], 2) / 2) - p.getY())
                        .toArray(),
                new double[] {1, 0, 2},
                new double[] {1e-6, 1e-6, 1e-6},
                1e-12);

        assertThat(found).containsExactly(GaussianCurveFitter.create().fit(points.toList()), within(1e-4));
    }

    @RepeatedTest(PROBLEMS)
    void robustStatistics() {
        // An odd number has one middle value, and rounding makes ties.
        double[] values = random.doubles(2L * random.nextInt(200) + 1)
                .map(v -> Math.rint(50 * v))
                .toArray();
        Samples samples = new Samples();
        Arrays.stream(values).forEach(samples::add);
        double median = new Median().evaluate(values);
        double deviation = new Median()
                .evaluate(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());

        assertThat(samples.median()).isEqualTo(median);
        assertThat(samples.mean()).isCloseTo(StatUtils.mean(values), within(1e-9));
        assertThat(samples.quantile(0)).isEqualTo(StatUtils.min(values));
        assertThat(samples.quantile(1)).isEqualTo(StatUtils.max(values));
        assertThat(samples.spread())
                .isCloseTo(deviation / new NormalDistribution().inverseCumulativeProbability(0.75), within(1e-3));
    }

    @RepeatedTest(PROBLEMS)
    void correlation() {
        double[] a = noise(30);
        double[] b =
                Arrays.stream(a).map(value -> 5 + value + random.nextGaussian()).toArray();

        assertThat(LinearFit.correlation(a, b)).isCloseTo(new PearsonsCorrelation().correlation(a, b), within(1e-9));
    }

    @RepeatedTest(PROBLEMS)
    void blurredStepsAndBars() {
        double sigma = 0.02 + random.nextDouble() / 10;
        NormalDistribution blur = new NormalDistribution(0, sigma);
        for (double mm = -0.6; mm < 0.6; mm += 0.007) {
            assertThat(Gaussian.step(mm / sigma)).isCloseTo(blur.cumulativeProbability(mm), within(1e-4));
            assertThat(Gaussian.bar(mm, 0.2, sigma)).isCloseTo(blur.probability(mm - 0.1, mm + 0.1), within(1e-4));
        }
    }

    @RepeatedTest(PROBLEMS)
    void bilinearSamples() {
        Grid grid = Grid.of(4, 4, (x, y) -> random.nextGaussian());
        double x = 3 * random.nextDouble();
        double y = 3 * random.nextDouble();
        double[] knots = {0, 1, 2, 3};
        double[] column = IntStream.range(0, 4)
                .mapToDouble(row -> new LinearInterpolator()
                        .interpolate(
                                knots,
                                IntStream.range(0, 4)
                                        .mapToDouble(i -> grid.at(i, row))
                                        .toArray())
                        .value(x))
                .toArray();

        assertThat((double) grid.sample(x, y))
                .isCloseTo(new LinearInterpolator().interpolate(knots, column).value(y), within(1e-5));
    }

    @RepeatedTest(PROBLEMS)
    void aSurfaceIsTheRegressionOfTheCellsThatDoNotStandOut() {
        double[] slopes = noise(2);
        Grid grid = Grid.of(20, 20, (x, y) -> slopes[0] * x / 20 + slopes[1] * y / 20 + 0.01 * random.nextGaussian());
        OLSMultipleLinearRegression theirs = new OLSMultipleLinearRegression();
        theirs.newSampleData(
                IntStream.range(0, 400).mapToDouble(cell -> grid.values()[cell]).toArray(),
                IntStream.range(0, 400)
                        .mapToObj(cell -> new double[] {cell % 20, Math.floorDiv(cell, 20)})
                        .toArray(double[][]::new));
        double[] plane = theirs.estimateRegressionParameters();
        random.ints(20, 0, 400).forEach(cell -> grid.values()[cell] += 5);

        assertThat((double) Surface.through(grid, 1).at(19, 3))
                .isCloseTo(plane[0] + 19 * plane[1] + 3 * plane[2], within(0.003));
    }

    private double[] noise(int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}
