package org.epdinspect.reports.chart;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epdinspect.rules.Internal;

/** A finished chart in one language. The title is not drawn; the page or document sets it above. */
public record Chart(String title, double width, double height, List<Shape> shapes, List<Target> targets) {
    /**
     * The part of a chart that stands for some units.
     *
     * @param tip what it shows, in words
     * @param selection which units, as names and values such as {@code clause} and {@code 12.6.1/2}
     */
    @Internal
    public record Target(double x, double y, double width, double height, String tip, Map<String, String> selection) {}

    /** More links than this would make the Tab key useless on the page. */
    private static final int MOST_TAB_STOPS = 40;

    public Chart {
        shapes = List.copyOf(shapes);
        targets = List.copyOf(targets);
    }

    public Chart(String title, double width, double height, List<Shape> shapes) {
        this(title, width, height, shapes, List.of());
    }

    /** For inlining in a page as it is: all text is escaped, and there is no script and no style attribute. */
    public String svg() {
        return svg("role=\"img\"", "<title>" + escape(title) + "</title>", "");
    }

    /** The same with a link over each target, which is labelled with its tip. */
    @Internal
    public String svg(Function<Map<String, String>, String> address) {
        return svg(
                "role=\"group\" aria-label=\"" + escape(title) + "\"",
                "",
                targets.stream()
                        .map(target -> link(target, address.apply(target.selection())))
                        .collect(Collectors.joining()));
    }

    /** The same chart, with one more condition on the units of each target. */
    @Internal
    public Chart selecting(String name, String value) {
        return new Chart(
                title,
                width,
                height,
                shapes,
                targets.stream()
                        .map(one -> {
                            Map<String, String> selection = new TreeMap<>(one.selection());
                            selection.put(name, value);
                            return new Target(one.x(), one.y(), one.width(), one.height(), one.tip(), selection);
                        })
                        .toList());
    }

    private String svg(String role, String under, String over) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" %s viewBox=\"0 0 %s %s\">%s%s%s</svg>"
                .formatted(
                        role,
                        number(width),
                        number(height),
                        under,
                        shapes.stream().map(Chart::element).collect(Collectors.joining()),
                        over);
    }

    private String link(Target target, String address) {
        return "<a href=\"%s\" aria-label=\"%s\"%s><rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill-opacity=\"0\"/></a>"
                .formatted(
                        escape(address),
                        escape(target.tip()),
                        targets.size() > MOST_TAB_STOPS ? " tabindex=\"-1\"" : "",
                        number(target.x()),
                        number(target.y()),
                        number(target.width()),
                        number(target.height()));
    }

    private static String element(Shape shape) {
        if (shape instanceof Shape.Bar bar) {
            return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>"
                    .formatted(
                            number(bar.x()),
                            number(bar.y()),
                            number(bar.width()),
                            number(bar.height()),
                            colour(bar.tone()));
        }
        if (shape instanceof Shape.Dot dot) {
            return "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>"
                    .formatted(number(dot.x()), number(dot.y()), number(dot.radius()), colour(dot.tone()));
        }
        if (shape instanceof Shape.Stroke stroke) {
            String points = stroke.points().stream()
                    .map(p -> number(p.x()) + "," + number(p.y()))
                    .collect(Collectors.joining(" "));
            return "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>"
                    .formatted(
                            points,
                            colour(stroke.tone()),
                            number(stroke.width()),
                            stroke.dashed() ? " stroke-dasharray=\"5 3\"" : "");
        }
        Shape.Label label = (Shape.Label) shape;
        return "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>"
                .formatted(
                        number(label.x()),
                        number(label.y()),
                        number(label.size()),
                        label.anchor().name().toLowerCase(Locale.ROOT),
                        colour(label.tone()),
                        escape(label.text()));
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }

    private static String colour(Tone tone) {
        return "#" + Integer.toHexString(0x1000000 | tone.rgb()).substring(1);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
