package org.epdinspect.camera.numeric;

import java.util.Arrays;
import org.epdinspect.rules.Internal;

/** A growing list of numbers with its robust statistics. Each statistic of an empty list is NaN. */
public final class Samples {
    private static final double MAD_TO_SIGMA = 1.4826;

    private double[] values = new double[32];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Leaves out NaN, for places where a picture is masked on purpose. */
    @Internal
    public void addIfKnown(double value) {
        if (!Double.isNaN(value)) {
            add(value);
        }
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i];
        }
        return sum / size;
    }

    public double median() {
        return quantile(0.5);
    }

    /** The standard deviation, from the median absolute deviation, so that outliers do not count. */
    public double spread() {
        double median = median();
        Samples deviations = new Samples();
        for (int i = 0; i < size; i++) {
            deviations.add(Math.abs(values[i] - median));
        }
        return MAD_TO_SIGMA * deviations.median();
    }

    /** The mean of the values within three deviations of the median. */
    public double robustMean() {
        double median = median();
        double reach = 3 * spread();
        Samples near = new Samples();
        for (int i = 0; i < size; i++) {
            if (Math.abs(values[i] - median) <= reach) {
                near.add(values[i]);
            }
        }
        return near.mean();
    }

    /** The value of nearest rank, by Hoare's selection. */
    public double quantile(double share) {
        if (size == 0) {
            return Double.NaN;
        }
        int rank = (int) Math.round(share * (size - 1));
        int low = 0;
        int high = size - 1;
        while (low < high) {
            double pivot = values[rank];
            int up = low;
            int down = high;
            while (up <= down) {
                while (values[up] < pivot) {
                    up++;
                }
                while (values[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    double swapped = values[up];
                    values[up++] = values[down];
                    values[down--] = swapped;
                }
            }
            low = down < rank ? up : low;
            high = rank < up ? down : high;
        }
        return values[rank];
    }
}
