package org.epdinspect.camera.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * How much of a white's light reaches each pixel.
 *
 * @param exposure the signal that a perfect white would give in the middle; 1 clips
 * @param cast the lamp's colour after white balance
 * @param vignetting the share lost in the corners
 * @param slopeX the change from the middle to the picture's edge, from a lamp on one side
 * @param veil the share of the scene's mean light that the lens scatters over the whole picture
 * @param flicker the lamp's relative deviation from picture to picture; it wanders twice as far between modules
 */
record Lighting(
        double exposure,
        Rgb cast,
        double vignetting,
        double slopeX,
        double slopeY,
        double veil,
        double flicker,
        List<Mote> dust) {

    /** The soft shadow of dust on the sensor's cover glass. Its place is given as shares of width and height. */
    record Mote(Point place, double radiusPixels, double depth) {}

    static Lighting standard() {
        List<Mote> dust = List.of(new Mote(new Point(0.58, 0.41), 5, 0.12), new Mote(new Point(0.33, 0.62), 8, 0.05));
        return new Lighting(1.6, new Rgb(0.97f, 1, 1.04f), 0.18, 0.03, -0.02, 0.003, 0.001, dust);
    }

    static Lighting seeded(Dice dice) {
        List<Mote> dust = new ArrayList<>();
        for (int i = dice.count(0, 6); i > 0; i--) {
            Point place = new Point(dice.between(0.1, 0.9), dice.between(0.1, 0.9));
            dust.add(new Mote(place, dice.between(3, 12), dice.between(0.04, 0.25)));
        }
        return new Lighting(
                dice.between(1.1, 1.6),
                new Rgb((float) dice.between(0.85, 1.12), 1, (float) dice.between(0.85, 1.12)),
                dice.between(0.05, 0.35),
                dice.within(0.08),
                dice.within(0.06),
                dice.between(0.001, 0.008),
                dice.between(0.0005, 0.002),
                dust);
    }

    /** One gain for each pixel of the mosaic. */
    float[] gains(Lens lens) {
        int width = lens.width();
        int height = lens.height();
        double cornerSquared = ((double) width * width + (double) height * height) / 4;
        float[] gains = new float[width * height];
        for (int y = 0; y < height; y++) {
            double dy = y + 0.5 - height / 2.0;
            for (int x = 0; x < width; x++) {
                double dx = x + 0.5 - width / 2.0;
                double falloff = 1 - vignetting * (dx * dx + dy * dy) / cornerSquared;
                double lamp = 1 + 2 * slopeX * dx / width + 2 * slopeY * dy / height;
                gains[y * width + x] = (float) (exposure * falloff * lamp * cast.channel(Mosaic.channelAt(x, y)));
            }
        }
        dust.forEach(mote -> shade(gains, lens.sensor(), mote));
        return gains;
    }

    private static void shade(float[] gains, Region sensor, Mote mote) {
        int centreX = (int) (mote.place().x() * sensor.width());
        int centreY = (int) (mote.place().y() * sensor.height());
        Region shadow = new Region(centreX, centreY, centreX, centreY)
                .grownBy((int) (3 * mote.radiusPixels()))
                .within(sensor);
        for (int y = shadow.top(); y < shadow.bottom(); y++) {
            for (int x = shadow.left(); x < shadow.right(); x++) {
                double away = Math.hypot(x - centreX, y - centreY) / mote.radiusPixels();
                gains[sensor.index(x, y)] *= (float) (1 - mote.depth() * Math.exp(-away * away));
            }
        }
    }
}
