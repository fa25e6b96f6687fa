package org.epdinspect.camera.numeric;

import org.epdinspect.rules.Internal;

/** Linear least squares by the normal equations, for a handful of well-scaled unknowns. */
public final class LinearFit {
    private final int unknowns;
    private final double[][] normal;
    private final double[] right;

    public LinearFit(int unknowns) {
        this.unknowns = unknowns;
        this.normal = new double[unknowns][unknowns];
        this.right = new double[unknowns];
    }

    /** Adds the equation {@code terms · unknowns = value}. */
    public void add(double[] terms, double value, double weight) {
        for (int i = 0; i < unknowns; i++) {
            double weighted = weight * terms[i];
            right[i] += weighted * value;
            for (int j = 0; j <= i; j++) {
                normal[i][j] += weighted * terms[j];
            }
        }
    }

    /** Draws one unknown towards zero. */
    public void restrain(int unknown, double weight) {
        normal[unknown][unknown] += weight;
    }

    public double[] solve() {
        return solve(0);
    }

    /** By Cholesky, with Marquardt's damping. An unknown that the equations leave open comes out as zero. */
    double[] solve(double damping) {
        double[][] lower = new double[unknowns][unknowns];
        double[] solution = new double[unknowns];
        for (int i = 0; i < unknowns; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] = (normal[i][j] - dot(lower[i], lower[j], j)) / lower[j][j];
            }
            double pivot = normal[i][i] * (1 + damping) - dot(lower[i], lower[i], i);
            lower[i][i] = pivot > 1e-13 * normal[i][i] ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
            solution[i] = (right[i] - dot(lower[i], solution, i)) / lower[i][i];
        }
        for (int i = unknowns - 1; i >= 0; i--) {
            for (int j = i + 1; j < unknowns; j++) {
                solution[i] -= lower[j][i] * solution[j];
            }
            solution[i] /= lower[i][i];
        }
        return solution;
    }

    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Pearson's, from -1 to 1; 0 if either list is constant. */
    @Internal
    public static double correlation(double[] a, double[] b) {
        double variances = covariance(a, a) * covariance(b, b);
        return variances > 0 ? covariance(a, b) / Math.sqrt(variances) : 0;
    }

    private static double covariance(double[] a, double[] b) {
        double sumOfA = 0;
        double sumOfB = 0;
        for (int i = 0; i < a.length; i++) {
            sumOfA += a[i];
            sumOfB += b[i];
        }
        return dot(a, b, a.length) - sumOfA * sumOfB / a.length;
    }
}
