package org.epdinspect.camera.light;

/**
 * A camera's code values as linear light: sRGB's curve raised to a power and bent by a polynomial. This spans pure
 * gammas, Rec. 709 and mild contrast curves.
 *
 * @param straight it starts from a straight line in place of sRGB's curve, whose toe no power can undo
 */
public record ToneCurve(double power, double tilt, double bow, boolean straight) {
    public static final ToneCurve SRGB = new ToneCurve(1, 0, 0);

    public ToneCurve(double power, double tilt, double bow) {
        this(power, tilt, bow, false);
    }

    public double linear(double code) {
        double v = Math.max(code, 0.25) / 255;
        double srgb = v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4);
        double u = v - 0.5;
        return Math.pow(straight ? v : srgb, power) * Math.exp(u * (tilt + u * bow));
    }

    /** The exponent of the pure gamma that joins two code values. */
    public double gammaBetween(double darkCode, double lightCode) {
        return Math.log(linear(lightCode) / linear(darkCode)) / Math.log(lightCode / darkCode);
    }

    /** Never falls, even where the polynomial is extrapolated. */
    float[] table() {
        float[] table = new float[256];
        for (int code = 0; code < table.length; code++) {
            table[code] = (float) linear(code);
        }
        for (int code = 129; code < table.length; code++) {
            table[code] = Math.max(table[code], table[code - 1]);
        }
        for (int code = 127; code >= 0; code--) {
            table[code] = Math.min(table[code], table[code + 1]);
        }
        return table;
    }
}
