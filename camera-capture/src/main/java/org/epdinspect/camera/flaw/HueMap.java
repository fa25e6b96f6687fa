package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;

/**
 * How the hue of a solid pattern differs from its ink's, in a* and b*. What is only lighter or darker than the ink has
 * no deviation here, so grain and shading drop out.
 */
final class HueMap {
    /** Two thirds of a display pixel, which is about as fine as a camera records colour. */
    static final double CELL_MM = 0.13;

    /** Averages the sensor's colour noise and JPEG's blocks. Raising it misses small stains. */
    private static final double SMOOTHING_MM = 0.08;

    /** The blur in pixels that the Bayer filter, JPEG and halving add to colour. Raising it makes stains smaller. */
    private static final double ADDED_BLUR_PX = 1.3;

    private static final double USUAL_CONTRAST_E = 10;

    private static final int RING_STATIONS = 15;

    /** Lattice cells between the places at which the pose is worked out. */
    private static final int KNOT_CELLS = 8;

    private final Shot shot;
    private final Box active;
    private final Function<Rgb, Lab> lab;
    private final Lattice lattice;
    private final double blurMm;
    private final Rgb towardsA;
    private final Rgb towardsB;
    private final Grid a;
    private final Grid b;
    private final Levels levelA;
    private final Levels levelB;
    private final Fringe columns;
    private final Fringe rows;

    /** @param playAb how far the ink's own hue may vary across the module */
    HueMap(Shot shot, Box active, Function<Rgb, Lab> lab, double lensBlurMm, double playAb) {
        this.shot = shot;
        this.active = active;
        this.lab = lab;
        this.lattice = Lattice.over(active.grownBy(CELL_MM), CELL_MM);
        this.blurMm = Math.hypot(lensBlurMm, ADDED_BLUR_PX * shot.pose().mmPerPx(active));
        Lattice coarse = Lattice.over(active.grownBy(-1), 2);
        Rgb ink = Rgb.median(IntStream.range(0, coarse.size())
                .mapToObj(cell -> shot.colour(coarse.centre(cell)))
                .toList());
        towardsA = gradient(ink, Lab::a);
        towardsB = gradient(ink, Lab::b);
        a = new Grid(lattice.width(), lattice.height());
        b = new Grid(lattice.width(), lattice.height());
        sample();
        levelA = lessLevel(a, playAb);
        levelB = lessLevel(b, playAb);
        int reach = 1 + (int) Math.ceil(EdgeProfile.reachMm(blurMm) / CELL_MM);
        columns = new Fringe(a, b, true, reach, ringStepL(Side.RIGHT));
        rows = new Fringe(a, b, false, reach, ringStepL(Side.TOP));
    }

    Box active() {
        return active;
    }

    Lattice lattice() {
        return lattice;
    }

    /** The sigma of the blur of colour. */
    double blurMm() {
        return blurMm;
    }

    /** The size of every cell's deviation, smoothed, less what the edges leave in doubt. */
    Grid deviations() {
        Grid smoothA = lessFringe(a, columns.a, rows.a).blurred(SMOOTHING_MM / CELL_MM);
        Grid smoothB = lessFringe(b, columns.b, rows.b).blurred(SMOOTHING_MM / CELL_MM);
        float[] sizes = smoothA.values();
        float[] others = smoothB.values();
        for (int y = 0, at = 0; y < lattice.height(); y++) {
            for (int x = 0; x < lattice.width(); x++, at++) {
                float size = (float) Math.sqrt(sizes[at] * sizes[at] + others[at] * others[at]);
                size -= columns.doubt[x] + rows.doubt[y];
                if (columns.doubt[x] > 0 && rows.doubt[y] > 0) {
                    size -= (float) Math.min(columns.reach(x), rows.reach(y));
                }
                sizes[at] = size > 0 ? size : 0;
            }
        }
        return smoothA;
    }

    /** The deviation at one place, with a* as x and b* as y. NaN where the ring alone moves it by more than {@code tolerated}. */
    Point deviation(Point mm, double tolerated) {
        int cell = lattice.cell(mm);
        int x = cell % lattice.width();
        int y = cell / lattice.width();
        if (!active.contains(mm.x(), mm.y()) || columns.reach(x) + rows.reach(y) > tolerated) {
            return new Point(Double.NaN, Double.NaN);
        }
        return hue(shot.fineColour(mm))
                .minus(level(mm))
                .minus(new Point(columns.a[x] + rows.a[y], columns.b[x] + rows.b[y]));
    }

    /** To first order around the ink's colour, with a* as x and b* as y. It is linear in light, as blur is. */
    Point hue(Rgb seen) {
        return new Point(towardsA.dot(seen), towardsB.dot(seen));
    }

    /** The ink's own hue near a place. */
    Point level(Point mm) {
        return new Point(levelA.at(mm), levelB.at(mm));
    }

    Lab lab(Rgb seen) {
        return lab.apply(seen);
    }

    Rgb meanAt(List<Point> places) {
        return places.stream().map(shot::fineColour).reduce(Rgb.ZERO, Rgb::plus).times(1.0 / places.size());
    }

