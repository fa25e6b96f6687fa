package org.epdinspect.camera.simulation;

import org.epdinspect.camera.light.Lightness;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/**
 * A lamp at a low angle. Flat surfaces get a share of the main lamp's light, and what stands on the film shines.
 *
 * @param slopeX the change of the share's logarithm from the middle to the picture's edge
 */
record SideLighting(double share, double slopeX, double slopeY) {
    static SideLighting seeded(long seed) {
        Dice dice = new Dice("side light", seed);
        return new SideLighting(dice.between(0.12, 0.6), dice.within(0.4), dice.within(0.3));
    }

    /** What a scene under the main lamp becomes under the side light, with the main lamp on or off. */
    Exposure on(Exposure lit, boolean main, @Nullable Seating seating) {
        Lens lens = lit.rig().lens();
        Mosaic mosaic = new Mosaic(lens);
        if (seating != null) {
            paintScatter(seating, mosaic);
        }
        float[] across = new float[lens.width()];
        for (int x = 0; x < across.length; x++) {
            across[x] = (float) Math.exp(slopeX * (2.0 * x / across.length - 1));
        }
        char[] flat = lit.mosaic().values();
        char[] values = mosaic.values();
        for (int y = 0, at = 0; y < lens.height(); y++) {
            float down = (float) Math.exp(slopeY * (2.0 * y / lens.height() - 1));
            for (int x = 0; x < across.length; x++, at++) {
                float light = down * across[x] * (values[at] + (float) share * flat[at]) + (main ? flat[at] : 0);
                values[at] = (char) Math.min(Character.MAX_VALUE, light + 0.5f);
            }
        }
        return new Exposure(lit.rig(), mosaic, lit.lamp());
    }

    private static void paintScatter(Seating seating, Mosaic into) {
        Projection projection = seating.projection();
        Canvas canvas = new Canvas(
                projection,
                projection.around(seating.module().profile().geometry().outline()),
                0);
        for (Mark mark : seating.module().marks()) {
            if (mark.scatter() > 0) {
                Lab shine = new Lab(Lightness.of(mark.scatter()), 0, 0);
                canvas.mark(mark.shape(), place -> shine);
            }
        }
        into.expose(canvas);
    }
}
