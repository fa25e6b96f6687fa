package org.epdinspect.camera.light;

/** CIE L* and luminance, where a perfect white has luminance 1. */
public final class Lightness {
    private static final double KNEE = 216.0 / 24389;
    private static final double TOE_SLOPE = 24389.0 / 27;
    private static final int TABLE_STEPS = 4096;
    private static final float[] TABLE = table();

    private Lightness() {}

    public static double of(double luminance) {
        double position = luminance * TABLE_STEPS;
        if (!(position > 0 && position < TABLE_STEPS)) {
            return exact(luminance);
        }
        int index = (int) position;
        return TABLE[index] + (position - index) * (TABLE[index + 1] - TABLE[index]);
    }

    public static double luminance(double lightness) {
        double root = (lightness + 16) / 116;
        return lightness > 8 ? root * root * root : lightness / TOE_SLOPE;
    }

    private static double exact(double luminance) {
        return luminance > KNEE ? 116 * Math.cbrt(luminance) - 16 : TOE_SLOPE * luminance;
    }

    private static float[] table() {
        float[] table = new float[TABLE_STEPS + 1];
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) exact((double) i / TABLE_STEPS);
        }
        return table;
    }
}
