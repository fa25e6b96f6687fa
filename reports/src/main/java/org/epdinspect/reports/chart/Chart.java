package org.epdinspect.reports.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A finished chart in one language. The title is not drawn; the page or document sets it above. */
public record Chart(String title, double width, double height, List<Shape> shapes) {

    public Chart {
        shapes = List.copyOf(shapes);
    }

    /** For inlining in a page as it is: all text is escaped, and there is no script and no style attribute. */
    public String svg() {
        StringBuilder svg = new StringBuilder();
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" role=\"img\" viewBox=\"0 0 ")
                .append(number(width))
                .append(' ')
                .append(number(height))
                .append("\"><title>")
                .append(escape(title))
                .append("</title>");
        shapes.forEach(shape -> svg.append(element(shape)));
        return svg.append("</svg>").toString();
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
        return "#%06x".formatted(tone.rgb());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
