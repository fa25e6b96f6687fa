package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.PixelBlock;

/**
 * The display pixels of one band that are clearly not of its ink. This sees what a search for blobs cannot: a dead
 * line at the very edge, and faults that only the bars show.
 */
final class WrongPixels {
    /** A pixel this far from its ink is wrong. Raising it misses weak pixels that only the bars show. */
    private static final double WRONG_L = 10;

    /** It must also have lost this share of its light, or gained {@link #MIN_GAIN}. Lowering them counts grain as pixels. */
    private static final double MIN_LOSS = 0.4;

    private static final double MIN_GAIN = 0.6;

    /** Of a line's pixels. Raising it reports a line with gaps as runs, which fail too. */
    private static final double DEAD_LINE_SHARE = 0.9;

    /** Of an outermost line's pixels. Raising it lets them bend the edge's profile, and gives phantoms beside them. */
    private static final double BROKEN_EDGE_SHARE = 0.25;

    /** How far a band's boundary may lie from its place. Raising it hides wrong pixels along it. */
    private static final double SLACK_MM = 0.04;

    /** The share of a neighbouring band's light that haze adds to the blur's, and the most of both. Raising them does the same. */
    private static final double HAZE = 0.15;

    private static final double MAX_LEAK = 0.6;

    private final Geometry geometry;
    private final PixelBlock band;
    /** Over the band and one pixel around it. */
    private final Lattice lattice;

    private final Grid view;
    private final Levels ink;
    private final BitSet wrong = new BitSet();

    WrongPixels(Geometry geometry, Shot shot, Bands.Band band, double blurMm, double playL) {
        this.geometry = geometry;
        this.band = band.pixels();
        this.lattice = new Lattice(
                band.box().xMm() - geometry.pitchXMm(),
                band.box().yMm() - geometry.pitchYMm(),
                geometry.pitchXMm(),
                geometry.pitchYMm(),
                this.band.columns() + 2,
                this.band.rows() + 2);
        this.view = lattice.sample(shot.picture(), shot.pose(), 1 / shot.lamp().luma());
        this.ink = new Levels(view, lattice, band.box(), playL);
        mark(band.ink(), Math.min(MAX_LEAK, HAZE + Gaussian.step((SLACK_MM - geometry.pitchXMm() / 2) / blurMm)));
    }

    /** @param leak the share of a neighbouring band's or the ring's light that may reach a pixel's centre */
    private void mark(Ink sent, double leak) {
        double typical = Math.max(1e-3, ink.typical());
        // No ink is darker than black, though a camera's sharpening makes it look so beside white.
        double darker = sent == Ink.BLACK
                ? Double.POSITIVE_INFINITY
                : Math.max(MIN_LOSS, 1 - Lightness.luminance(Lightness.of(typical) - WRONG_L) / typical);
        double lighter = Math.max(MIN_GAIN, Lightness.luminance(Lightness.of(typical) + WRONG_L) / typical - 1);
        float[] levels = new float[lattice.width()];
        for (int y = 1; y <= band.rows(); y++) {
            ink.row(lattice, y, levels);
            for (int x = 1; x <= band.columns(); x++) {
                double off = view.at(x, y) - levels[x];
                double beyond = off > 0 ? off - lighter * Math.max(levels[x], typical) : -off - darker * levels[x];
                if (beyond > 0 && beyond > leak * outside(x, y, levels[x], Math.signum(off))) {
                    wrong.set(y * lattice.width() + x);
                }
            }
        }
    }

    private double outside(int x, int y, double level, double sign) {
        double across = x == 1 ? view.at(0, y) : x == band.columns() ? view.at(x + 1, y) : level;
        double down = y == 1 ? view.at(x, 0) : y == band.rows() ? view.at(x, y + 1) : level;
        return Math.max(0, sign * (across - level)) + Math.max(0, sign * (down - level));
    }

    /** Whole rows and columns, neighbours as one. For a band that is the whole display. */
    List<Figure> deadLines() {
        List<Figure> lines = new ArrayList<>();
        for (boolean upright : new boolean[] {true, false}) {
            int[] counts = counts(upright);
            double least = DEAD_LINE_SHARE * (upright ? band.rows() : band.columns());
            int first = 0;
            for (int line = 1; line < counts.length; line++) {
                if (counts[line] < least) {
                    if (line - 1 > first) {
                        lines.add(figure(
                                upright
                                        ? new PixelBlock(first, 0, line - 1 - first, band.rows())
                                        : new PixelBlock(0, first, band.columns(), line - 1 - first)));
                    }
                    first = line;
                }
            }
        }
        return lines;
    }

    /** The outermost lines that are wrong for so long a stretch that no plain edge is left to compare with. */
    List<Box> brokenEdges() {
        int[] inColumn = counts(true);
        int[] inRow = counts(false);
        List<Box> edges = new ArrayList<>();
        for (int column : new int[] {0, band.columns() - 1}) {
            if (inColumn[column + 1] > BROKEN_EDGE_SHARE * band.rows()) {
                edges.add(Bands.box(geometry, new PixelBlock(column, 0, 1, band.rows())));
            }
        }
        for (int row : new int[] {0, band.rows() - 1}) {
            if (inRow[row + 1] > BROKEN_EDGE_SHARE * band.columns()) {
                edges.add(Bands.box(geometry, new PixelBlock(0, row, band.columns(), 1)));
            }
        }
        return edges;
    }

    private int[] counts(boolean ofColumns) {
        int[] counts = new int[ofColumns ? lattice.width() : lattice.height()];
        wrong.stream().forEach(cell -> counts[ofColumns ? cell % lattice.width() : cell / lattice.width()]++);
        return counts;
    }

    /** The clusters of wrong pixels that nothing else explains, which is asked by each one's place and contrast. */
    List<Figure> clusters(BiPredicate<Point, Double> explained) {
        BitSet left = new BitSet();
        wrong.stream()
                .filter(cell -> !explained.test(lattice.centre(cell), contrastL(List.of(cell))))
                .forEach(left::set);
        List<Figure> clusters = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> cells = lattice.takeConnected(left, left.nextSetBit(0));
            clusters.add(PixelSnap.figureOf(
                    geometry, cells.stream().map(lattice::centre).toList(), contrastL(cells)));
        }
        return clusters;
    }

    private Figure figure(PixelBlock block) {
        List<Integer> cells = new ArrayList<>();
        for (int y = 1; y <= block.rows(); y++) {
            for (int x = 1; x <= block.columns(); x++) {
                cells.add((block.row() + y) * lattice.width() + block.column() + x);
            }
        }
        return Figure.block(geometry, block, contrastL(cells));
    }

    private double contrastL(List<Integer> cells) {
        Samples values = new Samples();
        cells.forEach(cell -> values.add(view.values()[cell]));
        return Lightness.of(values.median()) - Lightness.of(ink.typical());
    }
}
