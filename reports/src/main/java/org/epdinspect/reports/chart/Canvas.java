package org.epdinspect.reports.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.chart.Shape.Anchor;
import org.epdinspect.reports.chart.Shape.Point;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;

/** Collects a chart's shapes. All charts have one height and one of two widths, so that they line up in a grid. */
final class Canvas {
    static final double WIDTH = 420;
    static final double WIDE = 1040;
    static final double HEIGHT = 240;
    static final double LEFT = 44;
    static final double RIGHT = WIDTH - 14;
    static final double TOP = 34;
    static final double BOTTOM = HEIGHT - 26;
    static final double TEXT_SIZE = 12;

    private final Text title;
    private final Language language;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Chart.Target> targets = new ArrayList<>();
    private final double width;
    private double legendX = LEFT;

    Canvas(Text title, Language language) {
        this(title, language, WIDTH);
    }

    Canvas(Text title, Language language, double width) {
        this.width = width;
        this.title = title;
        this.language = language;
    }

    double right() {
        return width - (WIDTH - RIGHT);
    }

    void target(double x, double y, double across, double down, Text tip, Map<String, String> selection) {
        targets.add(new Chart.Target(x, y, across, down, tip.in(language), selection));
    }

    /** The whole height of a column, which is easier to hit than its point. */
    void columnTarget(int index, int count, Text tip, Map<String, String> selection) {
        target(column(index - 0.5, count), TOP - 4, (right() - LEFT) / count, BOTTOM - TOP + 8, tip, selection);
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void line(double x1, double y1, double x2, double y2, Tone tone) {
        add(new Shape.Stroke(List.of(new Point(x1, y1), new Point(x2, y2)), 1, false, tone));
    }

    void dashes(double x1, double y1, double x2, double y2, Tone tone) {
        add(new Shape.Stroke(List.of(new Point(x1, y1), new Point(x2, y2)), 1.3, true, tone));
    }

    void label(String text, double x, double y, Anchor anchor, Tone tone) {
        add(new Shape.Label(text, x, y, TEXT_SIZE, anchor, tone));
    }

    void legend(Text text, Tone tone) {
        add(new Shape.Bar(legendX, 7, 9, 9, tone));
        label(text.in(language), legendX + 13, 16, Anchor.START, Tone.INK);
        legendX += 26 + width(text.in(language));
    }

    /** A vertical axis with its grid. */
    Axis grid(double low, double high, String unit) {
        Axis axis = Axis.covering(low, high, BOTTOM, TOP);
        for (double tick : axis.ticks()) {
            line(LEFT, axis.at(tick), right(), axis.at(tick), Tone.RULE);
            label(Text.number(tick) + unit, LEFT - 5, axis.at(tick) + 4, Anchor.END, Tone.MUTED);
        }
        return axis;
    }

    /** The middle of one of {@code count} equal columns. */
    double column(double index, int count) {
        return LEFT + (index + 0.5) * (right() - LEFT) / count;
    }

    /** Names as many of the columns as there is room for, always the last. */
    void columnNames(List<String> names) {
        double pitch = (right() - LEFT) / names.size();
        double widest =
                Math.min(110, names.stream().mapToDouble(Canvas::width).max().orElse(0));
        int every = (int) Math.ceil((widest * 1.25 + 8) / pitch);
        for (int i = names.size() - 1; i >= 0; i -= every) {
            String name = shortened(names.get(i), Math.max(widest, pitch - 8));
            double x = Math.min(Math.max(column(i, names.size()), width(name) / 2), width - width(name) / 2);
            line(column(i, names.size()), BOTTOM, column(i, names.size()), BOTTOM + 4, Tone.MUTED);
            label(name, x, BOTTOM + 18, Anchor.MIDDLE, Tone.MUTED);
        }
    }

    void series(List<Point> points, Tone tone) {
        add(new Shape.Stroke(points, 1.6, false, tone));
        points.forEach(point -> add(new Shape.Dot(point.x(), point.y(), points.size() > 40 ? 1.6 : 3, tone)));
    }

    Chart empty(Text why) {
        add(new Shape.Bar(0, 0, width, HEIGHT, Tone.PANEL));
        label(why.in(language), width / 2, HEIGHT / 2, Anchor.MIDDLE, Tone.MUTED);
        return chart();
    }

    Chart chart() {
        return new Chart(title.in(language), width, HEIGHT, shapes, targets);
    }

    /** An estimate, since a browser chooses the font. */
    static double width(String text) {
        return text.codePoints()
                        .mapToDouble(c -> c > 0x2E80 ? 1 : Character.isUpperCase(c) ? 0.68 : 0.54)
                        .sum()
                * TEXT_SIZE;
    }

    /** Drops the middle, because lot ids mostly differ at their ends. */
    static String shortened(String text, double room) {
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int keep = Math.min(letters.length - 1, 80); width(shown) > room + 1e-6 && keep > 1; keep--) {
            int head = keep / 2;
            shown = new String(letters, 0, head) + "…"
                    + new String(letters, letters.length - (keep - head), keep - head);
        }
        return shown;
    }
}
