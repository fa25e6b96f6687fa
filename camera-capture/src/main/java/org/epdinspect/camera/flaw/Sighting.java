package org.epdinspect.camera.flaw;

import org.epdinspect.rules.display.Ink;
import org.jspecify.annotations.Nullable;

/**
 * A flaw on one ink.
 *
 * @param contrastE its ΔE*ab; absent on a grey picture
 * @param byHue true if it was found and sized by its hue, and not by its lightness
 */
record Sighting(Figure figure, Ink ink, @Nullable Double contrastE, boolean byHue) {
    /** A camera records colour at half the resolution, so it takes this much ΔE to size a flaw as well as 1 L*. */
    private static final double E_PER_L = 3;

    Sighting with(Figure other) {
        return new Sighting(other, ink, contrastE, byHue);
    }

    /** How well it can be sized, in L*. */
    double clarity() {
        return byHue && contrastE != null ? contrastE / E_PER_L : Math.abs(figure.contrastL());
    }
}
