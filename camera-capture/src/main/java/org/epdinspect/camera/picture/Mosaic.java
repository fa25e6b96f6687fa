package org.epdinspect.camera.picture;

import java.util.Arrays;
import org.opencv.core.Mat;

/** Tells a colour sensor's raw values, saved as a grey picture, by the Bayer filter's period of two pixels. */
final class Mosaic {
    private static final int SAMPLED_ROW_PAIRS = 48;

    /** How far the means of the four sites differ, as a share. Raising it lets a faint mosaic be measured as lines. */
    private static final double MOSAIC_SPREAD = 0.02;

    private Mosaic() {}

    static boolean isIn(Mat bgr) {
        double[] sums = new double[4];
        byte[] row = new byte[3 * ((bgr.cols() - 1) | 1)];
        int step = Math.max(1, bgr.rows() / 2 / SAMPLED_ROW_PAIRS) * 2;
        // An odd number of rows and of columns, the outer ones at half weight, so that a gradient favours no site.
        for (int top = 0; top + 2 < bgr.rows(); top += step) {
            for (int y = top; y <= top + 2; y++) {
                bgr.get(y, 0, row);
                for (int at = 0; at < row.length; at += 3) {
                    if (row[at] != row[at + 1] || row[at] != row[at + 2]) {
                        return false;
                    }
                    sums[y % 2 * 2 + at / 3 % 2] +=
                            (row[at] & 0xFF) * (y % 2 == 0 ? 0.5 : 1) * (at == 0 || at == row.length - 3 ? 0.5 : 1);
                }
            }
        }
        var sites = Arrays.stream(sums).summaryStatistics();
        return sites.getMax() - sites.getMin() > MOSAIC_SPREAD * sites.getAverage();
    }
}
