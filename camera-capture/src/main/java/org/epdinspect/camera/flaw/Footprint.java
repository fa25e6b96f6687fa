package org.epdinspect.camera.flaw;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;

/**
 * The ink that a flaw covers with more than half of its contrast, and what the flaw does there to the black and to the
 * white picture. Without such ink the changes are NaN, which no comparison takes for tape.
 */
record Footprint(List<Point> places, Change onBlack, Change onWhite) {
    /** In reflectance: the ink's level, and what the flaw adds to it. */
    record Change(double level, double added) {
        double share() {
            return added / level;
        }

        double contrastL() {
            return Lightness.of(level + added) - Lightness.of(level);
        }
    }

    private static final double CELL_MM = 0.05;

    /** Its contrast is this quantile of its cells. Higher lets a crease that crosses it stand for all of it. */
    private static final double PEAK_QUANTILE = 0.9;

    /** The flaw is compared with the ink from this many cells beside it to twice as many, which follows a sheen. */
    private static final int FLANK_CELLS = 3;

    /** @param dark whether it is sought where it takes light, or where it adds some */
    static Footprint of(Flaw flaw, boolean dark, Box active, ZoneAScan scan) {
        Ground black = scan.ground(Ink.BLACK);
        Ground white = scan.ground(Ink.WHITE);
        Lattice lattice = Lattice.over(flaw.bounds().grownBy((2 * FLANK_CELLS + 1) * CELL_MM), CELL_MM);
        Grid onBlack = deviations(black, active, lattice);
        Grid onWhite = deviations(white, active, lattice);
        // What is pale on black must be pale on white in that very place, and not just have a glint beside it.
        boolean byWhite = dark
                ? flaw.seenOn().contains(Ink.WHITE) || !flaw.seenOn().contains(Ink.BLACK)
                : flaw.seenOn().contains(Ink.WHITE) && !flaw.seenOn().contains(Ink.BLACK);
        Grid contrasts = (byWhite ? onWhite : onBlack).times(dark ? -1 : 1);
        Box own = flaw.bounds().grownBy(CELL_MM);
        Figure figure = flaw.pixels() == null ? scan.figureOf(flaw) : null;
        Predicate<Point> isOwn =
                mm -> figure == null ? own.contains(mm.x(), mm.y()) : figure.distanceMm(mm) < 2 * CELL_MM;
        int[] within = cells(lattice, mm -> isOwn.test(mm) && TapeEdge.isOnInk(active, mm));
        double half = samples(contrasts, within).quantile(PEAK_QUANTILE) / 2;
        int[] core = IntStream.of(within)
                .filter(cell -> contrasts.values()[cell] > Math.max(0, half))
                .toArray();

        Grid mask = new Grid(lattice.width(), lattice.height());
        IntStream.of(core).forEach(cell -> mask.values()[cell] = 1);
        float[] near = mask.dilated(FLANK_CELLS).values();
        float[] far = mask.dilated(2 * FLANK_CELLS).values();
        int[] flanks = IntStream.of(cells(lattice, mm -> TapeEdge.isOnInk(active, mm)))
                .filter(cell -> far[cell] > near[cell])
                .toArray();
        List<Point> places = IntStream.of(core).mapToObj(lattice::centre).toList();
        Point at = places.isEmpty() ? new Point(flaw.xMm(), flaw.yMm()) : places.get(0);
        return new Footprint(
                places,
                new Change(black.level(at), added(onBlack, core, flanks)),
                new Change(white.level(at), added(onWhite, core, flanks)));
    }

    double areaMm2() {
        return places.size() * CELL_MM * CELL_MM;
    }

    /** The share of it that lies in such places; NaN if it covers no ink. */
    double share(Predicate<Point> where) {
        return (double) places.stream().filter(where).count() / places.size();
    }

    /** The share of the difference between the two inks that it takes away: 0 for a haze, and 1 if it is opaque. */
    double opacity() {
        return (onBlack.added - onWhite.added) / (onWhite.level - onBlack.level);
    }

    private static int[] cells(Lattice lattice, Predicate<Point> where) {
        return IntStream.range(0, lattice.size())
                .filter(cell -> where.test(lattice.centre(cell)))
                .toArray();
    }

    private static Grid deviations(Ground ground, Box active, Lattice lattice) {
        return Grid.of(lattice.width(), lattice.height(), (x, y) -> {
                    Point mm = new Point(lattice.xMm(x), lattice.yMm(y));
                    return active.contains(mm.x(), mm.y()) ? ground.deviation(mm, Double.MAX_VALUE) : 0;
                })
                .blurred(0.7);
    }

    private static double added(Grid deviations, int[] core, int[] flanks) {
        return samples(deviations, core).mean() - samples(deviations, flanks).median();
    }

    private static Samples samples(Grid grid, int[] cells) {
        Samples samples = new Samples();
        IntStream.of(cells).forEach(cell -> samples.add(grid.values()[cell]));
        return samples;
    }
}
