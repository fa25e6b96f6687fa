package org.epdinspect.camera.flaw;

import static org.epdinspect.camera.flaw.TapeVotes.CELL_MM;
import static org.epdinspect.camera.flaw.TapeVotes.STATION_MM;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.epdinspect.camera.flaw.TapeVotes.Limb;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Geometry;

/** Looks for the tape that runs in from one tab: the outline with the most {@link TapeVotes} wins. */
final class TapeSearch {
    /** @param votes of the active area alone, in millimetres of clearly seen edge */
    record Found(TapeOutline outline, double votes) {}

    /** The best course of one side. {@code offsetMm} is where it starts, across the tab. */
    private record Course(double offsetMm, double votes) {}

    private record Rough(Course left, Course right, double slope, double endMm) {}

    /** The tape is stuck on by hand, and turned by up to this against its side of the glass. Higher is slower. */
    private static final int MAX_TURN_DEGREES = 14;

    private static final int MAX_SKEW_DEGREES = 5;

    /** A side starts within this of the tab's edge. Higher lets more scratches stand in for a side. */
    private static final double SIDE_PLAY_MM = 0.9;

    /** The end lies this far inside the active area. A wider range lets more scratches stand in for it. */
    private static final double MIN_REACH_MM = 0.6;

    private static final double MAX_REACH_MM = 10;

    /** Fewer votes are no tape. Higher leaves a faint tape to count as lines. */
    private static final double MIN_VOTES_MM = 0.6;

    /** The two fainter limbs need this many between them; grain gives up to 0.2. Lower lets one line be a tape. */
    private static final double MIN_OTHER_VOTES_MM = 0.35;

    /** Or this many clear stations, if they are broken. Lower lets a line that only touches them be a tape. */
    private static final int MIN_OTHER_STATIONS = 2;

    /** A limb that stands alone shows along this share of its way. Lower takes a short line for a tape. */
    private static final double MIN_LONE_SHARE = 0.6;

    /** And with this contrast on both inks. Lower takes a fault of one ink for a tape. */
    private static final double MIN_LONE_L = 1.2;

    /** Or with these votes in Zone B, where no fault of the ink reaches. Lower does the same. */
    private static final double MIN_LONE_ZONE_B_VOTES_MM = 0.2;

    private final Point origin;
    private final Point inward;
    private final Homography frame;
    private final double halfWidthMm;
    private final double entryMm;
    private final Lattice lattice;
    private final TapeVotes sides;
    private final TapeVotes ends;

    TapeSearch(Geometry geometry, Shot black, Shot white, Attachments.Span tab) {
        this.origin = tab.side().at(geometry.outline(), tab.middleMm(), 0);
        this.inward = tab.side().at(geometry.outline(), tab.middleMm(), 1).minus(origin);
        Point across = inward.across();
        this.frame = new Homography(across.x(), inward.x(), origin.x(), across.y(), inward.y(), origin.y(), 0, 0);
        this.halfWidthMm = tab.widthMm() / 2;
        this.entryMm = -tab.side().depthMm(geometry.activeArea(), origin);
        double lengthMm = entryMm + MAX_REACH_MM;
        int half = (int) ((halfWidthMm + SIDE_PLAY_MM + lengthMm * slope(MAX_TURN_DEGREES)) / CELL_MM);
        this.lattice = new Lattice(-half * CELL_MM, 0, CELL_MM, CELL_MM, 2 * half, (int) (lengthMm / CELL_MM));
        TapeVotes.View view = TapeVotes.View.of(geometry, frame, lattice, black, white);
        this.sides = new TapeVotes(view, true);
        this.ends = new TapeVotes(view, false);
    }

    Optional<Found> find() {
        Rough best = null;
        double most = -Double.MAX_VALUE;
        for (int degrees = -MAX_TURN_DEGREES; degrees <= MAX_TURN_DEGREES; degrees++) {
            double slope = slope(degrees);
            Course[] lefts = courses(-halfWidthMm, slope);
            Course[] rights = courses(halfWidthMm, slope);
            for (double endMm = entryMm + MIN_REACH_MM; endMm < entryMm + MAX_REACH_MM - 1; endMm += CELL_MM) {
                int stations = (int) (endMm / STATION_MM - 0.5);
                double votes = lefts[stations].votes + rights[stations].votes + endVotes(endMm, slope, 0);
                if (votes > most) {
                    most = votes;
                    best = new Rough(lefts[stations], rights[stations], slope, endMm);
                }
            }
        }
        return Optional.ofNullable(best).flatMap(this::refined).filter(found -> found.votes >= MIN_VOTES_MM);
    }

