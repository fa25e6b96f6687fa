package org.epdinspect.camera.locate;

import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** Maps module millimetres to the pixels of one photo. It is stored as JSON: add components, never change them. */
public record Pose(Homography perspective, Distortion lens) {
    public Point toPixel(double xMm, double yMm) {
        return lens.apply(perspective.map(xMm, yMm));
    }

    public Point toPixel(Point mm) {
        return toPixel(mm.x(), mm.y());
    }

    public Point toModule(Point pixel) {
        Point ideal = lens.undo(pixel);
        return perspective.inverse().map(ideal.x(), ideal.y());
    }

    /** The pose of a module whose point p lies where this pose has {@code move(p)}. */
    public Pose moved(Homography move) {
        return new Pose(perspective.after(move), lens);
    }

    /** This pose in a picture that has {@code factor} times the pixels along each side. */
    public Pose scaled(double factor) {
        double shift = (factor - 1) / 2.0;
        return new Pose(
                new Homography(factor, 0, shift, 0, factor, shift, 0, 0).after(perspective),
                new Distortion(
                        factor * lens.centreXPx() + shift,
                        factor * lens.centreYPx() + shift,
                        factor * lens.radiusPx(),
                        lens.k1(),
                        lens.k2()));
    }

    /** The size of a pixel on the module, in the middle of a box. */
    public double mmPerPx(Box box) {
        Point middle = middle(box);
        Point origin = toPixel(middle);
        Point alongX = toPixel(middle.x() + 1, middle.y()).minus(origin);
        return 1
                / Math.sqrt(Math.abs(
                        alongX.cross(toPixel(middle.x(), middle.y() + 1).minus(origin))));
    }

    public static Point middle(Box box) {
        return new Point(box.xMm() + box.widthMm() / 2, box.yMm() + box.heightMm() / 2);
    }

    /** Clockwise from the corner at the origin. */
    public static List<Point> corners(Box box) {
        double right = box.xMm() + box.widthMm();
        double bottom = box.yMm() + box.heightMm();
        return List.of(
                new Point(box.xMm(), box.yMm()),
                new Point(right, box.yMm()),
                new Point(right, bottom),
                new Point(box.xMm(), bottom));
    }
}
