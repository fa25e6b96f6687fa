package org.epdinspect.reports.chart;

import static org.epdinspect.reports.chart.Canvas.BOTTOM;
import static org.epdinspect.reports.chart.Canvas.LEFT;
import static org.epdinspect.reports.chart.Canvas.RIGHT;
import static org.epdinspect.reports.chart.Canvas.TOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.epdinspect.reports.chart.Shape.Anchor;
import org.epdinspect.reports.chart.Shape.Point;
import org.epdinspect.reports.statistics.Capability;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.ControlLimits;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** The charts of a QA desk. Each says so when it has nothing to show. See also {@link FlawMap}. */
public final class Charts {
    static final Text NO_UNITS = new Text("No unit has been inspected yet", "尚无已判定的模组");
    private static final Text OTHERS = new Text("Other clauses", "其他条款");
    private static final double CAPABLE = 1.33;

    private Charts() {}

    /** First-pass and final yield of lots, given the oldest first. */
    public static Chart yields(List<LotYield> allLots, Language language) {
        return Timelines.yields(
                new Canvas(new Text("Yield by lot", "各批次良率"), language),
                allLots.stream()
                        .filter(lot -> lot.judged() > 0)
                        .map(lot -> new Timelines.Yield(
                                new Timelines.Slot(lot.lotId(), lot.lotId(), Map.of("lotId", lot.lotId())),
                                lot.judged(),
                                lot.passedFirst(),
                                lot.passedFinally(),
                                false))
                        .toList());
    }

    /** The share of units that did not pass first time, for lots given the oldest first. */
    public static Chart pChart(List<LotYield> allLots, Language language) {
        Canvas canvas = new Canvas(new Text("p-chart: units not passed first time", "p 控制图：首检未通过比例"), language);
        List<ControlLimits> lots = ControlLimits.of(allLots);
        if (lots.isEmpty()) {
            return canvas.empty(NO_UNITS);
        }
        double highest = lots.stream()
                .mapToDouble(lot -> Math.max(lot.upper(), lot.share()))
                .max()
                .orElseThrow();
        Axis axis = canvas.grid(0, Math.max(1, 100 * highest), "%");
        canvas.add(new Shape.Stroke(
                steps(canvas, lots.size(), axis, i -> 100 * lots.get(i).upper()), 1.3, true, Tone.BAD));
        canvas.add(new Shape.Stroke(
                steps(canvas, lots.size(), axis, i -> 100 * lots.get(i).lower()), 1.3, true, Tone.BAD));
        double centre = 100 * lots.get(0).centre();
        canvas.line(LEFT, axis.at(centre), RIGHT, axis.at(centre), Tone.MUTED);
        List<Point> shares =
                points(canvas, lots.size(), axis, i -> 100 * lots.get(i).share());
        canvas.series(shares, Tone.ACCENT);
        IntStream.range(0, lots.size())
                .filter(i -> !lots.get(i).inControl())
                .forEach(i -> canvas.add(
                        new Shape.Dot(shares.get(i).x(), shares.get(i).y(), 5, Tone.BAD)));
        canvas.legend(new Text("Lot", "批次"), Tone.ACCENT);
        canvas.legend(Text.of("Mean {0}%", "均值 {0}%", fixed(centre, 1)), Tone.MUTED);
        canvas.legend(new Text("Control limits", "控制限"), Tone.BAD);
        for (int i = 0; i < lots.size(); i++) {
            ControlLimits lot = lots.get(i);
            canvas.columnTarget(
                    i,
                    lots.size(),
                    Text.of(
                            "{0}: {1}% not passed first time; the limits are {2}% and {3}%",
                            "{0}：首检未通过 {1}%；控制限为 {2}% 至 {3}%",
                            lot.lotId(),
                            fixed(100 * lot.share(), 1),
                            fixed(100 * lot.lower(), 1),
                            fixed(100 * lot.upper(), 1)),
                    Map.of("lotId", lot.lotId()));
        }
        canvas.columnNames(lots.stream().map(ControlLimits::lotId).toList());
        return canvas.chart();
    }

