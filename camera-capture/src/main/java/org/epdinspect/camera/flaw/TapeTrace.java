package org.epdinspect.camera.flaw;

import java.util.Arrays;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** Bends a rough outline onto the edge that the pictures show, whose corners may be square, round or cut off. */
final class TapeTrace {
    /** The edge strays this many steps from the rough outline at most. Higher lets it run off along a scratch. */
    private static final int MAX_STEPS = 12;

    /** What one step aside between two stations costs, in votes. Higher keeps the outline stiffer. */
    private static final double BEND_COST = 0.1;

    /** What each step from the rough outline costs at a station, in votes. Higher keeps nearer to it. */
    private static final double STRAY_COST = 0.012;

    /** A line of this contrast gets half of a vote. Lower lets grain bend the outline. */
    private static final double HALF_VOTE_L = 5;

    private static final double STEP_MM = 0.04;
    private static final int FLANK_STEPS = 4;

    private TapeTrace() {}

    /** The course with the most votes less its costs, by dynamic programming. */
    static TapeOutline traced(TapeOutline rough, Box active, Shot black, Shot white) {
        int stations = rough.stations();
        int courses = 2 * MAX_STEPS + 1;
        int[][] cameFrom = new int[stations][courses];
        double[] totals = new double[courses];
        for (int station = 0; station < stations; station++) {
            double[] next = votes(rough, rough.alongMm(station), active, black, white);
            for (int course = 0; course < courses; course++) {
                cameFrom[station][course] = bestWayTo(course, totals);
                next[course] +=
                        reached(course, cameFrom[station][course], totals) - STRAY_COST * Math.abs(course - MAX_STEPS);
            }
            totals = next;
        }
        Grid bends = new Grid(stations, 1);
        for (int station = stations - 1, course = bestWayTo(MAX_STEPS, totals); station >= 0; station--) {
            bends.set(station, 0, (course - MAX_STEPS) * STEP_MM);
            course = cameFrom[station][course];
        }
        return rough.bentBy(bends.blurred(0.8));
    }

    private static int bestWayTo(int course, double[] totals) {
        int best = course;
        for (int from = 0; from < totals.length; from++) {
            best = reached(course, from, totals) > reached(course, best, totals) ? from : best;
        }
        return best;
    }

    private static double reached(int course, int from, double[] totals) {
        return totals[from] - BEND_COST * Math.abs(course - from);
    }

    /** None off the ink. */
    private static double[] votes(TapeOutline rough, double alongMm, Box active, Shot black, Shot white) {
        double[] votes = new double[2 * MAX_STEPS + 1];
        if (Side.insideMm(active, rough.at(alongMm, 0)) < 0) {
            return votes;
        }
        double[] onBlack = section(rough, alongMm, active, black);
        double[] onWhite = section(rough, alongMm, active, white);
        for (int course = 0; course < votes.length; course++) {
            double line = Math.max(lineL(onBlack, course), lineL(onWhite, course));
            votes[course] = Double.isNaN(line) ? 0 : line * line / (line * line + HALF_VOTE_L * HALF_VOTE_L);
        }
        return votes;
    }

    private static double lineL(double[] section, int course) {
        return Math.abs(section[course + FLANK_STEPS] - (section[course] + section[course + 2 * FLANK_STEPS]) / 2);
    }

    private static double[] section(TapeOutline rough, double alongMm, Box active, Shot shot) {
        double[] section = new double[2 * (MAX_STEPS + FLANK_STEPS) + 1];
        Point middle = rough.at(alongMm, 0);
        Point step = rough.at(alongMm, STEP_MM).minus(middle);
        Arrays.setAll(section, i -> {
            Point mm = middle.plus(step.times(i - MAX_STEPS - FLANK_STEPS));
            return TapeEdge.isOnInk(active, mm) ? Lightness.of(shot.luma(mm)) : Double.NaN;
        });
        return section;
    }
}
