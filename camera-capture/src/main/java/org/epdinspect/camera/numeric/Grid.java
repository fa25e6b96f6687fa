package org.epdinspect.camera.numeric;

import org.epdinspect.camera.picture.Mats;
import org.epdinspect.rules.Internal;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A plane of numbers on the Java heap, row by row. Cell (0, 0) has its centre at (0, 0). */
public final class Grid {
    /** Gives the value of one cell. */
    @FunctionalInterface
    public interface Filler {
        double at(int x, int y);
    }

    private final int width;
    private final int height;
    private final float[] values;

    public Grid(int width, int height) {
        this.width = width;
        this.height = height;
        this.values = new float[width * height];
    }

    public static Grid of(int width, int height, Filler filler) {
        Grid grid = new Grid(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                grid.values[y * width + x] = (float) filler.at(x, y);
            }
        }
        return grid;
    }

    /** Copies a matrix of 32-bit floats. */
    public static Grid of(Mat floats) {
        Grid grid = new Grid(floats.cols(), floats.rows());
        floats.get(0, 0, grid.values);
        return grid;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The cells themselves, not a copy. */
    public float[] values() {
        return values;
    }

    public float at(int x, int y) {
        return values[y * width + x];
    }

    public void set(int x, int y, double value) {
        values[y * width + x] = (float) value;
    }

    /** The cell, or the nearest one if it lies outside. */
    public float nearest(int x, int y) {
        return at(Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y)));
    }

    /** Bilinear, and constant beyond the border. */
    public float sample(double x, double y) {
        double insideX = x > 0 ? (x < width - 1 ? x : width - 1) : 0;
        double insideY = y > 0 ? (y < height - 1 ? y : height - 1) : 0;
        int left = (int) insideX;
        int top = (int) insideY;
        float across = (float) (insideX - left);
        float down = (float) (insideY - top);
        int at = top * width + left;
        int right = left + 1 < width ? 1 : 0;
        int below = top + 1 < height ? at + width : at;
        float upper = values[at] + across * (values[at + right] - values[at]);
        float lower = values[below] + across * (values[below + right] - values[below]);
        return upper + down * (lower - upper);
    }

    @Internal
    public Grid copy() {
        Grid copy = new Grid(width, height);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    public Grid times(double factor) {
        return of(width, height, (x, y) -> at(x, y) * factor);
    }

    public Mat toMat(Mats mats) {
        Mat mat = mats.own(new Mat(height, width, CvType.CV_32F));
        mat.put(0, 0, values);
        return mat;
    }

    public Grid blurred(double sigmaCells) {
        try (Mats mats = new Mats()) {
            Mat blurred = mats.create();
            Imgproc.GaussianBlur(toMat(mats), blurred, new Size(), sigmaCells, sigmaCells, Core.BORDER_REFLECT);
            return of(blurred);
        }
    }

    /** The largest value within a square of this radius. */
    public Grid dilated(int radiusCells) {
        try (Mats mats = new Mats()) {
            Mat dilated = mats.create();
            int side = 2 * radiusCells + 1;
            Imgproc.dilate(toMat(mats), dilated, mats.own(Mat.ones(side, side, CvType.CV_8U)));
            return of(dilated);
        }
    }

    /** The means of whole squares of cells. */
    public Grid binned(int side) {
        Grid bins = new Grid(Math.max(1, width / side), Math.max(1, height / side));
        float share = 1f / (side * side);
        for (int y = 0; y < Math.min(height, bins.height * side); y++) {
            int row = y / side * bins.width;
            for (int bin = 0, at = y * width; bin < bins.width; bin++) {
                float sum = 0;
                for (int i = 0; i < Math.min(side, width); i++) {
                    sum += values[at++];
                }
                bins.values[row + bin] += sum * share;
            }
        }
        return bins;
    }

    /** The median of each square of five by five cells. A cell at the border counts no more than any other. */
    public Grid medianOfFive() {
        try (Mats mats = new Mats()) {
            Mat medians = mats.create();
            Mat padded = mats.create();
            Core.copyMakeBorder(toMat(mats), padded, 2, 2, 2, 2, Core.BORDER_REFLECT_101);
            Imgproc.medianBlur(padded, medians, 5);
            Grid all = of(medians);
            return of(width, height, (x, y) -> all.at(x + 2, y + 2));
        }
    }
}
