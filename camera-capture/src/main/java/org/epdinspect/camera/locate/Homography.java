package org.epdinspect.camera.locate;

import java.util.List;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Point;

/** The perspective map (x, y) → (xx·x + xy·y + x0, yx·x + yy·y + y0) / (wx·x + wy·y + 1). */
public record Homography(double xx, double xy, double x0, double yx, double yy, double y0, double wx, double wy) {
    /** Turns and scales about a point, then shifts. */
    public static Homography similarity(Point pivot, double radians, double scale, Point shift) {
        double cos = scale * Math.cos(radians);
        double sin = scale * Math.sin(radians);
        return new Homography(
                cos,
                -sin,
                pivot.x() + shift.x() - cos * pivot.x() + sin * pivot.y(),
                sin,
                cos,
                pivot.y() + shift.y() - sin * pivot.x() - cos * pivot.y(),
                0,
                0);
    }

    public static Homography shift(double x, double y) {
        return new Homography(1, 0, x, 0, 1, y, 0, 0);
    }

    /** The best map of four or more points onto their partners. */
    public static Homography between(List<Point> from, List<Point> to) {
        LinearFit fit = new LinearFit(8);
        for (int i = 0; i < from.size(); i++) {
            Point p = from.get(i);
            Point q = to.get(i);
            fit.add(new double[] {p.x(), p.y(), 1, 0, 0, 0, -q.x() * p.x(), -q.x() * p.y()}, q.x(), 1);
            fit.add(new double[] {0, 0, 0, p.x(), p.y(), 1, -q.y() * p.x(), -q.y() * p.y()}, q.y(), 1);
        }
        double[] h = fit.solve();
        return new Homography(h[0], h[1], h[2], h[3], h[4], h[5], h[6], h[7]);
    }

    public Point map(double x, double y) {
        double w = 1 / (wx * x + wy * y + 1);
        return new Point((xx * x + xy * y + x0) * w, (yx * x + yy * y + y0) * w);
    }

    /** The map that applies {@code first} and then this one. */
    public Homography after(Homography first) {
        double w = wx * first.x0 + wy * first.y0 + 1;
        return new Homography(
                (xx * first.xx + xy * first.yx + x0 * first.wx) / w,
                (xx * first.xy + xy * first.yy + x0 * first.wy) / w,
                (xx * first.x0 + xy * first.y0 + x0) / w,
                (yx * first.xx + yy * first.yx + y0 * first.wx) / w,
                (yx * first.xy + yy * first.yy + y0 * first.wy) / w,
                (yx * first.x0 + yy * first.y0 + y0) / w,
                (wx * first.xx + wy * first.yx + first.wx) / w,
                (wx * first.xy + wy * first.yy + first.wy) / w);
    }

    public Homography inverse() {
        double w = xx * yy - xy * yx;
        return new Homography(
                (yy - y0 * wy) / w,
                (x0 * wy - xy) / w,
                (xy * y0 - x0 * yy) / w,
                (y0 * wx - yx) / w,
                (xx - x0 * wx) / w,
                (x0 * yx - xx * y0) / w,
                (yx * wy - yy * wx) / w,
                (xy * wx - xx * wy) / w);
    }
}
