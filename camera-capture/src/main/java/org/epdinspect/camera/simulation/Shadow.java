package org.epdinspect.camera.simulation;

import java.util.Arrays;
import org.epdinspect.rules.display.Box;

/** The soft shadow of a sleeve, over the module and the nest beside it. {@code depth} is the share that it takes. */
record Shadow(Point centre, double radiusMm, double depth) {
    static Shadow on(Box area, Dice dice) {
        Point centre = new Point(area.widthMm() * dice.between(-0.1, 1.1), area.heightMm() * dice.between(0.1, 0.9));
        return new Shadow(centre, dice.between(8, 14), dice.between(0.18, 0.35));
    }

    /** Dims the mosaic itself. */
    Mosaic fallOn(Mosaic mosaic, Projection projection) {
        Lens lens = projection.lens();
        Point middle = projection.toPixel(centre.x(), centre.y());
        double radius = radiusMm / lens.mmPerPixel();
        double[] columns = new double[lens.width()];
        Arrays.setAll(columns, x -> Math.exp(-Math.pow((x - middle.x()) / radius, 2)));
        char[] values = mosaic.values();
        for (int y = 0, at = 0; y < lens.height(); y++) {
            double row = depth * Math.exp(-Math.pow((y - middle.y()) / radius, 2));
            for (int x = 0; x < columns.length; x++, at++) {
                values[at] = (char) (values[at] * (1 - row * columns[x]) + 0.5);
            }
        }
        return mosaic;
    }
}
