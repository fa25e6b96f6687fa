package org.epdinspect.camera.simulation;

import java.util.stream.IntStream;
import org.epdinspect.camera.locate.Distortion;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.Box;

/** Maps sensor pixels to the coordinates of a module or target that lies on the nest. */
final class Projection {
    /** Along a row the lens is evaluated this often and interpolated between, which errs by under 0.01 pixels. */
    private static final int KNOT_PIXELS = 16;

    private final Lens lens;
    private final Point onAxis;
    private final double cos;
    private final double sin;

    /** The object is turned by the angle, and its point {@code onAxis} lies in the middle of the picture. */
    Projection(Lens lens, double angle, Point onAxis) {
        this.lens = lens;
        this.onAxis = onAxis;
        this.cos = Math.cos(angle);
        this.sin = Math.sin(angle);
    }

    Lens lens() {
        return lens;
    }

    Point toMm(double pixelX, double pixelY) {
        Point nest = lens.lookingAt(pixelX, pixelY);
        return new Point(onAxis.x() + cos * nest.x() + sin * nest.y(), onAxis.y() - sin * nest.x() + cos * nest.y());
    }

    Point toPixel(double xMm, double yMm) {
        double x = lens.width() / 2.0;
        double y = lens.height() / 2.0;
        for (int step = 0; step < 20; step++) {
            Point seen = toMm(x, y);
            double dx = (xMm - seen.x()) / lens.mmPerPixel();
            double dy = (yMm - seen.y()) / lens.mmPerPixel();
            // The lens model folds over far outside the picture.
            x = Math.max(-0.1 * lens.width(), Math.min(1.1 * lens.width(), x + cos * dx - sin * dy));
            y = Math.max(-0.1 * lens.height(), Math.min(1.1 * lens.height(), y + sin * dx + cos * dy));
        }
        return new Point(x, y);
    }

    /** This projection as the analysis states it, fitted over a box. */
    Pose pose(Box box) {
        Distortion none = Distortion.none(lens.width(), lens.height());
        Distortion barrel = new Distortion(
                none.centreXPx(),
                none.centreYPx(),
                none.radiusPx(),
                -lens.distortion(),
                3 * Math.pow(lens.distortion(), 2));
        Lattice lattice = Lattice.over(box, 5);
        var places =
                IntStream.range(0, lattice.size()).mapToObj(lattice::centre).toList();
        var pixels = places.stream()
                .map(mm -> toPixel(mm.x(), mm.y()))
                .map(pixel -> barrel.undo(new org.epdinspect.camera.numeric.Point(pixel.x() - 0.5, pixel.y() - 0.5)))
                .toList();
        return new Pose(Homography.between(places, pixels), barrel);
    }

    /** The pixels that see a box or its blur, and a blur's reach more. They may lie just off the sensor. */
    Region around(Box box) {
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (int i = 0; i <= 4; i++) {
            for (int j = 0; j <= 4; j++) {
                Point pixel = toPixel(box.xMm() + box.widthMm() * i / 4, box.yMm() + box.heightMm() * j / 4);
                left = Math.min(left, (int) pixel.x());
                top = Math.min(top, (int) pixel.y());
                right = Math.max(right, (int) pixel.x());
                bottom = Math.max(bottom, (int) pixel.y());
            }
        }
        int halo = lens.haloPixels();
        return new Region(left, top, right, bottom)
                .grownBy(2 * halo + 3)
                .within(lens.sensor().grownBy(halo));
    }

    /** Fills the arrays with the places that the pixels of a row see, from {@code left} on. */
    void row(int y, int left, float[] xMm, float[] yMm) {
        Point from = toMm(left + 0.5, y + 0.5);
        for (int start = 0; start < xMm.length; start += KNOT_PIXELS) {
            Point to = toMm(left + start + KNOT_PIXELS + 0.5, y + 0.5);
            float startX = (float) from.x();
            float startY = (float) from.y();
            float stepX = (float) ((to.x() - from.x()) / KNOT_PIXELS);
            float stepY = (float) ((to.y() - from.y()) / KNOT_PIXELS);
            int count = Math.min(KNOT_PIXELS, xMm.length - start);
            for (int i = 0; i < count; i++) {
                xMm[start + i] = startX + stepX * i;
                yMm[start + i] = startY + stepY * i;
            }
            from = to;
        }
    }
}
