package org.epdinspect.camera.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.Internal;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * The brightest large part of the middle of a photo, in linear light from 0 to 1. That is the white ink of a module that
 * shows white or bars, and the paper of a checkerboard or a grey card.
 */
@Internal
public record WhitePatch(double red, double green, double blue) {
    private static final int CELLS = 32;

    /** The cells between these ranks count. Those above may be glints, and one white bar fills a quarter. */
    private static final double FROM_RANK = 0.85;

    private static final double TO_RANK = 0.97;
    private static final double DARKEST = 1e-4;

    public static WhitePatch of(Photo photo) {
        List<WhitePatch> cells = new ArrayList<>();
        try (Mats mats = new Mats()) {
            Mat picture = Photos.decodeReduced(photo, 2, mats);
            Mat middle = mats.own(picture.submat(
                    new Rect(picture.cols() / 4, picture.rows() / 4, picture.cols() / 2, picture.rows() / 2)));
            Mat small = mats.create();
            Imgproc.resize(middle, small, new Size(CELLS, CELLS), 0, 0, Imgproc.INTER_AREA);
            for (int cell = 0; cell < CELLS * CELLS; cell++) {
                double[] bgr = small.get(cell / CELLS, cell % CELLS);
                cells.add(new WhitePatch(linear(bgr[2] / 255), linear(bgr[1] / 255), linear(bgr[0] / 255)));
            }
        }
        cells.sort(Comparator.comparingDouble(WhitePatch::green));
        List<WhitePatch> bright = cells.subList((int) (FROM_RANK * cells.size()), (int) (TO_RANK * cells.size()));
        return new WhitePatch(
                mean(bright, WhitePatch::red), mean(bright, WhitePatch::green), mean(bright, WhitePatch::blue));
    }

    public double redToGreen() {
        return red / green;
    }

    public double blueToGreen() {
        return blue / green;
    }

    /** The larger of the factors by which red and blue differ from green; 1 for a neutral white. */
    public double cast() {
        return Math.exp(Math.max(Math.abs(Math.log(redToGreen())), Math.abs(Math.log(blueToGreen()))));
    }

    double brightest() {
        return Math.max(green, Math.max(red, blue));
    }

    /** Undoes sRGB's curve, on values from 0 to 1. */
    static double linear(double code) {
        return code <= 0.04045 ? code / 12.92 : Math.pow((code + 0.055) / 1.055, 2.4);
    }

    private static double mean(List<WhitePatch> cells, ToDoubleFunction<WhitePatch> channel) {
        return Math.max(DARKEST, cells.stream().mapToDouble(channel).average().orElseThrow());
    }
}
