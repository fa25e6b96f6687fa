package org.epdinspect.camera.colour;

import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.rules.measurement.Lab;

/** CIE tristimulus values, each as a share of the white point's. */
public record Xyz(double x, double y, double z) {
    static Xyz of(Lab lab) {
        return new Xyz(
                Lightness.luminance(lab.l() + 116 * lab.a() / 500),
                Lightness.luminance(lab.l()),
                Lightness.luminance(lab.l() - 116 * lab.b() / 200));
    }

    /** With the primaries of sRGB. */
    static Xyz of(Rgb rgb) {
        return new Xyz(
                0.4339 * rgb.red() + 0.3762 * rgb.green() + 0.1899 * rgb.blue(),
                0.2126 * rgb.red() + 0.7152 * rgb.green() + 0.0722 * rgb.blue(),
                0.0177 * rgb.red() + 0.1095 * rgb.green() + 0.8728 * rgb.blue());
    }

    Xyz plus(Xyz other, double factor) {
        return new Xyz(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Lab lab() {
        double l = Lightness.of(y);
        return new Lab(l, (Lightness.of(x) - l) * 500 / 116, (l - Lightness.of(z)) * 200 / 116);
    }
}
