package org.epdinspect.camera.simulation;

import org.epdinspect.rules.display.Box;

/** The lamp's reflection in the protective film. Its peak is in units of a perfect white. */
record Glare(Point centre, double radiusMm, double peak) {
    static Glare on(Box area, Dice dice) {
        Point centre = new Point(area.widthMm() * dice.between(0.2, 0.8), area.heightMm() * dice.between(0.2, 0.8));
        return new Glare(centre, dice.between(2, 5), dice.between(0.6, 1.5));
    }

    void paint(Canvas canvas) {
        Region region = canvas.region();
        Point middle = canvas.projection().toPixel(centre.x(), centre.y());
        double radius = radiusMm / canvas.projection().lens().mmPerPixel();
        float[] columns = new float[region.width()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = (float) Math.exp(-Math.pow((region.left() + x - middle.x()) / radius, 2));
        }
        float[] rgb = canvas.rgb();
        for (int y = region.top(); y < region.bottom(); y++) {
            float row = (float) (peak * Math.exp(-Math.pow((y - middle.y()) / radius, 2)));
            int start = 3 * region.index(region.left(), y);
            for (int i = 0; i < 3 * columns.length; i++) {
                rgb[start + i] += row * columns[i / 3];
            }
        }
    }
}
