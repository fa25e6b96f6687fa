package org.epdinspect.camera.numeric;

/** What a Gaussian blur makes of a step and of a bar. */
public final class Gaussian {
    private static final double REACH = 4;
    private static final int STEPS_PER_SIGMA = 128;
    private static final double[] CUMULATIVE = cumulative();

    private Gaussian() {}

    /** The blurred unit step, this many sigmas past its edge. */
    public static double step(double sigmas) {
        if (!(sigmas > -REACH)) {
            return 0;
        }
        if (sigmas >= REACH) {
            return 1;
        }
        double position = (sigmas + REACH) * STEPS_PER_SIGMA;
        int index = (int) position;
        return CUMULATIVE[index] + (position - index) * (CUMULATIVE[index + 1] - CUMULATIVE[index]);
    }

    /** The blurred unit bar of this width, at a distance from its middle. */
    public static double bar(double distance, double width, double sigma) {
        return step((distance + width / 2) / sigma) - step((distance - width / 2) / sigma);
    }

    private static double[] cumulative() {
        int steps = (int) (2 * REACH * STEPS_PER_SIGMA);
        double[] sums = new double[steps + 2];
        for (int i = 1; i < sums.length; i++) {
            double middle = (i - 0.5) / STEPS_PER_SIGMA - REACH;
            sums[i] = sums[i - 1] + Math.exp(-middle * middle / 2);
        }
        double total = sums[steps];
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= total;
        }
        return sums;
    }
}
