package org.epdinspect.camera.flaw;

import org.epdinspect.camera.numeric.CurveFit;

/**
 * The best scaling of a unit shape to measured deviations: {@code offset + amplitude × shape}.
 *
 * @param misses zero where the measurement is NaN
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a fit makes thousands.
record Match(double amplitude, double offset, double[] misses) {
    /** No flaw reflects less than nothing, or more than a perfect white. */
    static Match of(float[] measured, float[] shape, double level) {
        double count = 0;
        double shapes = 0;
        double squares = 0;
        double values = 0;
        double products = 0;
        for (int i = 0; i < measured.length; i++) {
            if (!Float.isNaN(measured[i])) {
                count++;
                shapes += shape[i];
                squares += shape[i] * shape[i];
                values += measured[i];
                products += shape[i] * measured[i];
            }
        }
        double free = (count * products - shapes * values) / (count * squares - shapes * shapes + 1e-9);
        double amplitude = Math.max(-level, Math.min(Math.max(1, 2 * level), free));
        double offset = (values - amplitude * shapes) / Math.max(1, count);
        double[] misses = new double[measured.length];
        for (int i = 0; i < measured.length; i++) {
            misses[i] = Float.isNaN(measured[i]) ? 0 : offset + amplitude * shape[i] - measured[i];
        }
        return new Match(amplitude, offset, misses);
    }

    /** The amplitude as far as it also stands out from the wider ground, which the foot of a ghosting step does not. */
    double standOut() {
        return offset * amplitude < 0
                ? Math.copySign(Math.max(1e-6, Math.abs(amplitude) - Math.abs(offset)), amplitude)
                : amplitude;
    }

    double cost() {
        return CurveFit.sumOfSquares(misses);
    }
}
