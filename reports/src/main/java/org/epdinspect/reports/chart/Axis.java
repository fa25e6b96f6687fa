package org.epdinspect.reports.chart;

import java.util.List;
import java.util.stream.LongStream;

/** Maps a range of values onto a stretch of the chart, with ticks at round numbers. */
record Axis(double from, double to, double step, double start, double end) {
    private static final int TICKS = 5;

    static Axis covering(double low, double high, double start, double end) {
        double span = high - low > 1e-6 ? high - low : 1;
        double decade = Math.pow(10, Math.floor(Math.log10(span / TICKS)));
        double leading = span / TICKS / decade;
        double step = Math.max(0.001, decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
        double from = Math.floor(low / step + 1e-9) * step;
        return new Axis(from, Math.max(from + step, Math.ceil(high / step - 1e-9) * step), step, start, end);
    }

    double at(double value) {
        return start + (value - from) / (to - from) * (end - start);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed(0, Math.round((to - from) / step))
                .mapToObj(i -> from + i * step)
                .toList();
    }
}