    /** The commonest clauses first, each with its units and the running share. */
    public static Chart pareto(List<ClauseCount> counts, Language language) {
        Canvas canvas = new Canvas(new Text("Pareto by clause", "按条款的帕累托图"), language);
        List<ClauseCount> rows = Ranking.leading(
                counts.stream()
                        .filter(count -> count.units() > 0)
                        .sorted(Comparator.comparingInt(count -> -count.units()))
                        .toList(),
                ClauseCount::units,
                rest -> new ClauseCount("", Severity.MI, OTHERS, rest));
        if (rows.isEmpty()) {
            return canvas.empty(new Text("No nonconformity", "无不符合项"));
        }
        Ranking.draw(
                canvas,
                rows.stream()
                        .map(row -> new Ranking.Row(
                                row.name(),
                                row.units(),
                                row.topic().equals(OTHERS) ? Tone.MUTED : toneOf(row.severity()),
                                row.topic().equals(OTHERS) ? Map.of() : Map.of("clause", row.key())))
                        .toList(),
                language);
        for (Severity severity : Severity.values()) {
            if (rows.stream().anyMatch(row -> !row.topic().equals(OTHERS) && row.severity() == severity)) {
                canvas.legend(nameOf(severity), toneOf(severity));
            }
        }
        return canvas.chart();
    }

    /** Station errors by their code, the commonest first. */
    @Internal
    public static Chart errors(Map<String, Integer> counts, Function<String, Text> name, Language language) {
        Canvas canvas = new Canvas(new Text("Station errors by cause", "检测异常（按原因）"), language);
        if (counts.isEmpty()) {
            return canvas.empty(new Text("No station error", "无检测异常"));
        }
        List<Ranking.Row> rows = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(one -> new Ranking.Row(
                        name.apply(one.getKey()), one.getValue(), Tone.SIMULATED, Map.of("error", one.getKey())))
                .toList();
        Ranking.draw(
                canvas,
                Ranking.leading(
                        rows,
                        Ranking.Row::count,
                        rest -> new Ranking.Row(new Text("Other causes", "其他原因"), rest, Tone.MUTED, Map.of())),
                language);
        canvas.legend(new Text("Attempts", "检测次数"), Tone.SIMULATED);
        return canvas.chart();
    }

    /** A histogram with the limits and Cpk. The values must be in the order of inspection. */
    public static Chart distribution(
            Text quantity, double[] values, @Nullable Double min, @Nullable Double max, Language language) {
        Canvas canvas = new Canvas(quantity, language);
        Capability capability = Capability.of(values, min, max);
        if (capability.count() == 0) {
            return canvas.empty(new Text("Not measured", "未测量"));
        }
        double low = Math.min(capability.lowest(), min != null ? min : max != null ? max : capability.lowest());
        double high = Math.max(capability.highest(), max != null ? max : min != null ? min : capability.highest());
        double margin = Math.max(0.01, (high - low) * 0.04);
        Axis across = Axis.covering(low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin, LEFT, RIGHT);
        bars(canvas, values, across, min, max);
        across.ticks()
                .forEach(tick ->
                        canvas.label(Text.number(tick), across.at(tick), BOTTOM + 18, Anchor.MIDDLE, Tone.MUTED));
        limit(canvas, across, min, "≥ ");
        limit(canvas, across, max, "≤ ");
        Text summary = Text.of(
                "n {0}   mean {1}   σ {2}",
                "n {0}   均值 {1}   σ {2}",
                capability.count(),
                fixed(capability.mean(), 2),
                fixed(capability.standardDeviation(), 2));
        canvas.label(summary.in(language), LEFT, 13, Anchor.START, Tone.INK);
        long beyond =
                Arrays.stream(values).filter(value -> isBeyond(value, min, max)).count();
        Double cpk = capability.cpk();
        if (cpk != null) {
            canvas.label(
                    (beyond > 0 ? Text.of("{0} out of spec", "超限 {0} 件", beyond).in(language) + " · " : "") + "Cpk "
                            + fixed(cpk, 2),
                    RIGHT,
                    13,
                    Anchor.END,
                    beyond > 0 || cpk < 1 ? Tone.BAD : cpk < CAPABLE ? Tone.DOUBT : Tone.GOOD);
        }
        return canvas.chart();
    }

