package org.epdinspect.camera.simulation;

import org.epdinspect.camera.picture.Mats;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Random numbers made once, since drawing them for each pixel would take longer than all the rest. */
final class Textures {
    static final int SIDE = 512;

    /** Independent, normally distributed values of deviation 1. */
    static final float[] NOISE = noise();

    /** A seamless tile of deviation 1: single ink capsules, and a mottle a few capsules wide. */
    private static final float[] GRAIN = grain();

    private Textures() {}

    static float grainCell(int x, int y) {
        return GRAIN[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))];
    }

    /** Interpolates between cells. The coordinates must not be negative. */
    static float grainAt(float x, float y) {
        int left = (int) x;
        int top = (int) y;
        float across = x - left;
        float upper = grainCell(left, top) * (1 - across) + grainCell(left + 1, top) * across;
        float lower = grainCell(left, top + 1) * (1 - across) + grainCell(left + 1, top + 1) * across;
        return upper + (lower - upper) * (y - top);
    }

    private static float[] noise() {
        Dice dice = new Dice("noise", 0);
        float[] values = new float[SIDE * SIDE];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) dice.gaussian();
        }
        return values;
    }

    private static float[] grain() {
        try (Mats mats = new Mats()) {
            Mat tile = mats.own(new Mat(SIDE, SIDE, CvType.CV_32F));
            tile.put(0, 0, NOISE);
            int margin = 16;
            Mat wrapped = mats.create();
            Core.copyMakeBorder(tile, wrapped, margin, margin, margin, margin, Core.BORDER_WRAP);
            Mat mottle = mats.create();
            Imgproc.GaussianBlur(wrapped, mottle, new Size(), 2.5);
            Core.scaleAdd(mats.own(mottle.submat(margin, margin + SIDE, margin, margin + SIDE)), 1.5, tile, tile);
            MatOfDouble mean = mats.own(new MatOfDouble());
            MatOfDouble deviation = mats.own(new MatOfDouble());
            Core.meanStdDev(tile, mean, deviation);
            double scale = 1 / deviation.toArray()[0];
            tile.convertTo(tile, CvType.CV_32F, scale, -mean.toArray()[0] * scale);
            float[] values = new float[SIDE * SIDE];
            tile.get(0, 0, values);
            return values;
        }
    }
}
