package org.epdinspect.camera.flaw;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/**
 * The line of the tape's edge in one picture, station by station. What counts as the edge is held to what the stations
 * around show, so a flaw that lies across it is no part of it.
 */
final class TapeEdge {
    /** The line reaches this far from the outline. Higher takes in lines that run beside it. */
    static final double REACH_MM = 0.28;

    static final double STEP_MM = 0.035;
    static final int STEPS = (int) Math.round(REACH_MM / STEP_MM);

    /** The usual line is the median over this length. A flaw up to half as long keeps its size; higher fits worse. */
    private static final double MEDIAN_MM = 2.2;

    /** A station's line may be this multiple of the usual one. Higher takes in faint flaws that cross the edge. */
    private static final double STRENGTH_PLAY = 1.35;

    /** Grain adds this to a line's cross-section, in L* × mm. Higher takes in faint hairlines that cross the edge. */
    private static final double GRAIN_L_MM = 0.35;

    /** A station's line may lie this many steps beside the usual one. */
    private static final int PLAY_STEPS = 2;

    /** Off the ink, the lighter side is at most this multiple of the darker; else a boundary runs along the edge. */
    private static final double MAX_STEP = 1.22;

    /** The border ring's light reaches this far into the active area. */
    private static final double RING_LIGHT_MM = 0.14;

    private static final int GROUND_STEPS = 4;

    private final TapeOutline outline;
    private final Box active;

    /** The reflectance beside the line at each station; NaN where it is not plain. */
    private final double[] grounds;

    /** By step out from the tape, then by station: the share by which the picture differs from its ground. */
    private final Grid seen;

    private final Grid usual;

    TapeEdge(TapeOutline outline, Box active, Shot shot, double blurMm) {
        this.outline = outline;
        this.active = active;
        this.grounds = new double[outline.stations()];
        this.seen = new Grid(2 * STEPS + 1, grounds.length);
        Arrays.setAll(grounds, station -> cut(shot, station, blurMm));
        this.usual = medians();
    }

    static boolean isOnInk(Box active, Point mm) {
        return Side.insideMm(active, mm) > RING_LIGHT_MM;
    }

    double ground(int station) {
        return grounds[station];
    }

    /** The reflectance that the edge adds at each step of one station. Nothing where the ground is not plain. */
    double[] added(int station) {
        double[] added = new double[seen.width()];
        if (Double.isNaN(grounds[station])) {
            return added;
        }
        int model = likest(station);
        double perShare = Lightness.of(1.5 * grounds[station]) - Lightness.of(0.5 * grounds[station]);
        boolean crossed = area(seen, station) > STRENGTH_PLAY * area(usual, model) + GRAIN_L_MM / perShare;
        for (int step = 1; step < added.length - 1; step++) {
            double least = 0;
            double most = 0;
            for (int near = step - PLAY_STEPS; near <= step + PLAY_STEPS; near++) {
                least = Math.min(least, STRENGTH_PLAY * usual.nearest(near, model));
                most = Math.max(most, STRENGTH_PLAY * usual.nearest(near, model));
            }
            double share = crossed ? usual.at(step, model) : Math.max(least, Math.min(most, seen.at(step, station)));
            added[step] = share * grounds[station];
        }
        return added;
    }

    /** The line changes its look at a corner, so the stretch before a station or after it may be the better model. */
    private int likest(int station) {
        int best = station;
        for (int other : new int[] {station - reach(), station + reach()}) {
            if (other >= 0 && other < grounds.length && difference(station, other) < difference(station, best)) {
                best = other;
            }
        }
        return best;
    }

    private double difference(int station, int model) {
        double sum = 0;
        for (int step = 0; step < seen.width(); step++) {
            sum += Math.abs(seen.at(step, station) - usual.at(step, model));
        }
        return sum;
    }

    private static double area(Grid sections, int station) {
        double sum = 0;
        for (int step = 0; step < sections.width(); step++) {
            sum += Math.abs(sections.at(step, station)) * STEP_MM;
        }
        return sum;
    }

    private static int reach() {
        return (int) (MEDIAN_MM / 2 / TapeOutline.STATION_MM);
    }

    private Grid medians() {
        Samples near = new Samples();
        return Grid.of(seen.width(), seen.height(), (step, station) -> {
            near.clear();
            for (int i = Math.max(0, station - reach()); i <= Math.min(grounds.length - 1, station + reach()); i++) {
                if (!Double.isNaN(grounds[i])) {
                    near.add(seen.at(step, i));
                }
            }
            return near.size() > reach() / 2 ? near.median() : 0;
        });
    }

    /** Fills in one station's section, and returns its ground. A section keeps to the ink, or keeps clear of it. */
    private double cut(Shot shot, int station, double blurMm) {
        Point middle = outline.at(outline.alongMm(station), 0);
        Point out = outline.at(outline.alongMm(station), STEP_MM).minus(middle);
        boolean onInk = isOnInk(active, middle);
        IntToDoubleFunction value = step -> {
            Point mm = middle.plus(out.times(step));
            boolean plain = onInk ? isOnInk(active, mm) : Side.insideMm(active, mm) < -RING_LIGHT_MM;
            return plain ? shot.luma(mm) : Double.NaN;
        };
        double inner = 0;
        double outer = 0;
        for (int step = STEPS; step < STEPS + GROUND_STEPS; step++) {
            inner += value.applyAsDouble(-step) / GROUND_STEPS;
            outer += value.applyAsDouble(step) / GROUND_STEPS;
        }
        if (onInk) {
            inner = Double.isNaN(inner) ? outer : inner;
            outer = Double.isNaN(outer) ? inner : outer;
        } else if (!(inner < MAX_STEP * outer && outer < MAX_STEP * inner)) {
            return Double.NaN;
        }
        for (int step = -STEPS; step <= STEPS; step++) {
            double ground = outer + (inner - outer) * Gaussian.step(-step * STEP_MM / blurMm);
            double share = value.applyAsDouble(step) / ground - 1;
            seen.set(step + STEPS, station, Double.isNaN(share) ? 0 : share);
        }
        return (inner + outer) / 2;
    }
}
