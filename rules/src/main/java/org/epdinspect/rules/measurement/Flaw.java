package org.epdinspect.rules.measurement;

import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.jspecify.annotations.Nullable;

/**
 * One flaw, however many patterns show it. Its edge is where it has half its contrast.
 *
 * @param xMm its centre, in module coordinates
 * @param lengthMm L, along the bend of a bent line; X for a chip
 * @param widthMm W; Y for a chip
 * @param contrastL the L* difference from its surroundings where it is clearest; negative if it is darker
 * @param seenOn the inks that it shows on, the clearest first
 * @param bounds the upright box around it
 * @param pixels present if it is made of whole display pixels, which makes its size exact
 * @param contrastE ΔE*ab from its surroundings where it is clearest; absent if only its lightness was measured
 * @param surface present if it is known to lie on the protective film
 */
public record Flaw(
        FlawKind kind,
        Zone zone,
        double xMm,
        double yMm,
        double lengthMm,
        double widthMm,
        double contrastL,
        List<Ink> seenOn,
        Box bounds,
        @Nullable PixelBlock pixels,
        @Nullable Double contrastE,
        @Nullable Surface surface) {

    public Flaw {
        seenOn = List.copyOf(seenOn);
    }

    /** A flaw of the module itself, measured in lightness alone. */
    public Flaw(
            FlawKind kind,
            Zone zone,
            double xMm,
            double yMm,
            double lengthMm,
            double widthMm,
            double contrastL,
            List<Ink> seenOn,
            Box bounds,
            @Nullable PixelBlock pixels) {
        this(kind, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, bounds, pixels, null, null);
    }

    public boolean onSurface() {
        return surface != null;
    }

    /** A person's word on what it is also overrules where the camera placed it. */
    public Flaw reclassifiedAs(FlawKind other) {
        return new Flaw(other, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, bounds, pixels, contrastE, null);
    }

    @Internal
    public Flaw withContrastE(double deltaE) {
        return new Flaw(kind, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, bounds, pixels, deltaE, surface);
    }

    @Internal
    public Flaw on(Surface what) {
        return new Flaw(kind, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, bounds, pixels, contrastE, what);
    }
}
