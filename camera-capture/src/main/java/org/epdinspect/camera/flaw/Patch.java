package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;

/** The deviations around a blob, sampled finely along its own axes. What is not known is NaN. */
record Patch(Axes axes, double stepMm, Grid values) {
    private static final int MAX_CELLS_ACROSS = 30;
    private static final int MAX_CELLS_ALONG = 70;

    /** The ground around a blob reaches this far, plus sigmas of blur and a share of its width. Raising them lets neighbours in. */
    private static final double MARGIN_MM = 0.08;

    private static final double MARGIN_SIGMAS = 2.5;
    private static final double MARGIN_SHARE = 0.15;

    /** Where an edge moves the picture by this share of the peak, it is left out. Raising it lets the ring bend the fit. */
    private static final double EDGE_SHARE = 0.25;

    /** Only what exceeds this share of the peak tells the direction. */
    private static final double DIRECTION_SHARE = 0.35;

    /** In radians. A patch that is turned further from the flaw is sampled again; raising it rounds oblong spots. */
    private static final double MAX_TURN = 0.08;

    /** A small blob has too few cells to give its direction, so a first patch gives that. */
    static Patch around(Blob blob, Axes rough, Ground ground, double blurMm) {
        Patch first = along(rough, blob, ground, blurMm);
        Point direction = first.longDirection(blob.peak());
        boolean agrees = Math.abs(direction.cross(rough.along())) < MAX_TURN;
        return agrees ? first : along(Axes.along(direction, blob.places()), blob, ground, blurMm);
    }

    private Point longDirection(double peak) {
        double[] sums = new double[6];
        for (int y = 0; y < values.height(); y++) {
            for (int x = 0; x < values.width(); x++) {
                double weight = Math.min(1, values.at(x, y) / peak) - DIRECTION_SHARE;
                double[] terms = {1, x, y, (double) x * x, (double) x * y, (double) y * y};
                for (int i = 0; weight > 0 && i < sums.length; i++) {
                    sums[i] += weight * terms[i];
                }
            }
        }
        double sine = 2 * (sums[4] * sums[0] - sums[1] * sums[2]);
        double cosine = (sums[3] - sums[5]) * sums[0] - sums[1] * sums[1] + sums[2] * sums[2];
        double radians = Math.atan2(sine, cosine) / 2;
        return axes.at(Math.cos(radians), Math.sin(radians)).minus(axes.middle());
    }

    private static Patch along(Axes axes, Blob blob, Ground ground, double blurMm) {
        double margin = MARGIN_MM + MARGIN_SIGMAS * blurMm + MARGIN_SHARE * axes.widthMm();
        double length = axes.lengthMm() + 2 * margin;
        double width = axes.widthMm() + 2 * margin;
        double step = Math.max(0.7 * blurMm, Math.max(width / MAX_CELLS_ACROSS, length / MAX_CELLS_ALONG));
        Patch patch = new Patch(axes, step, new Grid((int) (length / step) + 1, (int) (width / step) + 1));
        for (int y = 0; y < patch.values.height(); y++) {
            for (int x = 0; x < patch.values.width(); x++) {
                Point mm = axes.at(patch.alongMm(x), patch.acrossMm(y));
                patch.values.set(
                        x,
                        y,
                        blob.foreign().test(mm)
                                ? Double.NaN
                                : ground.deviation(mm, EDGE_SHARE * Math.abs(blob.peak())));
            }
        }
        return patch;
    }

    double alongMm(double column) {
        return (column - (values.width() - 1) / 2.0) * stepMm;
    }

    double acrossMm(double row) {
        return (row - (values.height() - 1) / 2.0) * stepMm;
    }

    double at(Point mm) {
        Point off = mm.minus(axes.middle()).times(1 / stepMm);
        return values.sample(
                off.dot(axes.along()) + (values.width() - 1) / 2.0,
                off.dot(axes.along().across()) + (values.height() - 1) / 2.0);
    }

    /** The grain, from the outermost cells. */
    double noise() {
        Samples rim = new Samples();
        for (int y = 0; y < values.height(); y++) {
            int stride = y == 0 || y == values.height() - 1 ? 1 : Math.max(1, values.width() - 1);
            for (int x = 0; x < values.width(); x += stride) {
                if (!Float.isNaN(values.at(x, y))) {
                    rim.add(values.at(x, y));
                }
            }
        }
        return rim.size() == 0 ? 0 : rim.spread();
    }

    /** Where a grid of this patch's size crosses a level, between cells that the patch knows; along and across. */
    List<Point> crossings(Grid grid, double level) {
        List<Point> crossings = new ArrayList<>();
        for (int y = 0; y + 1 < grid.height(); y++) {
            for (int x = 0; x + 1 < grid.width(); x++) {
                double here = known(grid, x, y) - level;
                double right = known(grid, x + 1, y) - level;
                double below = known(grid, x, y + 1) - level;
                if (here * right < 0) {
                    crossings.add(new Point(alongMm(x + here / (here - right)), acrossMm(y)));
                }
                if (here * below < 0) {
                    crossings.add(new Point(alongMm(x), acrossMm(y + here / (here - below))));
                }
            }
        }
        return crossings;
    }

    private double known(Grid grid, int x, int y) {
        return Float.isNaN(values.at(x, y)) ? Double.NaN : grid.at(x, y);
    }
}