    /** Repeated readings of one part, with its reference value and a band around it. */
    public static Chart run(Text title, List<Double> values, double reference, double halfBand, Language language) {
        Canvas canvas = new Canvas(title, language);
        var range = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        Axis axis = canvas.grid(
                Math.min(range.getMin(), reference - halfBand), Math.max(range.getMax(), reference + halfBand), "");
        canvas.line(LEFT, axis.at(reference), RIGHT, axis.at(reference), Tone.GOOD);
        canvas.dashes(LEFT, axis.at(reference - halfBand), RIGHT, axis.at(reference - halfBand), Tone.BAD);
        canvas.dashes(LEFT, axis.at(reference + halfBand), RIGHT, axis.at(reference + halfBand), Tone.BAD);
        canvas.series(points(canvas, values.size(), axis, values::get), Tone.ACCENT);
        canvas.legend(new Text("Reading", "读数"), Tone.ACCENT);
        canvas.legend(new Text("Reference", "参考值"), Tone.GOOD);
        canvas.legend(new Text("±10% of tolerance", "±10% 公差"), Tone.BAD);
        canvas.columnNames(IntStream.rangeClosed(1, values.size())
                .mapToObj(String::valueOf)
                .toList());
        return canvas.chart();
    }

    private static void bars(Canvas canvas, double[] values, Axis across, @Nullable Double min, @Nullable Double max) {
        int[] bins = new int[(across.ticks().size() - 1) * (values.length < 100 ? 5 : 10)];
        boolean[] outside = new boolean[bins.length];
        double binWidth = (across.to() - across.from()) / bins.length;
        for (double value : Arrays.stream(values).filter(Double::isFinite).toArray()) {
            int bin = Math.min(bins.length - 1, (int) ((value - across.from()) / binWidth));
            bins[bin]++;
            outside[bin] |= isBeyond(value, min, max);
        }
        Axis up = canvas.grid(0, Math.max(5, Arrays.stream(bins).max().orElseThrow()), "");
        double pitch = (RIGHT - LEFT) / bins.length;
        for (int bin = 0; bin < bins.length; bin++) {
            if (bins[bin] > 0) {
                // One unit in ten thousand must still be visible.
                double height = Math.max(2, BOTTOM - up.at(bins[bin]));
                canvas.add(new Shape.Bar(
                        LEFT + bin * pitch,
                        BOTTOM - height,
                        pitch - 0.8,
                        height,
                        outside[bin] ? Tone.BAD : Tone.ACCENT));
                double from = across.from() + bin * binWidth;
                canvas.columnTarget(
                        bin,
                        bins.length,
                        Text.of("{0} to {1}: {2}", "{0} 至 {1}：{2}", from, from + binWidth, Timelines.units(bins[bin])),
                        Map.of("range", (float) from + "," + (float) (from + binWidth)));
            }
        }
    }

    static boolean isBeyond(double value, @Nullable Double min, @Nullable Double max) {
        return (min != null && value < min - Limit.EPSILON) || (max != null && value > max + Limit.EPSILON);
    }

    private static void limit(Canvas canvas, Axis across, @Nullable Double limit, String sign) {
        if (limit != null) {
            canvas.dashes(across.at(limit), TOP, across.at(limit), BOTTOM, Tone.BAD);
            canvas.label(sign + Text.number(limit), across.at(limit), TOP - 5, Anchor.MIDDLE, Tone.BAD);
        }
    }

    private static Tone toneOf(Severity severity) {
        return switch (severity) {
            case CR -> Tone.BAD;
            case MA -> Tone.DOUBT;
            case MI -> Tone.ACCENT;
        };
    }

    private static Text nameOf(Severity severity) {
        return switch (severity) {
            case CR -> new Text("Critical", "致命");
            case MA -> new Text("Major", "严重");
            case MI -> new Text("Minor", "轻微");
        };
    }

    private static List<Point> points(Canvas canvas, int count, Axis axis, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(canvas.column(i, count), axis.at(value.applyAsDouble(i))))
                .toList();
    }

    private static List<Point> steps(Canvas canvas, int count, Axis axis, IntToDoubleFunction value) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double y = axis.at(value.applyAsDouble(i));
            points.add(new Point(canvas.column(i - 0.5, count), y));
            points.add(new Point(canvas.column(i + 0.5, count), y));
        }
        return points;
    }

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
