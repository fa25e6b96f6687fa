package org.epdinspect.camera.simulation;

import org.epdinspect.rules.measurement.Lab;

/** A matt surface that fills the view: the nest, the grey card or a target's paper. */
record Backdrop(Lab colour, float roughness) {
    void paint(Canvas canvas) {
        Rgb seen = canvas.seen(colour);
        Region region = canvas.region();
        float[] rgb = canvas.rgb();
        int i = 0;
        for (int y = region.top(); y < region.bottom(); y++) {
            for (int x = region.left(); x < region.right(); x++) {
                float texture = texture(x, y);
                rgb[i++] = seen.red() * texture;
                rgb[i++] = seen.green() * texture;
                rgb[i++] = seen.blue() * texture;
            }
        }
    }

    Mosaic alone(Lens lens, float leak) {
        Rgb seen = Rgb.of(colour).leaking(leak);
        float[] levels = {seen.red() * Mosaic.WHITE, seen.green() * Mosaic.WHITE, seen.blue() * Mosaic.WHITE};
        Mosaic mosaic = new Mosaic(lens);
        char[] values = mosaic.values();
        int i = 0;
        for (int y = 0; y < lens.height(); y++) {
            for (int x = 0; x < lens.width(); x++) {
                values[i++] = (char) (levels[Mosaic.channelAt(x, y)] * texture(x, y) + 0.5f);
            }
        }
        return mosaic;
    }

    /** Coarser than any focused lens's blur, so that it looks the same whether or not it went through a canvas. */
    private float texture(int x, int y) {
        return 1 + roughness * Textures.grainCell(x >> 3, y >> 3);
    }
}
