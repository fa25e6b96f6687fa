package org.epdinspect.camera.simulation;

import java.util.List;
import org.epdinspect.rules.display.Box;

/** An area in module coordinates. */
@FunctionalInterface
interface Shape {
    /** Negative inside. Its size may understate the distance to the edge, but never overstates it by much. */
    double distanceMm(double x, double y);

    static Shape box(Box box) {
        double halfWidth = box.widthMm() / 2;
        double halfHeight = box.heightMm() / 2;
        double centreX = box.xMm() + halfWidth;
        double centreY = box.yMm() + halfHeight;
        return (x, y) -> Math.max(Math.abs(x - centreX) - halfWidth, Math.abs(y - centreY) - halfHeight);
    }

    static Shape ellipse(Point centre, double lengthMm, double widthMm, double angle) {
        double minor = Math.min(lengthMm, widthMm) / 2;
        Shape upright = (x, y) -> {
            double along = 2 * (x - centre.x()) / lengthMm;
            double across = 2 * (y - centre.y()) / widthMm;
            return (Math.sqrt(along * along + across * across) - 1) * minor;
        };
        return upright.turned(centre, angle);
    }

    /** A line with round ends, which add its width to the path's length. */
    static Shape stroke(List<Point> path, double widthMm) {
        return (x, y) -> {
            double nearest = Double.MAX_VALUE;
            for (int i = 1; i < path.size(); i++) {
                nearest = Math.min(nearest, squaredDistance(path.get(i - 1), path.get(i), x, y));
            }
            return Math.sqrt(nearest) - widthMm / 2;
        };
    }

    default Shape turned(Point pivot, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return (x, y) -> {
            double dx = x - pivot.x();
            double dy = y - pivot.y();
            return distanceMm(pivot.x() + cos * dx + sin * dy, pivot.y() - sin * dx + cos * dy);
        };
    }

    default Shape plus(Shape other) {
        return (x, y) -> Math.min(distanceMm(x, y), other.distanceMm(x, y));
    }

    default Shape minus(Shape other) {
        return (x, y) -> Math.max(distanceMm(x, y), -other.distanceMm(x, y));
    }

    default Shape within(Shape other) {
        return (x, y) -> Math.max(distanceMm(x, y), other.distanceMm(x, y));
    }

    private static double squaredDistance(Point from, Point to, double x, double y) {
        double alongX = to.x() - from.x();
        double alongY = to.y() - from.y();
        double dx = x - from.x();
        double dy = y - from.y();
        double t = Math.max(0, Math.min(1, (dx * alongX + dy * alongY) / (alongX * alongX + alongY * alongY)));
        dx -= t * alongX;
        dy -= t * alongY;
        return dx * dx + dy * dy;
    }
}
