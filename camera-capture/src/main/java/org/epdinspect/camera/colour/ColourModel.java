package org.epdinspect.camera.colour;

import java.util.Map;
import java.util.Objects;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;

/**
 * Turns the camera's colours into CIELAB by comparison: an ink is the reference module's ink plus the difference that
 * the camera sees between the two. Stray light and most of the camera's colour error cancel.
 *
 * @param reference the reference module's inks, from a spectrophotometer
 * @param onSolids how the camera sees them on the solid patterns
 * @param onBars and on the bars, where the lens scatters some of the white into the others
 */
public record ColourModel(Map<Ink, Lab> reference, Map<Ink, Rgb> onSolids, Map<Ink, Rgb> onBars) {
    /** @param grey true if the picture has no colour; a* and b* are then 0 */
    public Lab lab(Ink ink, Rgb seen, boolean fromBars, boolean grey) {
        Rgb difference = seen.minus(of(fromBars ? onBars : onSolids, ink));
        Xyz anchor = Xyz.of(of(reference, ink));
        if (grey) {
            return new Lab(anchor.plus(Xyz.of(difference.greyed()), 1).lab().l(), 0, 0);
        }
        return anchor.plus(toXyz(difference), 1).lab();
    }

    /** Without a calibration: the camera's channels are taken for sRGB's. */
    @Internal
    public static Lab plainLab(Rgb seen) {
        return Xyz.of(seen).lab();
    }

    /** How far the bars are from the solid patterns, for the worst ink. */
    public double barsDeltaE() {
        return reference.keySet().stream()
                .mapToDouble(ink -> lab(ink, of(onBars, ink), false, false).deltaE(of(reference, ink)))
                .max()
                .orElse(0);
    }

    /** sRGB's matrix, changed as little as makes it exact from black to white and from black to red. */
    private Xyz toXyz(Rgb difference) {
        Rgb white = fromBlack(Ink.WHITE);
        Xyz whiteError = error(Ink.WHITE);
        Xyz xyz = Xyz.of(difference).plus(whiteError, difference.dot(white) / white.dot(white));
        if (!reference.containsKey(Ink.RED)) {
            return xyz;
        }
        double whiteInRed = fromBlack(Ink.RED).dot(white) / white.dot(white);
        Rgb red = fromBlack(Ink.RED).minus(white.times(whiteInRed));
        return xyz.plus(error(Ink.RED).plus(whiteError, -whiteInRed), difference.dot(red) / red.dot(red));
    }

    private Rgb fromBlack(Ink ink) {
        return of(onSolids, ink).minus(of(onSolids, Ink.BLACK));
    }

    private Xyz error(Ink ink) {
        return Xyz.of(of(reference, ink))
                .plus(Xyz.of(of(reference, Ink.BLACK)), -1)
                .plus(Xyz.of(fromBlack(ink)), -1);
    }

    private static <T> T of(Map<Ink, T> values, Ink ink) {
        return Objects.requireNonNull(values.get(ink));
    }
}
