package org.epdinspect.camera.simulation;

import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;

/** A printed calibration target, counted in inner corners. Its long side lies along the module's. */
public record Checkerboard(int cornersAlong, int cornersAcross, double squareMm) {
    static final Backdrop PAPER = new Backdrop(new Lab(70, 0, 0), 0.003f);
    private static final Lab TONER = new Lab(20, 0, 0);

    public Checkerboard {
        if (cornersAlong < 2 || cornersAcross < 2 || !(squareMm > 0)) {
            throw new IllegalArgumentException("A checkerboard needs 2 by 2 inner corners and squares with a size");
        }
    }

    /** 16 by 7 inner corners, over about the module's length. */
    public static Checkerboard covering(Geometry geometry) {
        return new Checkerboard(16, 7, Math.round(geometry.outlineHeightMm() / 17 * 2) / 2.0);
    }

    Box area() {
        return new Box(0, 0, (cornersAcross + 1) * squareMm, (cornersAlong + 1) * squareMm);
    }

    void paint(Canvas canvas) {
        Shape darkSquares = (x, y) -> {
            double column = Math.floor(x / squareMm);
            double row = Math.floor(y / squareMm);
            double fromMiddle = Math.max(Math.abs(x / squareMm - column - 0.5), Math.abs(y / squareMm - row - 0.5));
            double toEdge = (0.5 - fromMiddle) * squareMm;
            return ((int) (column + row) & 1) == 0 ? -toEdge : toEdge;
        };
        canvas.mark(darkSquares.within(Shape.box(area())), place -> TONER);
    }
}
