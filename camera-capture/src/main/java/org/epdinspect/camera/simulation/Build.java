package org.epdinspect.camera.simulation;

import java.util.List;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;

/**
 * What the modules of one batch share outside the active area.
 *
 * @param grain the relative deviation of reflectance from one ink capsule to the next
 * @param rimMm the bare glass around the seal; 0 for ideal edges, which are also cut exactly and never glint
 * @param tabFromSide the tab comes in from a long side, and not from the cable's end
 */
record Build(
        Ink ringInk,
        double ringMm,
        double sealBelowWhite,
        double grain,
        double rimMm,
        double rimBelowSeal,
        Lab tabColour,
        double tabWidthMm,
        boolean tabFromSide,
        ClearTape.Make tape,
        boolean taped) {
    private static final Lab RED = new Lab(44, 50, 33);
    private static final Lab GREEN = new Lab(52, -42, 22);
    private static final Lab BLUE = new Lab(48, -6, -38);

    static final Build STANDARD =
            new Build(Ink.WHITE, 0.45, 6, 0.062, 0, 0, RED, 5, false, ClearTape.Make.PLAIN, false);

    static Build seeded(List<Ink> inks, long seed) {
        Dice dice = new Dice("batch", seed);
        Ink ring = dice.chance(0.3) ? Ink.WHITE : dice.oneOf(inks);
        double ringMm = dice.between(0.35, 0.5);
        double sealBelowWhite = dice.between(0, 7);
        double grain = dice.between(0.05, 0.075);
        boolean fromSide = dice.chance(0.35);
        return new Build(
                ring,
                ringMm,
                sealBelowWhite,
                grain,
                dice.chance(0.75) ? dice.between(0.3, 0.55) : 0,
                dice.between(5, 14),
                fromSide ? dice.oneOf(List.of(GREEN, BLUE)) : RED,
                fromSide ? dice.between(5, 11) : 5,
                fromSide,
                ClearTape.Make.seeded(dice, fromSide),
                dice.chance(0.9));
    }

    boolean hasRealEdges() {
        return rimMm > 0;
    }
}
