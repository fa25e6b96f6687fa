package org.epdinspect.camera.picture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** Brings a decoded picture of any depth and RGB colour space to 8-bit sRGB. */
final class EightBits {
    private static final int FULL = 0xFFFF;
    private static final int PER_CODE = 257;

    /** Machine-vision cameras put their 10, 12 or 14 bits into the low end of 16. */
    private static final int[] FULL_SCALES = {0xFF, 0x3FF, 0xFFF, 0x3FFF};

    /** A float picture reaches a little over 1 in highlights; one that reaches further holds code values. */
    private static final double FLOAT_HEADROOM = 8;

    /**
     * An ordered dither, in sixteenths of a code. In a linear picture black ink lies at about code 5, where plain
     * rounding would shift its mean by more than the ghosting that is to be measured.
     */
    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private EightBits() {}

    static Mat of(Mat picture, boolean inverted, @Nullable ColourSpace space, Mats mats) {
        if (picture.depth() == CvType.CV_8U && space == null) {
            return picture;
        }
        Mat result = mats.own(new Mat(picture.size(), CvType.CV_8UC3));
        double scale = FULL / fullScale(picture);
        short[] samples = new short[3 * picture.cols()];
        int[] row = new int[samples.length];
        byte[] codes = new byte[samples.length];
        for (int y = 0; y < picture.rows(); y++) {
            try (Mats scratch = new Mats()) {
                Mat deep = scratch.create();
                scratch.own(picture.row(y))
                        .convertTo(deep, CvType.CV_16U, inverted ? -scale : scale, inverted ? FULL : 0);
                deep.get(0, 0, samples);
            }
            Arrays.setAll(row, i -> samples[i] & FULL);
            if (space != null) {
                space.toSrgb(row);
            }
            for (int i = 0; i < row.length; i++) {
                codes[i] = (byte) ((row[i] + 8 + 16 * DITHER[y % 4 * 4 + i / 3 % 4]) / PER_CODE);
            }
            result.put(y, 0, codes);
        }
        picture.release();
        return result;
    }

    private static double fullScale(Mat picture) {
        if (picture.depth() == CvType.CV_8U) {
            return 0xFF;
        }
        double highest = Core.norm(picture, Core.NORM_INF);
        if (picture.depth() != CvType.CV_16U && highest < FLOAT_HEADROOM) {
            return 1;
        }
        return Arrays.stream(FULL_SCALES)
                .filter(scale -> highest <= scale)
                .findFirst()
                .orElse(FULL);
    }
}
