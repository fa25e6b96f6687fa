package org.epdinspect.reports.chart;

import java.util.List;

/** A piece of a chart. The origin is at the top left. */
public sealed interface Shape {
    record Point(double x, double y) {}

    record Bar(double x, double y, double width, double height, Tone tone) implements Shape {}

    record Dot(double x, double y, double radius, Tone tone) implements Shape {}

    record Stroke(List<Point> points, double width, boolean dashed, Tone tone) implements Shape {}

    /** {@code y} is the baseline. */
    record Label(String text, double x, double y, double size, Anchor anchor, Tone tone) implements Shape {}

    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
