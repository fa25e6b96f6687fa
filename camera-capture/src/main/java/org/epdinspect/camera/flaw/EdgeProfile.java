package org.epdinspect.camera.flaw;

import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** The step from the ink to the border ring on one side, as this picture shows it along most of that side. */
final class EdgeProfile {
    /** How much of the ring is plain enough to be inspected with the active area. */
    static final double RING_MM = 0.26;

    private static final double STEP_MM = 0.02;
    private static final int STATIONS = 41;
    /** How far the edge may lie from where the pose has it. Raising it hides fainter flaws right at the edge. */
    static final double SLACK_MM = 0.015;

    /** A share of the ring's light that is under 5 L* on a white ring, and would be far more on the black ink. */
    private static final double RING_PLAY = 0.12;

    /** The edge's profile is used this far in, plus some sigmas of blur. Raising either widens the strip in doubt. */
    private static final double REACH_MM = 0.05;

    private static final double REACH_SIGMAS = 3.5;

    /** A spread along the edge of up to this many times the ink's is grain. Raising it finds more near a ragged edge. */
    private static final double GRAIN_PLAY = 1.3;

    /** Times the spread beyond that. Raising it hides flaws near a ragged edge; lowering it reports the edge itself. */
    private static final double RAGGED_SIGMAS = 3;

    private final double reachMm;
    private final Grid excess;
    private final Grid doubt;

    EdgeProfile(Shot shot, Box active, Side side, Levels ink, double reachMm) {
        this.reachMm = reachMm;
        int bins = (int) Math.ceil((RING_MM + reachMm) / STEP_MM) + 1;
        excess = new Grid(bins, 1);
        double[] spreads = new double[bins];
        Samples along = new Samples();
        for (int bin = 0; bin < bins; bin++) {
            along.clear();
            for (int station = 0; station < STATIONS; station++) {
                Point mm = side.at(active, (station + 1) * side.lengthMm(active) / (STATIONS + 1), depthMm(bin));
                along.add(shot.luma(mm) - ink.at(mm));
            }
            excess.set(bin, 0, along.median());
            spreads[bin] = along.spread();
        }
        double grain = Math.min(spreads[bins - 1], spreads[bins - 2]);
        doubt = Grid.of(bins, 1, (bin, row) -> {
            double slope = Math.abs(excess.nearest(bin + 1, 0) - excess.nearest(bin - 1, 0)) / (2 * STEP_MM);
            return RAGGED_SIGMAS * Math.max(0, spreads[bin] - GRAIN_PLAY * grain)
                    + SLACK_MM * slope
                    + RING_PLAY * Math.abs(excess.at(bin, 0));
        });
    }

    /** How far into the active area the ring's light reaches. */
    static double reachMm(double blurMm) {
        return REACH_MM + REACH_SIGMAS * blurMm;
    }

    /** What the ring adds to the ink's level at this depth. */
    double excess(double depthMm) {
        return depthMm < reachMm ? excess.sample((depthMm + RING_MM) / STEP_MM, 0) : 0;
    }

    /** How far a flawless edge strays from that. */
    double doubt(double depthMm) {
        return depthMm < reachMm ? doubt.sample((depthMm + RING_MM) / STEP_MM, 0) : 0;
    }

    private static double depthMm(int bin) {
        return bin * STEP_MM - RING_MM;
    }
}