    /** What the ring's light adds to these places, as the nearest side shows it elsewhere along its length. */
    Rgb ringLight(List<Point> places) {
        double clearMm = EdgeProfile.reachMm(blurMm);
        if (places.stream().allMatch(mm -> Side.insideMm(active, mm) > clearMm)) {
            return Rgb.ZERO;
        }
        Side side = Side.nearest(active, Point.mean(places));
        return Rgb.median(IntStream.rangeClosed(1, RING_STATIONS)
                .mapToObj(station -> {
                    double alongMm = station * side.lengthMm(active) / (RING_STATIONS + 1);
                    return meanAt(places.stream()
                                    .map(mm -> side.at(active, alongMm, Math.min(clearMm, side.depthMm(active, mm))))
                                    .toList())
                            .minus(shot.fineColour(side.at(active, alongMm, clearMm)));
                })
                .toList());
    }

    /** The ΔE*ab from which a flaw is reported. A profile that counts lightness alone has stains reported all the same. */
    static double minContrastE(Profile profile) {
        return Double.isFinite(profile.minContrastE()) ? profile.minContrastE() : USUAL_CONTRAST_E;
    }

    /** The ink's colour around a box, clear of its blur. */
    Rgb around(Box box) {
        Box ring = box.grownBy(CELL_MM + 3 * blurMm);
        Box inner = active.grownBy(-3 * blurMm);
        List<Rgb> colours = new ArrayList<>();
        for (Side side : Side.values()) {
            for (int i = 0; i < 6; i++) {
                Point mm = side.at(ring, (i + 0.5) / 6 * side.lengthMm(ring), 0);
                if (inner.contains(mm.x(), mm.y())) {
                    colours.add(shot.fineColour(mm));
                }
            }
        }
        return colours.isEmpty() ? shot.colour(Pose.middle(active)) : Rgb.median(colours);
    }

    /** How a* or b* changes with each channel, less what more of the same ink would change. */
    private Rgb gradient(Rgb ink, ToDoubleFunction<Lab> part) {
        double step = 0.02 * ink.luma();
        ToDoubleFunction<Rgb> slope = unit -> (part.applyAsDouble(lab(ink.plus(unit.times(step))))
                        - part.applyAsDouble(lab(ink.plus(unit.times(-step)))))
                / (2 * step);
        Rgb red = new Rgb(1, 0, 0);
        Rgb green = new Rgb(0, 1, 0);
        Rgb blue = new Rgb(0, 0, 1);
        Rgb whole = new Rgb(slope.applyAsDouble(red), slope.applyAsDouble(green), slope.applyAsDouble(blue));
        return whole.minus(new Rgb(red.luma(), green.luma(), blue.luma()).times(whole.dot(ink) / ink.luma()));
    }

    private void sample() {
        Rgb ofA = towardsA.over(shot.lamp());
        Rgb ofB = towardsB.over(shot.lamp());
        float[] run = new float[3 * KNOT_CELLS];
        for (int y = 0; y < lattice.height(); y++) {
            Point from = shot.pose().toPixel(lattice.xMm(0), lattice.yMm(y));
            for (int left = 0; left < lattice.width(); left += KNOT_CELLS) {
                Point to = shot.pose().toPixel(lattice.xMm(left + KNOT_CELLS), lattice.yMm(y));
                shot.picture().fineColours(from, to.minus(from).times(1.0 / KNOT_CELLS), run);
                for (int i = 0; i < Math.min(KNOT_CELLS, lattice.width() - left); i++) {
                    Rgb seen = new Rgb(run[3 * i], run[3 * i + 1], run[3 * i + 2]);
                    a.set(left + i, y, ofA.dot(seen));
                    b.set(left + i, y, ofB.dot(seen));
                }
                from = to;
            }
        }
    }

    private Levels lessLevel(Grid grid, double playAb) {
        Levels levels =
                new Levels(grid, lattice, active.grownBy(-3 * blurMm), (typical, sign) -> typical + sign * playAb);
        float[] row = new float[lattice.width()];
        for (int y = 0, at = 0; y < lattice.height(); y++) {
            levels.row(lattice, y, row);
            for (float level : row) {
                grid.values()[at++] -= level;
            }
        }
        return levels;
    }

    /** The outermost cells are the ring's, and stay zero. */
    private Grid lessFringe(Grid grid, float[] ofColumns, float[] ofRows) {
        Grid rest = new Grid(lattice.width(), lattice.height());
        for (int y = 1; y < lattice.height() - 1; y++) {
            int row = rows.standIn(y);
            for (int x = 1; x < lattice.width() - 1; x++) {
                int column = columns.standIn(x);
                rest.set(x, y, grid.at(column, row) - ofColumns[column] - ofRows[row]);
            }
        }
        return rest;
    }

    /** The L* between the ink and the ring beside it. */
    private double ringStepL(Side side) {
        Samples steps = new Samples();
        for (int station = 1; station <= RING_STATIONS; station++) {
            double alongMm = station * side.lengthMm(active) / (RING_STATIONS + 1);
            steps.add(Lightness.of(shot.luma(side.at(active, alongMm, -CELL_MM)))
                    - Lightness.of(shot.luma(side.at(active, alongMm, 1))));
        }
        return Math.abs(steps.median());
    }
}
