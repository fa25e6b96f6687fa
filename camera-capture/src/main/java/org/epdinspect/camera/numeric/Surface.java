package org.epdinspect.camera.numeric;

/** A smooth polynomial through a grid that ignores what stands out from it. */
public final class Surface {
    private static final int ROUNDS = 4;
    private static final int CELLS_USED = 600;

    /** A cell this many deviations off keeps a quarter of its weight. Higher lets what stands out bend the surface. */
    private static final double OUTLIER_SIGMAS = 2.5;

    private final int degree;
    private final double[] terms;
    private final Grid grid;
    private double[] coefficients;

    private Surface(Grid grid, int degree) {
        this.grid = grid;
        this.degree = degree;
        this.terms = new double[(degree + 1) * (degree + 2) / 2];
        this.coefficients = new double[terms.length];
    }

    /** The polynomial's values on the same grid. Cells that are NaN take no part. */
    public static Grid through(Grid grid, int degree) {
        Surface surface = new Surface(grid, degree);
        int stride = (int) Math.max(1, Math.sqrt((double) grid.values().length / CELLS_USED));
        surface.coefficients[0] = surface.residuals(stride).median();
        for (int round = 0; round < ROUNDS; round++) {
            surface.refit(stride);
        }
        return Grid.of(grid.width(), grid.height(), surface::at);
    }

    private Samples residuals(int stride) {
        Samples residuals = new Samples();
        for (int y = 0; y < grid.height(); y += stride) {
            for (int x = 0; x < grid.width(); x += stride) {
                if (!Float.isNaN(grid.at(x, y))) {
                    residuals.add(grid.at(x, y) - at(x, y));
                }
            }
        }
        return residuals;
    }

    private void refit(int stride) {
        double scale = OUTLIER_SIGMAS * residuals(stride).spread() + 1e-4;
        LinearFit fit = new LinearFit(terms.length);
        for (int y = 0; y < grid.height(); y += stride) {
            for (int x = 0; x < grid.width(); x += stride) {
                if (!Float.isNaN(grid.at(x, y))) {
                    double off = (grid.at(x, y) - at(x, y)) / scale;
                    fit.add(terms, grid.at(x, y), 1 / ((1 + off * off) * (1 + off * off)));
                }
            }
        }
        coefficients = fit.solve();
    }

    /** Also leaves this cell's powers in {@code terms}. */
    private double at(int x, int y) {
        double u = (2.0 * x + 1) / grid.width() - 1;
        double v = (2.0 * y + 1) / grid.height() - 1;
        int term = 0;
        double powerOfU = 1;
        for (int i = 0; i <= degree; i++, powerOfU *= u) {
            double product = powerOfU;
            for (int j = 0; i + j <= degree; j++, product *= v) {
                terms[term++] = product;
            }
        }
        return LinearFit.dot(terms, coefficients, terms.length);
    }
}
