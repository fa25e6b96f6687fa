package org.epdinspect.camera.flaw;

import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Samples;

/**
 * The colour that the ring adds to each column or each row of a {@link HueMap}, and how far that may stray. The first
 * and the last line of cells are the ring's own.
 */
final class Fringe {
    /** The share of the colour that a sound edge adds by which it may stray. Raising it hides stains at the edge. */
    private static final double EDGE_PLAY = 0.3;

    /** Times the edge's spread beyond the ink's own. Raising it hides stains at an edge with colour fringes. */
    private static final double FRINGE_SIGMAS = 3;

    /**
     * Beside a step of this many L*, the Bayer filter tints the first line of ink blue or yellow, by where the edge falls
     * on the sensor. That line is then not read. Raising it reports those tints as lines.
     */
    private static final double BLINDING_STEP_L = 20;

    /** The share of a cell that smoothing gives to its neighbour. */
    private static final float SPILL = 0.2f;

    final float[] a;
    final float[] b;
    final float[] doubt;

    /** The first line that is read. */
    private final int first;

    /** @param reach the lines that the ring's colour reaches */
    Fringe(Grid mapA, Grid mapB, boolean ofColumns, int reach, double ringStepL) {
        int lines = ofColumns ? mapA.width() : mapA.height();
        int length = ofColumns ? mapA.height() : mapA.width();
        a = new float[lines];
        b = new float[lines];
        doubt = new float[lines];
        first = ringStepL >= BLINDING_STEP_L ? 2 : 1;
        double grain = 0;
        for (int depth = reach; depth >= 0; depth--) {
            for (int line : new int[] {depth, lines - 1 - depth}) {
                Samples alongA = new Samples();
                Samples alongB = new Samples();
                for (int i = reach; i < length - reach; i++) {
                    alongA.add(ofColumns ? mapA.at(line, i) : mapA.at(i, line));
                    alongB.add(ofColumns ? mapB.at(line, i) : mapB.at(i, line));
                }
                double spread = Math.hypot(alongA.spread(), alongB.spread());
                if (depth == reach) {
                    grain += spread / 2;
                } else {
                    a[line] = (float) alongA.median();
                    b[line] = (float) alongB.median();
                    doubt[line] = (float)
                            (FRINGE_SIGMAS * Math.max(0, spread - grain) + EDGE_PLAY * Math.hypot(a[line], b[line]));
                }
            }
        }
        doubt[1] = doubt[standIn(1)];
        doubt[lines - 2] = doubt[standIn(lines - 2)];
        // Smoothing carries a line's doubt into the next one.
        for (int depth = 1; depth < reach; depth++) {
            doubt[depth + 1] = Math.max(doubt[depth + 1], SPILL * doubt[depth]);
            doubt[lines - 2 - depth] = Math.max(doubt[lines - 2 - depth], SPILL * doubt[lines - 1 - depth]);
        }
    }

    /** The line itself if it is read, and otherwise the nearest that is. */
    int standIn(int line) {
        return Math.max(first, Math.min(a.length - 1 - first, line));
    }

    /** The most that the ring alone moves a line's colour by. */
    double reach(int line) {
        return standIn(line) == line ? Math.hypot(a[line], b[line]) + doubt[line] : Float.MAX_VALUE;
    }
}
