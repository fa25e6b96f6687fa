package org.epdinspect.camera.numeric;

import java.util.function.UnaryOperator;

/** Non-linear least squares by Levenberg and Marquardt, with numerical derivatives. */
public final class CurveFit {
    private static final int MAX_ROUNDS = 40;
    private static final double MAX_DAMPING = 1e4;

    private CurveFit() {}

    /**
     * The parameters near {@code start} that minimise the sum of the squared residuals.
     *
     * @param steps for each parameter, a change that is small but well above rounding
     * @param settled the fit ends when a round lowers the sum by less than this share
     */
    public static double[] minimise(UnaryOperator<double[]> residuals, double[] start, double[] steps, double settled) {
        double[] best = start.clone();
        double[] errors = residuals.apply(best);
        double damping = 1e-4;
        for (int round = 0; round < MAX_ROUNDS && damping < MAX_DAMPING; round++) {
            LinearFit linear = linearised(residuals, best, errors, steps);
            double before = sumOfSquares(errors);
            for (; damping < MAX_DAMPING; damping = Math.max(damping * 10, 1e-3)) {
                double[] trial = linear.solve(damping);
                for (int i = 0; i < trial.length; i++) {
                    trial[i] = best[i] + trial[i] * steps[i];
                }
                double[] trialErrors = residuals.apply(trial);
                if (sumOfSquares(trialErrors) <= before) {
                    best = trial;
                    errors = trialErrors;
                    damping /= 20;
                    break;
                }
            }
            if (before - sumOfSquares(errors) <= settled * before) {
                break;
            }
        }
        return best;
    }

    public static double sumOfSquares(double[] values) {
        return LinearFit.dot(values, values, values.length);
    }

    private static LinearFit linearised(
            UnaryOperator<double[]> residuals, double[] at, double[] errors, double[] steps) {
        double[][] stepped = new double[at.length][];
        for (int i = 0; i < at.length; i++) {
            double[] moved = at.clone();
            moved[i] += steps[i];
            stepped[i] = residuals.apply(moved);
        }
        LinearFit fit = new LinearFit(at.length);
        double[] slopes = new double[at.length];
        for (int row = 0; row < errors.length; row++) {
            for (int i = 0; i < at.length; i++) {
                slopes[i] = stepped[i][row] - errors[row];
            }
            fit.add(slopes, -errors[row], 1);
        }
        return fit;
    }
}
