package org.epdinspect.camera.light;

import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A picture's colour at half its resolution, which is all that JPEG and the Bayer filter keep of it. */
final class FineColour {
    private final int width;
    private final int height;
    private final byte[] bgr;
    private final float[] table;

    FineColour(Mat picture, float[] table) {
        this.width = picture.cols() / 2;
        this.height = picture.rows() / 2;
        this.bgr = new byte[3 * width * height];
        this.table = table;
        try (Mats mats = new Mats()) {
            Mat half = mats.create();
            Mat even = mats.own(picture.submat(0, 2 * height, 0, 2 * width));
            Imgproc.resize(even, half, new Size(width, height), 0, 0, Imgproc.INTER_AREA);
            half.get(0, 0, bgr);
        }
    }

    /** In linear light, at a pixel of the whole picture. Bilinear, and constant beyond the border. */
    Rgb at(Point pixel) {
        float x = inside((float) pixel.x() / 2 - 0.25f, width);
        float y = inside((float) pixel.y() / 2 - 0.25f, height);
        int left = (int) x;
        int top = (int) y;
        int at = 3 * (top * width + left);
        return new Rgb(
                mixed(at + 2, x - left, y - top), mixed(at + 1, x - left, y - top), mixed(at, x - left, y - top));
    }

    private static float inside(float place, int size) {
        return place > 0 ? (place < size - 1.01f ? place : size - 1.01f) : 0;
    }

    private float mixed(int at, float across, float down) {
        float upper = table[bgr[at] & 0xFF];
        float lower = table[bgr[at + 3 * width] & 0xFF];
        upper += across * (table[bgr[at + 3] & 0xFF] - upper);
        lower += across * (table[bgr[at + 3 * width + 3] & 0xFF] - lower);
        return upper + down * (lower - upper);
    }
}
