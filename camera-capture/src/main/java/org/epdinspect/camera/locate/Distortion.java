package org.epdinspect.camera.locate;

import org.epdinspect.camera.numeric.Point;

/** A lens's radial distortion: a point at r × {@code radiusPx} from the centre moves out by 1 + k1·r² + k2·r⁴. */
public record Distortion(double centreXPx, double centreYPx, double radiusPx, double k1, double k2) {
    private static final int INVERSE_ROUNDS = 12;

    /** The polynomial is held from here on, where 1 is the picture's corner. */
    private static final double MAX_SQUARED_RADIUS = 1.3;

    public static Distortion none(int width, int height) {
        return new Distortion((width - 1) / 2.0, (height - 1) / 2.0, Math.hypot(width, height) / 2, 0, 0);
    }

    Distortion withK1(double other) {
        return new Distortion(centreXPx, centreYPx, radiusPx, other, k2);
    }

    Point apply(Point ideal) {
        double x = ideal.x() - centreXPx;
        double y = ideal.y() - centreYPx;
        double factor = factor(x * x + y * y);
        return new Point(centreXPx + x * factor, centreYPx + y * factor);
    }

    public Point undo(Point pixel) {
        double x = pixel.x() - centreXPx;
        double y = pixel.y() - centreYPx;
        double factor = 1;
        for (int round = 0; round < INVERSE_ROUNDS; round++) {
            factor = factor((x * x + y * y) / (factor * factor));
        }
        return new Point(centreXPx + x / factor, centreYPx + y / factor);
    }

    /** Beyond the picture's corners the polynomial means nothing, and could fold far points back into view. */
    private double factor(double squaredPx) {
        double r2 = squaredPx / (radiusPx * radiusPx);
        double held = r2 < MAX_SQUARED_RADIUS ? r2 : MAX_SQUARED_RADIUS;
        return 1 + held * (k1 + held * k2);
    }
}
