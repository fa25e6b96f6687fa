package org.epdinspect.reports.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.reports.chart.Shape.Point;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** Charts with one column for each day, shift or lot, the oldest first. A column without units stays empty. */
@Internal
public final class Timelines {
    /** {@code tick} is the short name under the axis. */
    public record Slot(String name, String tick, Map<String, String> selection) {}

    /** {@code fallen} shades the column. */
    public record Yield(Slot slot, int units, int passedFirst, int passedFinally, boolean fallen) {}

    public record Spread(Slot slot, long count, double mean, double lowest, double highest) {}

    private Timelines() {}

    public static Chart yields(Text title, List<Yield> columns, boolean wide, Language language) {
        return yields(new Canvas(title, language, wide ? Canvas.WIDE : Canvas.WIDTH), columns);
    }

    /** A quantity's mean and range in each column, against its limits. */
    public static Chart trend(
            Text title, List<Spread> columns, @Nullable Double min, @Nullable Double max, Language language) {
        Canvas canvas = new Canvas(title, language);
        List<Double> limits = Stream.of(min, max).filter(Objects::nonNull).toList();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        columns.stream().filter(one -> one.count() > 0).forEach(one -> {
            range.accept(one.lowest());
            range.accept(one.highest());
        });
        if (range.getCount() == 0) {
            return canvas.empty(new Text("Not measured", "未测量"));
        }
        limits.forEach(range::accept);
        double margin = 0.04 * (range.getMax() - range.getMin());
        Axis axis = canvas.grid(
                range.getMin() >= 0 ? Math.max(0, range.getMin() - margin) : range.getMin() - margin,
                range.getMax() + margin,
                "");
        double thickness = Math.min(10, 0.5 * (canvas.right() - Canvas.LEFT) / columns.size());
        List<Point> means = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Spread one = columns.get(i);
            if (one.count() > 0) {
                double x = canvas.column(i, columns.size());
                double top = axis.at(one.highest());
                canvas.add(new Shape.Bar(
                        x - thickness / 2, top, thickness, Math.max(1, axis.at(one.lowest()) - top), Tone.SOFT_ACCENT));
                DoubleStream.of(one.lowest(), one.highest())
                        .filter(end -> Charts.isBeyond(end, min, max))
                        .forEach(end -> canvas.add(new Shape.Dot(x, axis.at(end), 3, Tone.BAD)));
                means.add(new Point(x, axis.at(one.mean())));
                canvas.columnTarget(
                        i,
                        columns.size(),
                        Text.of(
                                "{0}: mean {1}, from {2} to {3}, on {4}",
                                "{0}：均值 {1}，范围 {2} 至 {3}，共 {4}",
                                one.slot().name(),
                                Charts.fixed(one.mean(), 2),
                                Charts.fixed(one.lowest(), 2),
                                Charts.fixed(one.highest(), 2),
                                units(one.count())),
                        one.slot().selection());
            }
        }
        canvas.series(means, Tone.ACCENT);
        canvas.legend(new Text("Mean", "均值"), Tone.ACCENT);
        canvas.legend(new Text("Range", "范围"), Tone.SOFT_ACCENT);
        limits.forEach(limit -> canvas.dashes(Canvas.LEFT, axis.at(limit), canvas.right(), axis.at(limit), Tone.BAD));
        if (!limits.isEmpty()) {
            String bounds = (max == null ? " ≥ " : min == null ? " ≤ " : " ")
                    + limits.stream().map(Text::number).collect(Collectors.joining(" – "));
            canvas.legend(Text.of("Limit{0}", "限值{0}", bounds), Tone.BAD);
        }
        canvas.columnNames(columns.stream().map(one -> one.slot().tick()).toList());
        return canvas.chart();
    }

    static Chart yields(Canvas canvas, List<Yield> columns) {
        OptionalDouble lowest = columns.stream()
                .filter(one -> one.units() > 0)
                .mapToDouble(one -> 100.0 * Math.min(one.passedFirst(), one.passedFinally()) / one.units())
                .min();
        if (lowest.isEmpty()) {
            return canvas.empty(Charts.NO_UNITS);
        }
        int count = columns.size();
        IntStream.range(0, count)
                .filter(i -> columns.get(i).fallen())
                .forEach(i -> canvas.add(new Shape.Bar(
                        canvas.column(i - 0.5, count),
                        Canvas.TOP,
                        (canvas.right() - Canvas.LEFT) / count,
                        Canvas.BOTTOM - Canvas.TOP,
                        Tone.SOFT_BAD)));
        Axis axis = canvas.grid(Math.max(0, Math.min(95, lowest.getAsDouble() - 1)), 100, "%");
        List<Point> first = new ArrayList<>();
        List<Point> last = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Yield one = columns.get(i);
            if (one.units() > 0) {
                double firstPass = (double) one.passedFirst() / one.units();
                double afterRetest = (double) one.passedFinally() / one.units();
                first.add(new Point(canvas.column(i, count), axis.at(100 * firstPass)));
                last.add(new Point(canvas.column(i, count), axis.at(100 * afterRetest)));
                canvas.columnTarget(
                        i,
                        count,
                        Text.of(
                                "{0}: first pass {1}, final {2}, of {3}",
                                "{0}：直通率 {1}，最终良率 {2}，共 {3}",
                                one.slot().name(),
                                percent(firstPass),
                                percent(afterRetest),
                                units(one.units())),
                        one.slot().selection());
            }
        }
        canvas.series(last, Tone.GOOD);
        canvas.series(first, Tone.ACCENT);
        canvas.legend(new Text("First pass", "直通率"), Tone.ACCENT);
        canvas.legend(new Text("Final", "最终良率"), Tone.GOOD);
        if (columns.stream().anyMatch(Yield::fallen)) {
            canvas.legend(new Text("Significant fall", "显著下降"), Tone.SOFT_BAD);
        }
        canvas.columnNames(columns.stream().map(one -> one.slot().tick()).toList());
        return canvas.chart();
    }

    /** Never rounds up to 100 %, which would hide a failed unit. */
    private static String percent(double share) {
        return Charts.fixed(share < 1 ? Math.min(99.99, 100 * share) : 100, 2) + "%";
    }

    static Text units(long count) {
        return Text.of(count == 1 ? "{0} unit" : "{0} units", "{0} 件", count);
    }
}