    private Optional<Found> refined(Rough rough) {
        double endMm = rough.endMm;
        double skew = 0;
        for (int degrees = -MAX_SKEW_DEGREES; degrees <= MAX_SKEW_DEGREES; degrees++) {
            for (int cells = -TapeVotes.FLANK_CELLS; cells <= TapeVotes.FLANK_CELLS; cells++) {
                double otherMm = rough.endMm + cells * CELL_MM;
                if (endVotes(otherMm, rough.slope, slope(degrees)) > endVotes(endMm, rough.slope, skew)) {
                    endMm = otherMm;
                    skew = slope(degrees);
                }
            }
        }
        Limb end = end(endMm, rough.slope, skew);
        Limb left = side(rough.left, rough.slope, endMm);
        Limb right = side(rough.right, rough.slope, endMm);
        return isTape(end, left, right)
                ? Optional.of(new Found(outline(rough, endMm, skew), end.votes() + left.votes() + right.votes()))
                : Optional.empty();
    }

    /** One line could be any flaw, so it takes a second limb, or a trace of one and a first that looks like tape. */
    private static boolean isTape(Limb... limbs) {
        Arrays.sort(limbs, Comparator.comparingDouble(Limb::mostVotes));
        Limb clearest = limbs[2];
        double others = limbs[0].mostVotes() + limbs[1].mostVotes();
        boolean unlikeInk = clearest.fainterL() >= MIN_LONE_L || clearest.zoneBVotes() >= MIN_LONE_ZONE_B_VOTES_MM;
        return others >= MIN_OTHER_VOTES_MM
                || limbs[0].clearStations() + limbs[1].clearStations() >= MIN_OTHER_STATIONS
                || (others > 0 && clearest.seenShare() >= MIN_LONE_SHARE && unlikeInk);
    }

    private TapeOutline outline(Rough rough, double endMm, double skew) {
        Point start = frame.map((rough.left.offsetMm + rough.right.offsetMm) / 2, 0);
        Point axis = frame.map(rough.slope, 1).minus(origin).unit();
        Point tip = frame.map(rough.slope * endMm, endMm).minus(start);
        return new TapeOutline(
                start,
                axis,
                (rough.right.offsetMm - rough.left.offsetMm) / 2 * axis.dot(inward),
                tip.dot(axis) - skew * tip.dot(axis.across()),
                skew);
    }

    /** For each number of stations, the best side of that length. */
    private Course[] courses(double tabEdgeMm, double slope) {
        Course[] best = new Course[sides.stations()];
        for (double offset = tabEdgeMm - SIDE_PLAY_MM; offset <= tabEdgeMm + SIDE_PLAY_MM; offset += CELL_MM) {
            // Among equals, the course that starts at the tab's edge wins.
            double votes = -TapeVotes.BLANK_COST * Math.abs(offset - tabEdgeMm);
            for (int station = 0; station < best.length; station++) {
                if (best[station] == null || votes > best[station].votes) {
                    best[station] = new Course(offset, votes);
                }
                votes += sides.at(sideCell(offset, slope, station), station);
            }
        }
        return best;
    }

    private Limb side(Course course, double slope, double endMm) {
        return sides.limb(
                0,
                (int) (entryMm / STATION_MM),
                (int) Math.ceil(endMm / STATION_MM - 1.5),
                station -> sideCell(course.offsetMm, slope, station));
    }

    private int sideCell(double offsetMm, double slope, int station) {
        return (int) (lattice.column(offsetMm + slope * (station + 0.5) * STATION_MM) + 0.5);
    }

    /** For an end that crosses the tab's middle line, as turned by the slope, this far in. */
    private Limb end(double endMm, double slope, double skew) {
        int first = endStation(slope * endMm - halfWidthMm) + 1;
        return ends.limb(
                first, first, endStation(slope * endMm + halfWidthMm), station -> endCell(endMm, slope, skew, station));
    }

    /** The votes of {@link #end}, for the search's inner loop. */
    private double endVotes(double endMm, double slope, double skew) {
        double votes = 0;
        int end = endStation(slope * endMm + halfWidthMm);
        for (int station = endStation(slope * endMm - halfWidthMm) + 1; station < end; station++) {
            votes += ends.at(endCell(endMm, slope, skew, station), station);
        }
        return votes;
    }

    private int endStation(double acrossMm) {
        return (int) ((acrossMm - lattice.leftMm()) / STATION_MM);
    }

    private int endCell(double endMm, double slope, double skew, int station) {
        double acrossMm = lattice.leftMm() + (station + 0.5) * STATION_MM - slope * endMm;
        return (int) ((endMm + (skew - slope) * acrossMm) / CELL_MM);
    }

    private static double slope(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
