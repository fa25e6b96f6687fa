package org.epdinspect.camera.locate;

import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;

/** Scattered brightness values about a pivot, matched to a view by normalised correlation. */
final class Template {
    /** Where the template lies in the view, and how well it agrees there, from -1 to 1. */
    record Placement(double xMm, double yMm, double radians, double scale, double agreement) {}

    private static final double SEARCH_STEP_MM = 0.75;
    private static final double SEARCH_STEP_RADIANS = Math.toRadians(1.5);
    private static final double ARM_MM = 25;
    private static final double NEARBY_STEP_MM = 0.4;
    private static final int NEARBY_STEPS = 6;

    private final float[] xs;
    private final float[] ys;
    private final float[] centred;

    Template(List<Point> places, List<Float> values) {
        xs = new float[places.size()];
        ys = new float[places.size()];
        centred = new float[places.size()];
        double mean = values.stream().mapToDouble(value -> value).average().orElse(0);
        double norm = Math.sqrt(
                values.stream().mapToDouble(v -> (v - mean) * (v - mean)).sum());
        for (int i = 0; i < xs.length; i++) {
            xs[i] = (float) places.get(i).x();
            ys[i] = (float) places.get(i).y();
            centred[i] = (float) ((values.get(i) - mean) / (norm + 1e-12));
        }
    }

    /** Tries every shift and turn in reach. The lattice is centred on the pivot, and must hold all of them. */
    Placement search(Grid view, Lattice lattice, double reachMm, double aroundRadians, double reachRadians) {
        Placement best = new Placement(0, 0, aroundRadians, 1, -1);
        int stride = (int) Math.max(1, Math.round(SEARCH_STEP_MM / lattice.stepXMm()));
        int reach = stride * (int) (reachMm / lattice.stepXMm() / stride);
        int turns = (int) Math.round(reachRadians / SEARCH_STEP_RADIANS);
        for (int turn = -turns; turn <= turns; turn++) {
            double radians = aroundRadians + turn * SEARCH_STEP_RADIANS;
            int[] cells = cells(lattice, radians, reach);
            for (int dy = -reach; dy <= reach; dy += stride) {
                for (int dx = -reach; dx <= reach; dx += stride) {
                    double agreement = agreement(view.values(), cells, dy * lattice.width() + dx);
                    if (agreement > best.agreement) {
                        best = new Placement(dx * lattice.stepXMm(), dy * lattice.stepYMm(), radians, 1, agreement);
                    }
                }
            }
        }
        return best;
    }

    /** Climbs from a placement to the best one near it. */
    Placement refine(Grid view, Lattice lattice, Placement start) {
        double[] best = {start.xMm, start.yMm, start.radians * ARM_MM, start.scale * ARM_MM};
        double agreement = agreement(view, lattice, best);
        for (double step = 0.4; step > 0.07; step /= 2) {
            boolean improved = true;
            for (int round = 0; improved && round < 12; round++) {
                improved = false;
                for (int move = 0; move < 2 * best.length; move++) {
                    double[] trial = best.clone();
                    trial[move / 2] += move % 2 == 0 ? step : -step;
                    double trialAgreement = agreement(view, lattice, trial);
                    if (trialAgreement > agreement) {
                        best = trial;
                        agreement = trialAgreement;
                        improved = true;
                        move |= 1;
                    }
                }
            }
        }
        return new Placement(best[0], best[1], best[2] / ARM_MM, best[3] / ARM_MM, agreement);
    }

    /**
     * Climbs again from the best placement at the expected size near a stretched one. A blank module in a pale nest has
     * its strong landmarks all at one end, so the first climb can pin that end and stretch the rest onto the wrong edges.
     */
    Placement refineUnscaled(Grid view, Lattice lattice, Placement stretched) {
        Placement best = new Placement(stretched.xMm, stretched.yMm, stretched.radians, 1, -1);
        for (int turn = -NEARBY_STEPS; turn <= NEARBY_STEPS; turn++) {
            for (int dy = -NEARBY_STEPS; dy <= NEARBY_STEPS; dy++) {
                for (int dx = -NEARBY_STEPS; dx <= NEARBY_STEPS; dx++) {
                    double x = stretched.xMm + dx * NEARBY_STEP_MM;
                    double y = stretched.yMm + dy * NEARBY_STEP_MM;
                    double arc = stretched.radians * ARM_MM + turn * NEARBY_STEP_MM;
                    double agreement = agreement(view, lattice, new double[] {x, y, arc, ARM_MM});
                    best = agreement > best.agreement ? new Placement(x, y, arc / ARM_MM, 1, agreement) : best;
                }
            }
        }
        return refine(view, lattice, best);
    }

    private int[] cells(Lattice lattice, double radians, int margin) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        int[] cells = new int[xs.length];
        for (int i = 0; i < cells.length; i++) {
            long x = Math.round(lattice.column(cos * xs[i] - sin * ys[i]));
            long y = Math.round(lattice.row(sin * xs[i] + cos * ys[i]));
            x = Math.max(margin, Math.min(lattice.width() - 1L - margin, x));
            y = Math.max(margin, Math.min(lattice.height() - 1L - margin, y));
            cells[i] = (int) (y * lattice.width() + x);
        }
        return cells;
    }

    private double agreement(float[] view, int[] cells, int offset) {
        float sum = 0;
        float squares = 0;
        float product = 0;
        for (int i = 0; i < cells.length; i++) {
            float value = view[cells[i] + offset];
            sum += value;
            squares += value * value;
            product += value * centred[i];
        }
        return correlation(sum, squares, product);
    }

    private double agreement(Grid view, Lattice lattice, double[] placement) {
        double cos = placement[3] / ARM_MM * Math.cos(placement[2] / ARM_MM);
        double sin = placement[3] / ARM_MM * Math.sin(placement[2] / ARM_MM);
        double column = lattice.column(placement[0]);
        double row = lattice.row(placement[1]);
        double perX = 1 / lattice.stepXMm();
        double perY = 1 / lattice.stepYMm();
        double sum = 0;
        double squares = 0;
        double product = 0;
        for (int i = 0; i < xs.length; i++) {
            double value =
                    view.sample(column + (cos * xs[i] - sin * ys[i]) * perX, row + (sin * xs[i] + cos * ys[i]) * perY);
            sum += value;
            squares += value * value;
            product += value * centred[i];
        }
        return correlation(sum, squares, product);
    }

    /** A view with less than about 1 % of contrast agrees with nothing. */
    private double correlation(double sum, double squares, double product) {
        return product / Math.sqrt(Math.max(squares - sum * sum / xs.length, 1e-4 * squares) + 1e-12);
    }
}
