package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.CurveFit;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.PixelBlock;

/** Tells whether a flaw is made of whole display pixels, which makes its size exact. */
final class PixelSnap {
    /** How well the pose knows the grid. Raising it gives more free shapes an exact size, and no guard band. */
    private static final double OFF_GRID_MM = 0.025;

    /** The same for the ends of a run, which are less sharply known. */
    private static final double END_OFF_GRID_MM = 0.06;
    /** A fainter flaw's shape is too noisy to tell. Raising it puts more weak pixels in the guard band. */
    private static final double MIN_CONTRAST_L = 10;
    /** A larger cluster keeps its fitted size, which is far beyond every limit. */
    private static final int MAX_PIXELS = 100;

    /** How far the pixels' mean may lie from the fitted centre, for one or two and for more, which may form an L. */
    private static final double PAIR_OFF_CENTRE_MM = 0.05;

    private static final double CLUSTER_OFF_CENTRE_MM = 0.15;

    /** Pixels may leave this many times the free shape's misses. Raising it takes round spots on the grid for pixels. */
    private static final double LEEWAY = 1.1;

    /** Blur leaves one pixel nearly round, so there its place and its area decide. */
    private static final double SINGLE_LEEWAY = 1.4;

    private final Geometry geometry;
    private final Lattice grid;
    private final double blurMm;

    PixelSnap(Geometry geometry, double blurMm) {
        this.geometry = geometry;
        this.grid = Lattice.ofPixels(geometry);
        this.blurMm = blurMm;
    }

    /** A straight run along a row or column. */
    Optional<Figure> run(Figure line) {
        Box box = line.bounds();
        PixelBlock block = nearestBlock(box);
        Figure exact = Figure.block(geometry, block, line.contrastL());
        boolean upright = block.rows() > block.columns();
        Point off = exact.centre().minus(line.centre());
        boolean fits = Math.abs(line.contrastL()) >= MIN_CONTRAST_L
                && Math.abs(exact.widthMm() - line.widthMm()) < OFF_GRID_MM
                && Math.min(box.widthMm(), box.heightMm()) < exact.widthMm() + END_OFF_GRID_MM
                && Math.abs(exact.lengthMm() - line.lengthMm()) < END_OFF_GRID_MM
                && Math.abs(upright ? off.x() : off.y()) < OFF_GRID_MM
                && Math.abs(upright ? off.y() : off.x()) < END_OFF_GRID_MM;
        return fits ? Optional.of(exact) : Optional.empty();
    }

    /** Any cluster whose pixels explain the patch about as well as the freely fitted shape does. */
    Optional<Figure> cluster(Patch patch, SpotFit free, Figure figure, double level) {
        List<Point> pixels = litPixels(patch, figure);
        if (pixels.isEmpty() || pixels.size() > MAX_PIXELS || Math.abs(figure.contrastL()) < MIN_CONTRAST_L) {
            return Optional.empty();
        }
        if (Point.mean(pixels).distanceTo(figure.centre())
                > (pixels.size() < 3 ? PAIR_OFF_CENTRE_MM : CLUSTER_OFF_CENTRE_MM)) {
            return Optional.empty();
        }
        double[] steps = {0.001, 0.001};
        double[] shift = CurveFit.minimise(s -> match(patch, pixels, s, level).misses(), new double[2], steps, 0.01);
        Match match = match(patch, pixels, shift, level);

        double leeway = pixels.size() == 1 ? SINGLE_LEEWAY : LEEWAY;
        if (Math.max(Math.abs(shift[0]), Math.abs(shift[1])) > OFF_GRID_MM || match.cost() > leeway * free.cost()) {
            return Optional.empty();
        }
        return Optional.of(figureOf(geometry, pixels, Figure.contrastL(level, match.amplitude(), 1, 1, blurMm)));
    }

    /** The figure of the display pixels with these centres. */
    static Figure figureOf(Geometry geometry, List<Point> pixels, double contrastL) {
        Box pixel =
                new Box(-geometry.pitchXMm() / 2, -geometry.pitchYMm() / 2, geometry.pitchXMm(), geometry.pitchYMm());
        List<Point> corners = new ArrayList<>();
        pixels.forEach(centre -> Pose.corners(pixel).forEach(corner -> corners.add(centre.plus(corner))));
        PixelBlock block = new PixelSnap(geometry, 0).nearestBlock(Axes.bounds(corners));
        Figure whole = Figure.block(geometry, block, contrastL);
        if (pixels.size() == block.columns() * block.rows()) {
            return whole;
        }
        Figure slanted = Figure.ellipse(Axes.of(corners), contrastL);
        Figure tighter =
                slanted.lengthMm() * slanted.widthMm() <= 1.01 * whole.lengthMm() * whole.widthMm() ? slanted : whole;
        return new Figure(
                Point.mean(pixels),
                tighter.lengthMm(),
                tighter.widthMm(),
                contrastL,
                tighter.spine(),
                whole.bounds(),
                block);
    }

    private PixelBlock nearestBlock(Box box) {
        int column = (int) Math.max(0, Math.round(box.xMm() / geometry.pitchXMm()));
        int row = (int) Math.max(0, Math.round(box.yMm() / geometry.pitchYMm()));
        long columnEnd = Math.min(geometry.columns(), Math.round((box.xMm() + box.widthMm()) / geometry.pitchXMm()));
        long rowEnd = Math.min(geometry.rows(), Math.round((box.yMm() + box.heightMm()) / geometry.pitchYMm()));
        return new PixelBlock(column, row, (int) Math.max(1, columnEnd - column), (int) Math.max(1, rowEnd - row));
    }

    private List<Point> litPixels(Patch patch, Figure figure) {
        PixelBlock near = nearestBlock(figure.bounds().grownBy(geometry.pitchXMm() / 2));
        double sign = Math.signum(figure.contrastL());
        List<Point> centres = new ArrayList<>();
        double peak = 0;
        for (int row = near.row(); row < near.row() + near.rows(); row++) {
            for (int column = near.column(); column < near.column() + near.columns(); column++) {
                Point centre = new Point(grid.xMm(column), grid.yMm(row));
                centres.add(centre);
                peak = sign * patch.at(centre) > peak ? sign * patch.at(centre) : peak;
            }
        }
        double half = peak / 2;
        return centres.stream().filter(centre -> sign * patch.at(centre) > half).toList();
    }

    private Match match(Patch patch, List<Point> pixels, double[] shift, double level) {
        float[] shape = new float[patch.values().values().length];
        double reach = geometry.pitchXMm() / 2 + 4 * blurMm;
        for (int y = 0, at = 0; y < patch.values().height(); y++) {
            for (int x = 0; x < patch.values().width(); x++, at++) {
                Point mm = patch.axes().at(patch.alongMm(x), patch.acrossMm(y));
                for (Point pixel : pixels) {
                    double across = mm.x() - pixel.x() - shift[0];
                    double down = mm.y() - pixel.y() - shift[1];
                    if (Math.abs(across) < reach && Math.abs(down) < reach) {
                        shape[at] += (float) (Gaussian.bar(across, geometry.pitchXMm(), blurMm)
                                * Gaussian.bar(down, geometry.pitchYMm(), blurMm));
                    }
                }
            }
        }
        return Match.of(patch.values().values(), shape, level);
    }
}
