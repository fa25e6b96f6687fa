package org.epdinspect.camera.flaw;

import java.util.Optional;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/**
 * Looks for the tape that runs in from one tab. Every place in front of the tab votes for or against a thin line through
 * it, and the outline with the most votes wins. A vote has a ceiling, so a strong flaw cannot outweigh a faint edge.
 */
final class TapeSearch {
    /** @param votes of the active area alone, in millimetres of clearly seen edge */
    record Found(TapeOutline outline, double votes) {}

    /** The best course of one side. {@code offsetMm} is where it starts, across the tab. */
    private record Course(double offsetMm, double votes) {}

    /** The tape is stuck on by hand, and turned by up to this against its side of the glass. Higher is slower. */
    private static final int MAX_TURN_DEGREES = 14;

    private static final int MAX_SKEW_DEGREES = 5;

    /** A side starts within this of the tab's edge. Higher lets more scratches stand in for a side. */
    private static final double SIDE_PLAY_MM = 0.9;

    /** The end lies this far inside the active area. A wider range lets more scratches stand in for it. */
    private static final double MIN_REACH_MM = 0.6;

    private static final double MAX_REACH_MM = 10;

    /** A line of this contrast gets half of a full vote. Higher misses a faint edge; lower lets grain vote. */
    private static final double HALF_VOTE_L = 2;

    /** What a place without a line costs, as a share of a full vote. Higher misses a broken edge. */
    private static final double BLANK_COST = 0.25;

    /** Zone B has lines of its own, so its votes count this much. Higher lets them turn the outline. */
    private static final double ZONE_B_WEIGHT = 0.4;

    /** A step in yellowness, in L* of green less blue, counts as a line of this share of it. */
    private static final double TINT_WEIGHT = 0.4;

    /** Fewer votes are no tape, in millimetres of clearly seen edge. Higher leaves a faint tape to count as lines. */
    private static final double MIN_VOTES_MM = 0.6;

    /** The ring and its ragged line reach this far out from the active area, and do not vote. */
    private static final double RING_MM = 0.9;

    private static final double CELL_MM = 0.06;
    private static final int CELLS_PER_STATION = 8;
    private static final double STATION_MM = CELL_MM * CELLS_PER_STATION;

    /** A line is compared with what lies this many cells to each side. */
    private static final int FLANK_CELLS = 3;

    private static final double FLANK_MM = FLANK_CELLS * CELL_MM;
    private static final int CELLS_PER_TINT = 4;

    private final Box active;
    private final Box glass;
    private final Shot white;
    private final Point origin;
    private final Point inward;
    private final double halfWidthMm;
    private final double entryMm;

    /** Columns run across the tab, and rows in from the edge of the glass. */
    private final Lattice lattice;

    /** By place across, then by station along: for the sides, and for the end. */
    private final Grid sideVotes;

    private final Grid endVotes;

    TapeSearch(Geometry geometry, Shot black, Shot white, Attachments.Span tab) {
        this.active = geometry.activeArea();
        this.glass = geometry.outline();
        this.white = white;
        this.origin = tab.side().at(geometry.outline(), tab.middleMm(), 0);
        this.inward = tab.side().at(geometry.outline(), tab.middleMm(), 1).minus(origin);
        this.halfWidthMm = tab.widthMm() / 2;
        this.entryMm = -tab.side().depthMm(active, origin);
        double lengthMm = entryMm + MAX_REACH_MM;
        int half = (int) ((halfWidthMm + SIDE_PLAY_MM + lengthMm * slope(MAX_TURN_DEGREES)) / CELL_MM);
        this.lattice = new Lattice(-half * CELL_MM, 0, CELL_MM, CELL_MM, 2 * half, (int) (lengthMm / CELL_MM));
        Grid onBlack = view(black);
        Grid onWhite = view(white);
        Grid yellow = yellowness();
        this.sideVotes = votes(onBlack, onWhite, yellow, true);
        this.endVotes = votes(onBlack, onWhite, yellow, false);
    }

