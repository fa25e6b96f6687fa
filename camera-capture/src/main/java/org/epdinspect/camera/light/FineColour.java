package org.epdinspect.camera.light;

import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The colour of a part of a picture, at half its resolution, which is all that JPEG and the Bayer filter keep of it. */
final class FineColour {
    /** The side of a square that blurs as much as the Bayer filter, JPEG and halving do together. */
    static final double BLUR_SIDE_PX = 4.5;

    private final int firstX;
    private final int firstY;
    private final int width;
    private final int height;
    private final byte[] bgr;
    private final float[] table;

    FineColour(Mat picture, List<Point> spanned, float[] table) {
        var xs = spanned.stream()
                .mapToInt(pixel -> Math.max(0, Math.min(picture.cols(), (int) pixel.x())) / 2)
                .summaryStatistics();
        var ys = spanned.stream()
                .mapToInt(pixel -> Math.max(0, Math.min(picture.rows(), (int) pixel.y())) / 2)
                .summaryStatistics();
        this.firstX = xs.getMin();
        this.firstY = ys.getMin();
        this.width = xs.getMax() - firstX;
        this.height = ys.getMax() - firstY;
        this.bgr = new byte[3 * width * height];
        this.table = table;
        try (Mats mats = new Mats()) {
            Mat half = mats.create();
            Mat even = mats.own(picture.submat(2 * firstY, 2 * ys.getMax(), 2 * firstX, 2 * xs.getMax()));
            Imgproc.resize(even, half, new Size(width, height), 0, 0, Imgproc.INTER_AREA);
            half.get(0, 0, bgr);
        }
    }

    /** In linear light, at a pixel of the whole picture. Bilinear, and constant beyond the border. */
    Rgb at(Point pixel) {
        float x = inside((float) pixel.x() / 2 - 0.25f - firstX, width);
        float y = inside((float) pixel.y() / 2 - 0.25f - firstY, height);
        int left = (int) x;
        int top = (int) y;
        int at = 3 * (top * width + left);
        return new Rgb(
                mixed(at + 2, x - left, y - top), mixed(at + 1, x - left, y - top), mixed(at, x - left, y - top));
    }

    /** The same for a run of pixels, as a multiple of the lamp's light: red, green and blue of each. */
    void along(Point first, Point step, Rgb lamp, float[] into) {
        float perRed = (float) (1 / lamp.red());
        float perGreen = (float) (1 / lamp.green());
        float perBlue = (float) (1 / lamp.blue());
        float runX = (float) first.x() / 2 - 0.25f - firstX;
        float runY = (float) first.y() / 2 - 0.25f - firstY;
        for (int i = 0; i < into.length; i += 3, runX += (float) step.x() / 2, runY += (float) step.y() / 2) {
            float x = inside(runX, width);
            float y = inside(runY, height);
            int left = (int) x;
            int top = (int) y;
            int at = 3 * (top * width + left);
            into[i] = perRed * mixed(at + 2, x - left, y - top);
            into[i + 1] = perGreen * mixed(at + 1, x - left, y - top);
            into[i + 2] = perBlue * mixed(at, x - left, y - top);
        }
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
