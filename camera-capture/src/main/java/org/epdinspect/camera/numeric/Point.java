package org.epdinspect.camera.numeric;

import java.util.List;

/** A point or a direction, in pixels or in millimetres. */
public record Point(double x, double y) {
    public static Point mean(List<Point> points) {
        return points.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / points.size());
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** The same direction with length 1; along x if there is none. */
    public Point unit() {
        return length() > 0 ? times(1 / length()) : new Point(1, 0);
    }

    /** Turned by a quarter. */
    public Point across() {
        return new Point(-y, x);
    }
}
