package org.epdinspect.camera.flaw;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Geometry;

/**
 * Every place in front of a tab votes for or against a thin line through it, in one direction: that of the tape's
 * sides, or that of its end. A vote has a ceiling, so a strong flaw cannot outweigh a faint edge.
 */
final class TapeVotes {
    /**
     * The pictures in front of a tab. Columns run across the tab, and rows in from the edge of the glass.
     *
     * @param frame from those millimetres to the module's
     * @param yellowness of the white picture, in L* of green less blue, in coarser cells
     */
    record View(Geometry geometry, Homography frame, Lattice lattice, Grid onBlack, Grid onWhite, Grid yellowness) {
        static View of(Geometry geometry, Homography frame, Lattice lattice, Shot black, Shot white) {
            Grid yellowness = Grid.of(lattice.width() / CELLS_PER_TINT, lattice.height() / CELLS_PER_TINT, (x, y) -> {
                Rgb colour = white.colour(frame.map(
                        lattice.xMm((x + 0.5) * CELLS_PER_TINT - 0.5), lattice.yMm((y + 0.5) * CELLS_PER_TINT - 0.5)));
                return Lightness.of(colour.green()) - Lightness.of(colour.blue());
            });
            return new View(
                    geometry, frame, lattice, luma(black, frame, lattice), luma(white, frame, lattice), yellowness);
        }

        private static Grid luma(Shot shot, Homography frame, Lattice lattice) {
            return lattice.sample(
                    shot.picture(), shot.pose().moved(frame), 1 / shot.lamp().luma());
        }
    }

    /**
     * The tape's end or one of its sides, as far as it lies on the ink.
     *
     * @param seenShare of its stations that vote for it
     * @param fainterL its contrast at those, on the ink that shows it less
     * @param clearStations how many show more than grain could
     * @param zoneBVotes of its way to the ink
     */
    record Limb(double votes, double seenShare, double fainterL, int clearStations, double zoneBVotes) {
        /** A side that hardly reaches the ink may still show in Zone B. */
        double mostVotes() {
            return Math.max(0, votes + Math.max(0, zoneBVotes));
        }
    }

    static final double CELL_MM = 0.06;
    private static final int CELLS_PER_STATION = 8;
    static final double STATION_MM = CELL_MM * CELLS_PER_STATION;

    /** A line is compared with what lies this many cells to each side. */
    static final int FLANK_CELLS = 3;

    /** What a place without a line costs, as a share of a full vote. Higher misses a broken edge. */
    static final double BLANK_COST = 0.25;

    /** A line of this contrast gets half of a full vote. Higher misses a faint edge; lower lets grain vote. */
    private static final double HALF_VOTE_L = 2;

    /** Grain does not reach this contrast over a whole station. Lower lets it be a piece of a broken edge. */
    private static final double CLEAR_L = 3.5;

    /** Zone B has lines of its own, so its votes count this much. Higher lets them turn the outline. */
    private static final double ZONE_B_WEIGHT = 0.4;

    /** A step in yellowness counts as a line of this share of it. */
    private static final double TINT_WEIGHT = 0.4;

    /** The ring and its ragged line reach this far out from the active area, and do not vote. */
    private static final double RING_MM = 0.9;

    private static final int CELLS_PER_TINT = 4;

    private final View view;
    private final boolean ofSides;

    /** Each by cell across the line, then by station along it. The first two are in L*. */
    private final Grid dark;

    private final Grid light;
    private final Grid votes;

    TapeVotes(View view, boolean ofSides) {
        this.view = view;
        this.ofSides = ofSides;
        this.dark = stations(view.onBlack);
        this.light = stations(view.onWhite);
        this.votes = Grid.of(light.width(), light.height(), this::cast);
    }

    int stations() {
        return votes.height();
    }

    /** In millimetres of clearly seen edge. */
    float at(int cell, int station) {
        return votes.nearest(cell, station);
    }

    /** Its stations run from {@code first} up to, but not including, {@code end}, and reach the ink at {@code entry}. */
    Limb limb(int first, int entry, int end, IntUnaryOperator cellAt) {
        double inZoneB = IntStream.range(first, entry)
                .mapToDouble(station -> at(cellAt.applyAsInt(station), station))
                .sum();
        Samples onBlack = new Samples();
        Samples onWhite = new Samples();
        double sum = 0;
        int voting = 0;
        int clear = 0;
        for (int station = entry; station < end; station++) {
            int cell = cellAt.applyAsInt(station);
            sum += at(cell, station);
            voting += at(cell, station) == 0 ? 0 : 1;
            clear += at(cell, station) >= vote(CLEAR_L) ? 1 : 0;
            if (at(cell, station) > 0) {
                onBlack.add(lineL(dark, cell, station));
                onWhite.add(lineL(light, cell, station));
            }
        }
        return new Limb(
                sum,
                (double) onBlack.size() / voting,
                Math.min(Math.abs(onBlack.mean()), Math.abs(onWhite.mean())),
                clear,
                inZoneB);
    }

    private double cast(int cell, int station) {
        double along = (station + 0.5) * CELLS_PER_STATION - 0.5;
        double column = ofSides ? cell : along;
        double row = ofSides ? along : cell;
        Point mm = view.frame.map(view.lattice.xMm(column), view.lattice.yMm(row));
        double depthMm = Side.insideMm(view.geometry.activeArea(), mm);
        if (depthMm < -RING_MM && ofSides && Side.insideMm(view.geometry.outline(), mm) > TapeVeil.RIM_MM) {
            // Only a line counts here, as every boundary of Zone B is a step.
            double before = light.at(cell, station) - light.nearest(cell - FLANK_CELLS, station);
            double after = light.at(cell, station) - light.nearest(cell + FLANK_CELLS, station);
            return ZONE_B_WEIGHT * vote(before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0);
        }
        if (depthMm < 2 * FLANK_CELLS * CELL_MM) {
            return 0;
        }
        double line = Math.max(Math.abs(lineL(light, cell, station)), Math.abs(lineL(dark, cell, station)));
        double x = (column + 0.5) / CELLS_PER_TINT - 0.5;
        double y = (row + 0.5) / CELLS_PER_TINT - 0.5;
        double tint = ofSides
                ? view.yellowness.sample(x + 1, y) - view.yellowness.sample(x - 1, y)
                : view.yellowness.sample(x, y + 1) - view.yellowness.sample(x, y - 1);
        return vote(Math.max(line, TINT_WEIGHT * Math.abs(tint)));
    }

    private static double lineL(Grid sections, int cell, int station) {
        return sections.nearest(cell, station)
                - (sections.nearest(cell - FLANK_CELLS, station) + sections.nearest(cell + FLANK_CELLS, station)) / 2;
    }

    private static double vote(double contrastL) {
        return STATION_MM * (contrastL * contrastL / (contrastL * contrastL + HALF_VOTE_L * HALF_VOTE_L) - BLANK_COST);
    }

    /** The L* of each station's section, averaged along the line that is sought. */
    private Grid stations(Grid luma) {
        int cells = ofSides ? luma.width() : luma.height();
        return Grid.of(cells, (ofSides ? luma.height() : luma.width()) / CELLS_PER_STATION, (cell, station) -> {
            float sum = 0;
            for (int i = station * CELLS_PER_STATION; i < (station + 1) * CELLS_PER_STATION; i++) {
                sum += ofSides ? luma.at(cell, i) : luma.at(i, cell);
            }
            return Lightness.of(sum / CELLS_PER_STATION);
        });
    }
}