    Optional<Found> find() {
        Found best = null;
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
                    best = found(lefts[stations].offsetMm, rights[stations].offsetMm, slope, endMm);
                }
            }
        }
        return Optional.ofNullable(best).filter(found -> found.votes >= MIN_VOTES_MM);
    }

    /** One side alone could be any scratch, so it takes the end, or both sides, to make a tape. */
    private Found found(double leftMm, double rightMm, double slope, double roughEndMm) {
        double endMm = roughEndMm;
        double skew = 0;
        for (int degrees = -MAX_SKEW_DEGREES; degrees <= MAX_SKEW_DEGREES; degrees++) {
            for (int cells = -FLANK_CELLS; cells <= FLANK_CELLS; cells++) {
                if (endVotes(roughEndMm + cells * CELL_MM, slope, slope(degrees)) > endVotes(endMm, slope, skew)) {
                    endMm = roughEndMm + cells * CELL_MM;
                    skew = slope(degrees);
                }
            }
        }
        double end = endVotes(endMm, slope, skew);
        double left = sideVotes(leftMm, slope, entryMm, endMm);
        double right = sideVotes(rightMm, slope, entryMm, endMm);
        boolean bothSides = Math.min(sideVotes(leftMm, slope, 0, endMm), sideVotes(rightMm, slope, 0, endMm)) > 0;

        Point start = toModule((leftMm + rightMm) / 2, 0);
        Point axis = toModule(slope, 1).minus(origin).unit();
        Point tip = toModule(slope * endMm, endMm).minus(start);
        TapeOutline outline = new TapeOutline(
                start,
                axis,
                (rightMm - leftMm) / 2 * axis.dot(inward),
                tip.dot(axis) - skew * tip.dot(axis.across()),
                skew);
        return new Found(outline, end > 0 || bothSides ? end + left + right : 0);
    }

    /** For each number of stations, the best side of that length. */
    private Course[] courses(double tabEdgeMm, double slope) {
        Course[] best = new Course[sideVotes.height()];
        for (double offset = tabEdgeMm - SIDE_PLAY_MM; offset <= tabEdgeMm + SIDE_PLAY_MM; offset += CELL_MM) {
            // Among equals, the course that starts at the tab's edge wins.
            double votes = -BLANK_COST * Math.abs(offset - tabEdgeMm);
            for (int station = 0; station < best.length; station++) {
                if (best[station] == null || votes > best[station].votes) {
                    best[station] = new Course(offset, votes);
                }
                votes += sideVote(offset, slope, station);
            }
        }
        return best;
    }

    private double sideVotes(double offsetMm, double slope, double fromMm, double toMm) {
        double votes = 0;
        for (int station = (int) (fromMm / STATION_MM); station < toMm / STATION_MM - 1.5; station++) {
            votes += sideVote(offsetMm, slope, station);
        }
        return votes;
    }

    private float sideVote(double offsetMm, double slope, int station) {
        return sideVotes.nearest(
                (int) (lattice.column(offsetMm + slope * (station + 0.5) * STATION_MM) + 0.5), station);
    }

    /** For an end that crosses the tab's middle line, as turned by the slope, this far in. */
    private double endVotes(double endMm, double slope, double skew) {
        double middleMm = slope * endMm;
        double votes = 0;
        int first = (int) ((middleMm - halfWidthMm - lattice.leftMm()) / STATION_MM + 1);
        int last = (int) ((middleMm + halfWidthMm - lattice.leftMm()) / STATION_MM - 1);
        for (int station = first; station <= last; station++) {
            double acrossMm = lattice.leftMm() + (station + 0.5) * STATION_MM - middleMm;
            votes += endVotes.nearest((int) ((endMm + (skew - slope) * acrossMm) / CELL_MM), station);
        }
        return votes;
    }

    private Grid votes(Grid onBlack, Grid onWhite, Grid yellow, boolean ofSides) {
        Grid dark = stations(onBlack, ofSides);
        Grid light = stations(onWhite, ofSides);
        return Grid.of(light.width(), light.height(), (cell, station) -> {
            double column = ofSides ? cell : (station + 0.5) * CELLS_PER_STATION - 0.5;
            double row = ofSides ? (station + 0.5) * CELLS_PER_STATION - 0.5 : cell;
            Point mm = toModule(lattice.xMm(column), lattice.yMm(row));
            double depthMm = Side.insideMm(active, mm);
            double before = light.at(cell, station) - light.nearest(cell - FLANK_CELLS, station);
            double after = light.at(cell, station) - light.nearest(cell + FLANK_CELLS, station);
            if (depthMm < -RING_MM && ofSides && Side.insideMm(glass, mm) > TapeVeil.RIM_MM) {
                // Only a line counts here, as every boundary of Zone B is a step.
                return ZONE_B_WEIGHT * vote(before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0);
            }
            if (depthMm < 2 * FLANK_MM) {
                return 0;
            }
            double flanks = (dark.nearest(cell - FLANK_CELLS, station) + dark.nearest(cell + FLANK_CELLS, station)) / 2;
            double line = Math.max(Math.abs(before + after) / 2, Math.abs(dark.at(cell, station) - flanks));
            double x = (column + 0.5) / CELLS_PER_TINT - 0.5;
            double y = (row + 0.5) / CELLS_PER_TINT - 0.5;
            double tint = ofSides
                    ? yellow.sample(x + 1, y) - yellow.sample(x - 1, y)
                    : yellow.sample(x, y + 1) - yellow.sample(x, y - 1);
            return vote(Math.max(line, TINT_WEIGHT * Math.abs(tint)));
        });
    }

    private static double vote(double contrastL) {
        return STATION_MM * (contrastL * contrastL / (contrastL * contrastL + HALF_VOTE_L * HALF_VOTE_L) - BLANK_COST);
    }

    /** The L* of each station's section, averaged along the line that is sought. */
    private static Grid stations(Grid view, boolean ofSides) {
        int cells = ofSides ? view.width() : view.height();
        return Grid.of(cells, (ofSides ? view.height() : view.width()) / CELLS_PER_STATION, (cell, station) -> {
            float sum = 0;
            for (int i = station * CELLS_PER_STATION; i < (station + 1) * CELLS_PER_STATION; i++) {
                sum += ofSides ? view.at(cell, i) : view.at(i, cell);
            }
            return Lightness.of(sum / CELLS_PER_STATION);
        });
    }

    private Grid view(Shot shot) {
        Point across = inward.across();
        Homography frame = new Homography(across.x(), inward.x(), origin.x(), across.y(), inward.y(), origin.y(), 0, 0);
        return lattice.sample(
                shot.picture(), shot.pose().moved(frame), 1 / shot.lamp().luma());
    }

    private Grid yellowness() {
        return Grid.of(lattice.width() / CELLS_PER_TINT, lattice.height() / CELLS_PER_TINT, (x, y) -> {
            Rgb colour = white.colour(toModule(
                    lattice.xMm((x + 0.5) * CELLS_PER_TINT - 0.5), lattice.yMm((y + 0.5) * CELLS_PER_TINT - 0.5)));
            return Lightness.of(colour.green()) - Lightness.of(colour.blue());
        });
    }

    private Point toModule(double acrossMm, double inMm) {
        return origin.plus(inward.across().times(acrossMm)).plus(inward.times(inMm));
    }

    private static double slope(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
