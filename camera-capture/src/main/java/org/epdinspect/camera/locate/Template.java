package org.epdinspect.camera.locate;

import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;

/** Scattered brightness values about a pivot, matched to a view by normalised correlation. */
final class Template {
    /** Where the template lies in the view, and how well it agrees there, from -1 to 1. */
    record Placement(double xMm, double yMm, double radians, double scale, double agreement) {}

    /** A direction of change. A step of turn or of scale moves a point at {@link #ARM_MM} as far as one of shift. */
    private record Move(int x, int y, int turn, int scale) {
        Placement of(Placement from, double stepMm) {
            return new Placement(
                    from.xMm + x * stepMm,
                    from.yMm + y * stepMm,
                    from.radians + turn * stepMm / ARM_MM,
                    from.scale + scale * stepMm / ARM_MM,
                    -1);
        }
    }

    private static final List<Move> MOVES =
            List.of(new Move(1, 0, 0, 0), new Move(0, 1, 0, 0), new Move(0, 0, 1, 0), new Move(0, 0, 0, 1));

    /** The climb halves its step between these two. A higher last step is faster, and less exact. */
    private static final double FIRST_CLIMB_MM = 0.4;

    private static final double LAST_CLIMB_MM = 0.07;

    /** For each size of step. A climb that is cut short leaves a low agreement, and so a station fault. */
    private static final int MAX_CLIMBS = 12;

    /** The search tries every such shift and the next turn. Higher is faster, and may step over the module. */
    private static final double SEARCH_STEP_MM = 0.75;

    private static final double SEARCH_STEP_RADIANS = Math.toRadians(1.5);
    private static final double ARM_MM = 25;
    private static final double NEARBY_STEP_MM = 0.4;
    private static final int NEARBY_STEPS = 6;

    /** A view with less than 1 % of contrast agrees with nothing. Lower finds modules in the grain of an empty nest. */
    private static final double MIN_VARIANCE_SHARE = 1e-4;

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
        Placement best = scored(view, lattice, start);
        for (double step = FIRST_CLIMB_MM; step > LAST_CLIMB_MM; step /= 2) {
            Placement before = null;
            for (int round = 0; !best.equals(before) && round < MAX_CLIMBS; round++) {
                before = best;
                for (Move move : MOVES) {
                    Placement ahead = scored(view, lattice, move.of(best, step));
                    Placement trial =
                            ahead.agreement > best.agreement ? ahead : scored(view, lattice, move.of(best, -step));
                    best = trial.agreement > best.agreement ? trial : best;
                }
            }
        }
        return best;
    }

    /**
     * Climbs again from the best placement at the expected size near a stretched one. A blank module in a pale nest has
     * its strong landmarks all at one end, so the first climb can pin that end and stretch the rest onto the wrong edges.
     */
    Placement refineUnscaled(Grid view, Lattice lattice, Placement stretched) {
        Placement unscaled = new Placement(stretched.xMm, stretched.yMm, stretched.radians, 1, -1);
        Placement best = unscaled;
        for (int turn = -NEARBY_STEPS; turn <= NEARBY_STEPS; turn++) {
            for (int dy = -NEARBY_STEPS; dy <= NEARBY_STEPS; dy++) {
                for (int dx = -NEARBY_STEPS; dx <= NEARBY_STEPS; dx++) {
                    Move move = new Move(dx, dy, turn, 0);
                    Placement trial = scored(view, lattice, move.of(unscaled, NEARBY_STEP_MM));
                    best = trial.agreement > best.agreement ? trial : best;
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

    private Placement scored(Grid view, Lattice lattice, Placement at) {
        double cos = at.scale * Math.cos(at.radians);
        double sin = at.scale * Math.sin(at.radians);
        double column = lattice.column(at.xMm);
        double row = lattice.row(at.yMm);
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
        return new Placement(at.xMm, at.yMm, at.radians, at.scale, correlation(sum, squares, product));
    }

    private double correlation(double sum, double squares, double product) {
        return product / Math.sqrt(Math.max(squares - sum * sum / xs.length, MIN_VARIANCE_SHARE * squares) + 1e-12);
    }
}
