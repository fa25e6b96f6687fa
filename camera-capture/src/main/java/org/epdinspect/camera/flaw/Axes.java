package org.epdinspect.camera.flaw;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** The long and the short extent of some points, about the middle of both. */
record Axes(Point middle, Point along, double lengthMm, double widthMm) {
    static Axes of(List<Point> points) {
        Point mean = Point.mean(points);
        double cosine = 0;
        double sine = 0;
        for (Point point : points) {
            Point off = point.minus(mean);
            cosine += off.x() * off.x() - off.y() * off.y();
            sine += 2 * off.x() * off.y();
        }
        double radians = Math.atan2(sine, cosine) / 2;
        return along(new Point(Math.cos(radians), Math.sin(radians)), points);
    }

    static Axes along(Point along, List<Point> points) {
        DoubleSummaryStatistics u = points.stream().mapToDouble(along::dot).summaryStatistics();
        DoubleSummaryStatistics v =
                points.stream().mapToDouble(along.across()::dot).summaryStatistics();
        Point middle =
                along.times((u.getMin() + u.getMax()) / 2).plus(along.across().times((v.getMin() + v.getMax()) / 2));
        return new Axes(middle, along, u.getMax() - u.getMin(), v.getMax() - v.getMin());
    }

    static Box bounds(List<Point> points) {
        Axes upright = along(new Point(1, 0), points);
        return new Box(
                upright.middle.x() - upright.lengthMm / 2,
                upright.middle.y() - upright.widthMm / 2,
                upright.lengthMm,
                upright.widthMm);
    }

    Point at(double alongMm, double acrossMm) {
        return middle.plus(along.times(alongMm)).plus(along.across().times(acrossMm));
    }
}
