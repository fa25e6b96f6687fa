package org.epdinspect.camera.picture;

import java.awt.color.CMMException;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** An embedded RGB profile other than sRGB, such as Display P3 or Adobe RGB: a tone curve a channel, and a matrix. */
final class ColourSpace {
    /** The profile cannot be read, or is not made of curves and a matrix. */
    static final class Unusable extends Exception {
        private static final long serialVersionUID = 1L;
    }

    /** From the profiles' XYZ under D50 to linear sRGB. */
    private static final double[][] TO_SRGB = {
        {3.1338561, -1.6168667, -0.4906146}, {-0.9787684, 1.9161415, 0.0334540}, {0.0719453, -0.2289914, 1.4052427}
    };

    /** In linear light. Makers' sRGB profiles differ by less, and Display P3 differs by 0.2. */
    private static final double SAME = 0.012;

    private static final int STEPS = 255;
    private static final int FINE = 1 << 14;
    private static final int COLOUR_MODEL_AT = 16;
    private static final int RGB = 0x52474220;
    private static final int[] ENCODED = IntStream.rangeClosed(0, FINE)
            .map(i -> (int) Math.round(0xFFFF * encoded((double) i / FINE)))
            .toArray();

    /** All pictures of a station have the same profile. */
    private static final AtomicReference<ColourSpace> LAST = new AtomicReference<>();

    private final ByteBuffer source;
    private final double[][] curves = new double[3][STEPS + 2];
    private final double[][] primaries = new double[3][];
    private final boolean srgb;

    private ColourSpace(ByteBuffer source) throws Unusable {
        byte[] data = new byte[source.remaining()];
        source.duplicate().get(data);
        this.source = ByteBuffer.wrap(data);
        ICC_ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(data));
        double furthest = 0;
        for (int channel = 0; channel < 3; channel++) {
            primaries[channel] = light(space, channel, 1);
            for (int step = 0; step <= STEPS; step++) {
                double[] light = light(space, channel, (float) step / STEPS);
                curves[channel][step] = light[channel] / primaries[channel][channel];
                furthest = Math.max(furthest, Math.abs(light[channel] - linear((double) step / STEPS)));
            }
            furthest = Math.max(
                    furthest,
                    Math.max(
                            Math.abs(primaries[channel][(channel + 1) % 3]),
                            Math.abs(primaries[channel][(channel + 2) % 3])));
        }
        srgb = furthest < SAME;
        double[] mixed = light(space, new float[] {0.6f, 0.4f, 0.2f});
        for (int i = 0; i < 3; i++) {
            if (!(Math.abs(mixed[i] - mix(i, curve(0, 0.6), curve(1, 0.4), curve(2, 0.2))) < SAME)) {
                throw new Unusable();
            }
        }
    }

    /** Empty for no profile, sRGB, or a grey profile, whose tone curve the calibration finds. */
    static Optional<ColourSpace> of(ByteBuffer profile) throws Unusable {
        if (profile.remaining() < COLOUR_MODEL_AT + 4 || profile.slice().getInt(COLOUR_MODEL_AT) != RGB) {
            return Optional.empty();
        }
        ColourSpace space = LAST.get();
        if (space == null || !space.source.equals(profile)) {
            try {
                space = new ColourSpace(profile);
            } catch (IllegalArgumentException | CMMException e) {
                throw new Unusable();
            }
            LAST.set(space);
        }
        return space.srgb ? Optional.empty() : Optional.of(space);
    }

    /** Converts a row of 16-bit B, G, R values in place. A colour beyond sRGB is clipped; no ink is. */
    void toSrgb(int[] row) {
        for (int at = 0; at < row.length; at += 3) {
            double red = curve(0, row[at + 2] / 65535.0);
            double green = curve(1, row[at + 1] / 65535.0);
            double blue = curve(2, row[at] / 65535.0);
            for (int i = 0; i < 3; i++) {
                row[at + 2 - i] = ENCODED[Math.max(0, Math.min(FINE, (int) (mix(i, red, green, blue) * FINE + 0.5)))];
            }
        }
    }

    private double mix(int channel, double red, double green, double blue) {
        return primaries[0][channel] * red + primaries[1][channel] * green + primaries[2][channel] * blue;
    }

    private double curve(int channel, double value) {
        int step = (int) (value * STEPS);
        double[] curve = curves[channel];
        return curve[step] + (curve[step + 1] - curve[step]) * (value * STEPS - step);
    }

    private static double[] light(ICC_ColorSpace space, int channel, float value) {
        float[] colour = new float[3];
        colour[channel] = value;
        return light(space, colour);
    }

    /** As linear sRGB, with the profile's black taken as no light. */
    private static double[] light(ICC_ColorSpace space, float[] colour) {
        float[] xyz = space.toCIEXYZ(colour);
        float[] black = space.toCIEXYZ(new float[3]);
        double[] light = new double[3];
        for (int i = 0; i < 9; i++) {
            light[i / 3] += TO_SRGB[i / 3][i % 3] * (xyz[i % 3] - black[i % 3]);
        }
        return light;
    }

    private static double linear(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static double encoded(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }
}
