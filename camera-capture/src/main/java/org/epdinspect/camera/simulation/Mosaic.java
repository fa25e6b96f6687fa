package org.epdinspect.camera.simulation;

import org.epdinspect.camera.picture.Mats;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The blurred reflectance that each sensor pixel sees through its RGGB colour filter, before light and noise. */
final class Mosaic {
    /** The stored value of a perfect white. Glare may be four times as bright. */
    static final float WHITE = 16_000;

    /** Rows that are blurred at a time: few enough to stay in the processor's cache. */
    private static final int BAND_ROWS = 96;

    private final Lens lens;
    private final char[] values;

    Mosaic(Lens lens) {
        this(lens, new char[lens.sensor().area()]);
    }

    private Mosaic(Lens lens, char[] values) {
        this.lens = lens;
        this.values = values;
    }

    static int channelAt(int x, int y) {
        return (x & 1) + (y & 1);
    }

    /** Row by row. Not copied. */
    char[] values() {
        return values;
    }

    Mosaic copy() {
        return new Mosaic(lens, values.clone());
    }

    /** Blurs the canvas and takes it over, except for the rim whose blur would need pixels from beyond it. */
    void expose(Canvas canvas) {
        int halo = canvas.projection().lens().haloPixels();
        Region from = canvas.region();
        Region inner = from.grownBy(-halo).within(lens.sensor());
        if (inner.area() == 0) {
            return;
        }
        int stride = 3 * from.width();
        float[] band = new float[(BAND_ROWS + 2 * halo) * stride];
        try (Mats mats = new Mats()) {
            Mat sharp = mats.own(Mat.zeros(BAND_ROWS + 2 * halo, from.width(), CvType.CV_32FC3));
            Mat blurred = mats.create();
            Size kernel = new Size(2 * halo + 1, 2 * halo + 1);
            for (int top = inner.top(); top < inner.bottom(); top += BAND_ROWS) {
                int rows = Math.min(BAND_ROWS, inner.bottom() - top);
                System.arraycopy(canvas.rgb(), (top - halo - from.top()) * stride, band, 0, (rows + 2 * halo) * stride);
                sharp.put(0, 0, band);
                Imgproc.GaussianBlur(
                        sharp, blurred, kernel, canvas.projection().lens().blurPixels());
                blurred.get(0, 0, band);
                for (int row = 0; row < rows; row++) {
                    filterRow(band, (row + halo) * stride - 3 * from.left(), top + row, inner);
                }
            }
        }
    }

    double meanReflectance() {
        long sum = 0;
        int count = 0;
        for (int i = 0; i < values.length; i += 101) {
            sum += values[i];
            count++;
        }
        return sum / (double) count / WHITE;
    }

    private void filterRow(float[] band, int offset, int y, Region inner) {
        int start = y * lens.width();
        for (int x = inner.left(); x < inner.right(); x++) {
            int value = (int) (band[offset + 3 * x + channelAt(x, y)] * WHITE + 0.5f);
            values[start + x] = (char) Math.max(0, Math.min(Character.MAX_VALUE, value));
        }
    }
}
