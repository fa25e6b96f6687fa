package org.epdinspect.camera.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;

/**
 * Tells a shadow from uneven ink. A shadow dims all that it falls on by one share: the nest, the seal, and black ink as
 * much as white. A fault of the ink ends at the active area, and makes black lighter or leaves it alone.
 */
final class ShadowCheck {
    /** The light on the seal at one place of the glass's edge, as a share above or below the usual. */
    private record Station(Point seal, Point outward, double change) {}

    /** A change of the light counts from this share, which is 1.3 L* on white. Higher lets shadows read as ghosting. */
    private static final double MIN_CHANGE = 0.05;

    /** The nest or the black ink must change by at least this part of that. Higher misses shadows that fade there. */
    private static final double MIN_AGREEMENT = 0.55;

    /** And black by at most this multiple. Higher takes a stain that is darker than both inks for a shadow. */
    private static final double MAX_AGREEMENT = 1.6;

    /** A shadow crosses the glass's edge at this many stations in a row. Lower takes the tab or a stain for one. */
    private static final int MIN_STATIONS = 4;

    /** A shadow on the ink covers at least this. Lower takes a smudge on the film for one. */
    private static final double MIN_AREA_MM2 = 25;

    /** It shows on the nearest seal by this share. Lower takes the seal's own shading for it. */
    private static final double MIN_CHANGE_ON_SEAL = 0.02;

    /** Or else it is this deep, which is more than a reference module may be uneven by. */
    private static final double MIN_CHANGE_ON_INK_ALONE = 0.11;

    /** The seal's channels are within this share of their mean. Higher takes a pale tab for a shadow. */
    private static final double MAX_TINT = 0.35;

    private static final double STATION_MM = 2;
    private static final double SEAL_MM = 1.25;
    private static final double NEST_MM = 4;
    private static final double CELL_MM = 0.5;
    private static final int CELLS_PER_BLOCK = 3;

    private final Geometry geometry;
    private final CalibratedNest nest;

    ShadowCheck(Geometry geometry, CalibratedNest nest) {
        this.geometry = geometry;
        this.nest = nest;
    }

    void require(Alignment aligned) {
        aligned.shots().values().forEach(this::requireNoneAcrossEdge);
        requireNoneOnInk(aligned.shot(TestPattern.BLACK), aligned.shot(TestPattern.WHITE));
    }

    /** In any one picture, since a sleeve comes and goes. */
    private void requireNoneAcrossEdge(Shot shot) {
        List<Point> run = new ArrayList<>();
        for (Station station : stations(shot)) {
            boolean shaded = Math.abs(station.change) >= MIN_CHANGE
                    && changeOnNest(shot, station) / station.change >= MIN_AGREEMENT
                    && isGrey(shot.colour(station.seal));
            if (!shaded) {
                run.clear();
                continue;
            }
            run.add(station.seal);
            if (run.size() >= MIN_STATIONS) {
                throw shadowAt(Point.mean(run));
            }
        }
    }

    /** A tab lies over seal and nest too. */
    private static boolean isGrey(Rgb colour) {
        Rgb tint = colour.times(1 / colour.luma()).minus(Rgb.ONE);
        return tint.dot(tint) < MAX_TINT * MAX_TINT;
    }

    /** The reference module may have covered the nearest part of the nest. */
    private double changeOnNest(Shot shot, Station station) {
        double near = nest.lightOnNest(shot, station.seal.plus(station.outward.times(NEST_MM - 1)));
        return (Double.isNaN(near)
                        ? nest.lightOnNest(shot, station.seal.plus(station.outward.times(NEST_MM + 1)))
                        : near)
                - 1;
    }

    private void requireNoneOnInk(Shot black, Shot white) {
        Lattice cells = Lattice.over(geometry.activeArea().grownBy(-CELL_MM), CELL_MM);
        Grid onWhite = changes(white, cells);
        Grid onBlack = changes(black, cells);
        Lattice blocks = new Lattice(
                cells.leftMm(),
                cells.topMm(),
                CELLS_PER_BLOCK * cells.stepXMm(),
                CELLS_PER_BLOCK * cells.stepYMm(),
                onWhite.width(),
                onWhite.height());
        Samples dimming = new Samples();
        Samples agreement = new Samples();
        List<Point> shaded = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            if (-onWhite.values()[block] >= MIN_CHANGE) {
                dimming.add(-onWhite.values()[block]);
                agreement.add(onBlack.values()[block] / onWhite.values()[block]);
                shaded.add(blocks.centre(block));
            }
        }
        if (shaded.size() * blocks.stepXMm() * blocks.stepYMm() < MIN_AREA_MM2
                || agreement.median() < MIN_AGREEMENT
                || agreement.median() > MAX_AGREEMENT) {
            return;
        }
        Point middle = Point.mean(shaded);
        Samples onSeal = new Samples();
        stations(white).stream()
                .sorted(Comparator.comparingDouble(station -> station.seal.distanceTo(middle)))
                .limit(MIN_STATIONS)
                .forEach(station -> onSeal.add(-station.change));
        if (onSeal.median() >= MIN_CHANGE_ON_SEAL || dimming.quantile(0.9) >= MIN_CHANGE_ON_INK_ALONE) {
            throw shadowAt(middle);
        }
    }

    private static StationFault shadowAt(Point mm) {
        return Faults.shadow(mm.x(), mm.y());
    }

    /** By block, as a share of the picture's median. */
    private static Grid changes(Shot shot, Lattice cells) {
        Grid blocks = Grid.of(
                        cells.width(),
                        cells.height(),
                        (x, y) -> shot.colour(new Point(cells.xMm(x), cells.yMm(y)))
                                .luma())
                .binned(CELLS_PER_BLOCK);
        Samples levels = new Samples();
        for (float level : blocks.values()) {
            levels.add(level);
        }
        double usual = levels.median();
        return Grid.of(blocks.width(), blocks.height(), (x, y) -> blocks.at(x, y) / usual - 1);
    }

    /** Up one long side, across the far end and down the other. The seal's own level differs between modules. */
    private List<Station> stations(Shot shot) {
        Box seal = geometry.outline().grownBy(-SEAL_MM);
        double right = seal.xMm() + seal.widthMm();
        double end = geometry.activeArea().heightMm();
        List<Station> ratios = new ArrayList<>();
        for (double y = end; y > 0; y -= STATION_MM) {
            addStation(ratios, shot, new Point(seal.xMm(), y), new Point(-1, 0));
        }
        for (double x = 0; x < right; x += STATION_MM) {
            addStation(ratios, shot, new Point(x, seal.yMm()), new Point(0, -1));
        }
        for (double y = 0; y < end; y += STATION_MM) {
            addStation(ratios, shot, new Point(right, y), new Point(1, 0));
        }
        Samples all = new Samples();
        ratios.forEach(station -> all.add(station.change));
        double usual = all.median();
        return ratios.stream()
                .map(station -> new Station(station.seal, station.outward, station.change / usual - 1))
                .toList();
    }

    /** With its ratio to the reference in place of the change; none where the reference's tab lay. */
    private void addStation(List<Station> stations, Shot shot, Point seal, Point outward) {
        double now = 0;
        double then = 0;
        for (int step = -1; step <= 1; step++) {
            Point mm = seal.plus(outward.across().times(step * CELL_MM));
            now += shot.colour(mm).luma();
            then += nest.reflectance(mm);
        }
        if (then > 0) {
            stations.add(new Station(seal, outward, now / then));
        }
    }
}
