package org.epdinspect.camera.flaw;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** The active area of a solid pattern, right up to its edge and a little into the ring. */
final class InkGround implements Ground {
    /** Keeps the ring's light out of the ink's level. */
    private static final double LEVEL_CLEARANCE_MM = 0.2;

    private final Shot shot;
    private final Box active;
    private final Lattice lattice;
    private final Grid deviations;
    private final Levels ink;
    private final Map<Side, EdgeProfile> edges = new EnumMap<>(Side.class);

    InkGround(Shot shot, Box active, Lattice lattice, double blurMm, double playL) {
        this.shot = shot;
        this.active = active;
        this.lattice = lattice;
        Grid view = lattice.average(shot.picture(), shot.pose(), 1 / shot.lamp().luma());
        this.ink = new Levels(view, lattice, active.grownBy(-LEVEL_CLEARANCE_MM), playL);
        for (Side side : Side.values()) {
            edges.put(side, new EdgeProfile(shot, active, side, ink, EdgeProfile.reachMm(blurMm)));
        }
        this.deviations = lessGround(view);
    }

    /** Without what the ring adds. */
    double inkLevel(Point mm) {
        return ink.at(mm);
    }

    Lattice lattice() {
        return lattice;
    }

    double typicalLevel() {
        return ink.typical();
    }

    @Override
    public double level(Point mm) {
        return ink.at(mm) + (active.contains(mm.x(), mm.y()) ? 0 : excess(mm));
    }

    @Override
    public double deviation(Point mm, double tolerated) {
        if (Side.insideMm(active, mm) < -EdgeProfile.RING_MM) {
            return Double.NaN;
        }
        double excess = excess(mm);
        return Math.abs(excess) > tolerated ? Double.NaN : shot.luma(mm) - ink.at(mm) - excess;
    }

    /** The deviation of every cell, less what the edges leave in doubt. */
    Grid deviations() {
        return deviations;
    }

    private Grid lessGround(Grid view) {
        float[] excessAcross = new float[lattice.width()];
        float[] doubtAcross = new float[lattice.width()];
        for (int x = 0; x < lattice.width(); x++) {
            excessAcross[x] = (float) excess(Side.LEFT, Side.RIGHT, new Point(lattice.xMm(x), 0));
            doubtAcross[x] = (float) doubt(Side.LEFT, Side.RIGHT, new Point(lattice.xMm(x), 0));
        }
        float[] cells = view.values();
        float[] levels = new float[lattice.width()];
        for (int y = 0, at = 0; y < lattice.height(); y++) {
            ink.row(lattice, y, levels);
            double excessDown = excess(Side.TOP, Side.BOTTOM, new Point(0, lattice.yMm(y)));
            double doubtDown = doubt(Side.TOP, Side.BOTTOM, new Point(0, lattice.yMm(y)));
            for (int x = 0; x < levels.length; x++, at++) {
                cells[at] -= levels[x];
                if (doubtDown > 0 || doubtAcross[x] > 0) {
                    double deviation = cells[at] - combined(excessAcross[x], excessDown);
                    double corner = Math.min(Math.abs(excessAcross[x]), Math.abs(excessDown));
                    double sure = Math.abs(deviation) - doubtAcross[x] - doubtDown - corner;
                    cells[at] = sure > 0 ? (float) Math.copySign(sure, deviation) : 0;
                }
            }
        }
        return view;
    }

    private double excess(Point mm) {
        return combined(excess(Side.LEFT, Side.RIGHT, mm), excess(Side.TOP, Side.BOTTOM, mm));
    }

    private static double combined(double across, double down) {
        return Math.abs(across) > Math.abs(down) ? across : down;
    }

    private double excess(Side one, Side opposite, Point mm) {
        return edge(one).excess(one.depthMm(active, mm)) + edge(opposite).excess(opposite.depthMm(active, mm));
    }

    private double doubt(Side one, Side opposite, Point mm) {
        return edge(one).doubt(one.depthMm(active, mm)) + edge(opposite).doubt(opposite.depthMm(active, mm));
    }

    private EdgeProfile edge(Side side) {
        return Objects.requireNonNull(edges.get(side));
    }
}
