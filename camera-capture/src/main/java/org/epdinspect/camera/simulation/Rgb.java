package org.epdinspect.camera.simulation;

import org.epdinspect.rules.measurement.Lab;

/** Reflectance in the three linear sRGB primaries. */
record Rgb(float red, float green, float blue) {
    /** CIELAB under D65. */
    static Rgb of(Lab lab) {
        double fy = (lab.l() + 16) / 116;
        double x = 0.95047 * expand(fy + lab.a() / 500);
        double y = expand(fy);
        double z = 1.08883 * expand(fy - lab.b() / 200);
        return new Rgb(
                (float) (3.2404542 * x - 1.5371385 * y - 0.4985314 * z),
                (float) (-0.9692660 * x + 1.8760108 * y + 0.0415560 * z),
                (float) (0.0556434 * x - 0.2040259 * y + 1.0572252 * z));
    }

    /** What a sensor sees whose colour filters each pass this share of both other primaries. */
    Rgb leaking(float share) {
        float sum = share * (red + green + blue);
        float own = 1 - 3 * share;
        return new Rgb(own * red + sum, own * green + sum, own * blue + sum);
    }

    float channel(int index) {
        return index == 0 ? red : index == 1 ? green : blue;
    }

    private static double expand(double f) {
        return f > 6.0 / 29 ? f * f * f : (116 * f - 16) * 27 / 24389;
    }
}
