package org.epdinspect.rules.measurement;

import java.util.List;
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
        @Nullable PixelBlock pixels) {

    public Flaw {
        seenOn = List.copyOf(seenOn);
    }

    public Flaw reclassifiedAs(FlawKind other) {
        return new Flaw(other, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, bounds, pixels);
    }
}
