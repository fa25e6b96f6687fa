package org.epdinspect.reports.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.epdinspect.reports.chart.Shape.Anchor;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;

/** Horizontal bars, the longest first, each with its count and the running share. */
final class Ranking {
    record Row(Text name, int count, Tone tone, Map<String, String> selection) {}

    private static final int MOST_ROWS = 8;
    /** Up to this many rows there is room for each name above its bar. */
    private static final int ROOMY_ROWS = 5;

    private static final double TOP = 26;
    private static final double NAMES_END = 186;
    private static final double BARS_END = Canvas.RIGHT - 84;

    private Ranking() {}

    /** As many of the sorted rows as fit, and one more for the rest. */
    static <T> List<T> leading(List<T> sorted, ToIntFunction<T> count, IntFunction<T> rest) {
        if (sorted.size() <= MOST_ROWS) {
            return sorted;
        }
        List<T> rows = new ArrayList<>(sorted.subList(0, MOST_ROWS - 1));
        rows.add(rest.apply(sorted.stream().skip(rows.size()).mapToInt(count).sum()));
        return rows;
    }

    static void draw(Canvas canvas, List<Row> rows, Language language) {
        double total = rows.stream().mapToInt(Row::count).sum();
        double most = rows.stream().mapToInt(Row::count).max().orElseThrow();
        boolean roomy = rows.size() <= ROOMY_ROWS;
        double pitch = Math.min(70, (Canvas.HEIGHT - TOP) / rows.size());
        double start = roomy ? Canvas.LEFT : NAMES_END;
        double thickness = pitch - (roomy ? 24 : 8);
        canvas.label(new Text("Cumulative", "累计").in(language), Canvas.RIGHT, 16, Anchor.END, Tone.MUTED);
        double running = 0;
        double top = TOP;
        for (Row row : rows) {
            running += row.count();
            double length = Math.max(1, (BARS_END - start) * row.count() / most);
            double barTop = top + (roomy ? 20 : 4);
            double baseline = barTop + thickness / 2 + 4;
            String name = row.name().in(language);
            if (roomy) {
                canvas.label(Canvas.shortened(name, Canvas.RIGHT - start), start, top + 15, Anchor.START, Tone.INK);
            } else {
                canvas.label(Canvas.shortened(name, start - 8), start - 6, baseline, Anchor.END, Tone.INK);
            }
            canvas.add(new Shape.Bar(start, barTop, length, thickness, row.tone()));
            canvas.label(String.valueOf(row.count()), start + length + 5, baseline, Anchor.START, Tone.INK);
            canvas.label(Math.round(100 * running / total) + "%", Canvas.RIGHT, baseline, Anchor.END, Tone.MUTED);
            canvas.target(
                    0,
                    top,
                    Canvas.WIDTH,
                    pitch,
                    Text.of(
                            "{0}: {1}, or {2}% of all",
                            "{0}：{1}，占 {2}%", row.name(), row.count(), Math.round(100 * row.count() / total)),
                    row.selection());
            top += pitch;
        }
    }
}
