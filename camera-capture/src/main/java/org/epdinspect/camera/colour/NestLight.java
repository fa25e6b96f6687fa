package org.epdinspect.camera.colour;

import java.util.Optional;
import org.epdinspect.camera.light.ColourCells;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;

/**
 * How the nest around the module looked at calibration. The nest never changes, so it measures the lamp in every
 * picture, whatever the module is like.
 *
 * @param luma as a picture saved in grey would show it; NaN where the reference module or its cable lay
 */
public record NestLight(ColourCells colour, Grid luma) {
    /**
     * @param level as a multiple of the light at calibration
     * @param tilt how much more of it falls on one end of the module than on its middle
     */
    public record Lamp(Rgb level, double tilt) {}

    private static final int CELLS_PER_BIN = 5;

    /** The nest is read from this far outside the glass to the next. Lower lets the module's own light count as the lamp's. */
    private static final double CLEARANCE_MM = 1.3;

    private static final double REACH_MM = 12;

    /** With fewer cells of nest in view the lamp is not known. Higher refuses a tight view. */
    private static final int MIN_CELLS = 25;

    private static final double USUAL_GAMMA = 2.2;

    /** What rounding leaves in the nest's mean, in code values, and next in its colour. Higher corrects small changes less. */
    private static final double LUMA_ERROR_CODES = 0.08;

    private static final double CHROMA_ERROR_CODES = 0.3;

    /** A lamp's usual change as a share, and next that of its colour. Higher corrects small changes more. */
    private static final double USUAL_LUMA_CHANGE = 0.007;

    private static final double USUAL_CAST_CHANGE = 0.003;

    /** A cell that differs by more than this share is covered, and tells no tilt. Higher lets a tab count as one. */
    private static final double MAX_OFF_PLANE = 0.3;

    /** This much of the long sides is left out at the cable's end. */
    private static final double CABLE_END_MM = 5;

    /** The terms of a plane, after its level. */
    private static final int SLOPE_X = 1;

    private static final int SLOPE_Y = 2;

    public static NestLight of(Exposure picture, Pose pose, Box outline) {
        ColourCells colour = picture.colour().binned(CELLS_PER_BIN);
        return new NestLight(colour, Grid.of(colour.width(), colour.height(), (x, y) -> {
            Point centre = colour.centre(x, y);
            if (!isNest(outline, pose.toModule(centre))) {
                return Double.NaN;
            }
            Samples cell = new Samples();
            for (int down = -colour.cellPx() / 2; down < colour.cellPx() / 2; down += 2) {
                for (int across = -colour.cellPx() / 2; across < colour.cellPx() / 2; across += 2) {
                    cell.add(picture.luma(centre.plus(new Point(across + 0.5, down + 0.5))));
                }
            }
            return cell.mean();
        }));
    }

    /** Empty if too little of the nest is free in both pictures. */
    public Optional<Lamp> lamp(Exposure picture, Pose pose, Box outline) {
        Samples[] ratios = {new Samples(), new Samples(), new Samples()};
        Samples codes = new Samples();
        Grid lumaRatios = new Grid(colour.width(), colour.height());
        for (int y = 0; y < colour.height(); y++) {
            for (int x = 0; x < colour.width(); x++) {
                if (!Float.isNaN(luma.at(x, y)) && isNest(outline, pose.toModule(colour.centre(x, y)))) {
                    Rgb then = picture.isGrey() ? Rgb.ONE.times(luma.at(x, y)) : colour.at(x, y);
                    Rgb ratio = picture.colour().meanOfBin(x, y, CELLS_PER_BIN).over(then);
                    for (int channel = 0; channel < ratios.length; channel++) {
                        ratios[channel].add(ratio.channel(channel));
                    }
                    lumaRatios.set(x, y, ratio.luma());
                    codes.add(picture.code(colour.centre(x, y)));
                }
            }
        }
        if (ratios[0].size() < MIN_CELLS) {
            return Optional.empty();
        }
        Rgb level = new Rgb(ratios[0].robustMean(), ratios[1].robustMean(), ratios[2].robustMean());
        double perCode = USUAL_GAMMA / Math.max(1, codes.median());
        return Optional.of(new Lamp(beyondRounding(level, perCode), tilt(lumaRatios, level.luma(), pose, outline)));
    }

    /** The light near one pixel, as a multiple of that at calibration; NaN where no nest was seen then. */
    @Internal
    public double levelAt(Exposure picture, Point pixel) {
        int x = (int) Math.round(colour.toCell(pixel.x()));
        int y = (int) Math.round(colour.toCell(pixel.y()));
        if (x < 0 || y < 0 || x >= colour.width() || y >= colour.height() || Float.isNaN(luma.at(x, y))) {
            return Double.NaN;
        }
        double then = picture.isGrey() ? luma.at(x, y) : colour.at(x, y).luma();
        return picture.colour().meanOfBin(x, y, CELLS_PER_BIN).luma() / then;
    }

    /** On a dark nest, the rounding of 8-bit values is larger than a lamp's usual change, above all in colour. */
    private static Rgb beyondRounding(Rgb level, double perCode) {
        double luma = 1 + discounted(level.luma() - 1, LUMA_ERROR_CODES * perCode, USUAL_LUMA_CHANGE);
        Rgb cast = level.times(1 / level.luma()).minus(Rgb.ONE);
        double size = Math.sqrt(cast.dot(cast)) + 1e-9;
        double kept = discounted(size, CHROMA_ERROR_CODES * perCode, USUAL_CAST_CHANGE) / size;
        return Rgb.ONE.plus(cast.times(kept)).times(luma);
    }

    /** Weighs a small reading by its error against the usual change; a large one is real, whatever the error. */
    private static double discounted(double reading, double error, double usual) {
        double doubt = error * error / (error * error + usual * usual);
        return reading - Math.copySign(Math.min(Math.abs(reading) * doubt, 2 * error), reading);
    }

    private double tilt(Grid ratios, double level, Pose pose, Box outline) {
        Point middle = pose.toPixel(Pose.middle(outline));
        double armPx = outline.heightMm() / 2 / pose.mmPerPx(outline);
        LinearFit plane = new LinearFit(3);
        for (int y = 0; y < ratios.height(); y++) {
            for (int x = 0; x < ratios.width(); x++) {
                double off = ratios.at(x, y) / level - 1;
                Point place = colour.centre(x, y).minus(middle).times(1 / armPx);
                if (Math.abs(off) < MAX_OFF_PLANE) {
                    plane.add(new double[] {1, place.x(), place.y()}, off, 1);
                }
            }
        }
        plane.restrain(SLOPE_X, 1);
        plane.restrain(SLOPE_Y, 1);
        double[] found = plane.solve();
        return Math.hypot(found[SLOPE_X], found[SLOPE_Y]);
    }

    /** Near the module, and not beyond its last row, where the cable and the tab are. */
    private static boolean isNest(Box outline, Point mm) {
        return !outline.grownBy(CLEARANCE_MM).contains(mm.x(), mm.y())
                && outline.grownBy(REACH_MM).contains(mm.x(), mm.y())
                && mm.y() < outline.yMm() + outline.heightMm() - CABLE_END_MM;
    }
}
