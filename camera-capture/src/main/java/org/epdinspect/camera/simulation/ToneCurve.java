package org.epdinspect.camera.simulation;

/** How a camera turns linear light into pixel values. */
enum ToneCurve {
    SRGB,
    GAMMA_2_2,
    GAMMA_1_8,
    REC_709,
    /** sRGB with the added contrast of a consumer camera. */
    S_CURVE;

    static final int LEVELS = 16_384;

    /** The 8-bit value of each linear level. */
    byte[] table() {
        byte[] table = new byte[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            table[level] = (byte) Math.round(255 * apply(level / (LEVELS - 1.0)));
        }
        return table;
    }

    private double apply(double light) {
        return switch (this) {
            case SRGB -> light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
            case GAMMA_2_2 -> Math.pow(light, 1 / 2.2);
            case GAMMA_1_8 -> Math.pow(light, 1 / 1.8);
            case REC_709 -> light < 0.018 ? 4.5 * light : 1.099 * Math.pow(light, 0.45) - 0.099;
            case S_CURVE -> {
                double value = SRGB.apply(light);
                yield 0.75 * value + 0.25 * value * value * (3 - 2 * value);
            }
        };
    }
}
