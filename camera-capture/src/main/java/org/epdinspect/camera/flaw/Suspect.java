package org.epdinspect.camera.flaw;

import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.jspecify.annotations.Nullable;

/** A flaw near the tape, and the questions that tell whether the tape made it. */
final class Suspect {
    /** A crease, or what is left of the edge, is at most this wide. Higher hides wider lines under the tape. */
    static final double MAX_LINE_WIDTH_MM = 0.22;

    /** A dark crease has at most this contrast. Higher hides stronger lines under the tape. */
    static final double MAX_DARK_LINE_L = 22;

    /** The same if it is pale, which on black ink takes little light. A stuck pixel has about 50. */
    static final double MAX_PALE_LINE_L = 30;

    /** What is left of the edge lies within this of the outline. Higher hides lines that run beside it. */
    static final double EDGE_PLAY_MM = 0.3;

    /** A thin stretch of up to this length may glint or darken far more than the rest. Higher hides lines that fail. */
    static final double MAX_GLINT_MM = 1;

    /** At least this share of a mark lies on the tape. Lower hides a line that runs out from under it. */
    static final double MIN_SHARE_ON_TAPE = 0.92;

    /** The area of a thin mark for each millimetre of its length, blur included. Higher hides wider lines under the tape. */
    private static final double MAX_BRANCHED_WIDTH_MM = 0.35;

    /** Creases that cross fill at most this share of their box, and a spot over 0.7. Higher hides ragged spots. */
    private static final double MAX_CROSSING_FILL = 0.5;

    /** Tape is clear: its marks take at most this share of the contrast between the inks. Higher hides grey lines. */
    private static final double MAX_OPACITY = 0.27;

    /** Black or white shows at least this share of the contrast of whole pixels. Lower hides what only a bar pattern shows. */
    private static final double MIN_SHARE_SHOWN = 0.3;

    /** What was sized on red has this contrast on black or white as well. Lower lets grain excuse a flaw of red. */
    private static final double MIN_SHOWN_FOR_RED_L = 5;

    /** A flaw with less lightness than this is one of hue, which no crease is. Lower lets grain decide. */
    private static final double MIN_MARK_L = 4;

    /** So is a flaw of black or white alone whose ΔE is this multiple of its lightness. Higher hides coloured lines. */
    private static final double MIN_HUE_OVER_L = 2.5;

    private final Flaw flaw;
    private final Box active;
    private final ZoneAScan scan;
    private @Nullable Footprint print;

    /** The scan is that of the pictures with the tape's edge and tint taken out. */
    Suspect(Flaw flaw, Box active, ZoneAScan scan) {
        this.flaw = flaw;
        this.active = active;
        this.scan = scan;
    }

    Flaw flaw() {
        return flaw;
    }

    Footprint print() {
        if (print == null) {
            print = Footprint.of(flaw, flaw.contrastL() < 0 && !isFadedRed(), active, scan);
        }
        return print;
    }

    Point centre() {
        return new Point(flaw.xMm(), flaw.yMm());
    }

    /** Of its centre; negative outside the active area. */
    double depthMm() {
        return Side.insideMm(active, centre());
    }

    double shortSideMm() {
        return Math.min(flaw.bounds().widthMm(), flaw.bounds().heightMm());
    }

    /** There the black and the white picture are alike, and tell nothing apart. */
    boolean isOffInk() {
        return !TapeEdge.isOnInk(active, centre());
    }

    boolean isDamage() {
        return flaw.kind() != FlawKind.SPOT && flaw.kind() != FlawKind.LINE && flaw.kind() != FlawKind.CRACK;
    }

    boolean isFaint() {
        return flaw.contrastL() >= -MAX_DARK_LINE_L && flaw.contrastL() <= MAX_PALE_LINE_L;
    }

    boolean isOfHue() {
        Double contrastE = flaw.contrastE();
        boolean onOneGrey = flaw.seenOn().size() == 1 && !flaw.seenOn().contains(Ink.RED);
        return Math.abs(flaw.contrastL()) < MIN_MARK_L
                || (onOneGrey && contrastE != null && contrastE >= MIN_HUE_OVER_L * Math.abs(flaw.contrastL()));
    }

    /** A pale crease takes the colour out of red ink, and hardly changes its lightness. */
    boolean isFadedRed() {
        return isOfHue() && flaw.seenOn().contains(Ink.RED) && !flaw.seenOn().contains(Ink.WHITE);
    }

    /** What the tape adds is clearest on black, and what it takes on white. */
    boolean isSizedOnRed() {
        return isFadedRed()
                || (flaw.seenOn().indexOf(Ink.RED) == 0 && !flaw.seenOn().contains(Ink.BLACK));
    }

    /** A branched line is fitted too wide, and two that cross as a spot, so its area counts too. */
    boolean isThin() {
        double meanWidthMm = print().areaMm2() / flaw.lengthMm();
        return flaw.lengthMm() >= 2 * flaw.widthMm()
                ? flaw.widthMm() <= MAX_LINE_WIDTH_MM || meanWidthMm <= MAX_BRANCHED_WIDTH_MM
                : meanWidthMm <= Math.min(MAX_BRANCHED_WIDTH_MM, MAX_CROSSING_FILL * flaw.widthMm());
    }

    boolean isSheer() {
        return print().opacity() <= MAX_OPACITY;
    }

    /** The tape lies over every picture, so what red or a bar pattern alone shows, or a run of pixels, is the ink's. */
    boolean isInEveryPicture() {
        if (flaw.pixels() == null && !isSizedOnRed()) {
            return true;
        }
        double shownL = Math.max(
                Math.abs(print().onBlack().contrastL()),
                Math.abs(print().onWhite().contrastL()));
        double leastL = isSizedOnRed()
                ? Math.max(MIN_SHOWN_FOR_RED_L, Math.abs(flaw.contrastL()))
                : MIN_SHARE_SHOWN * Math.abs(flaw.contrastL());
        return shownL >= leastL
                && (flaw.pixels() == null || flaw.lengthMm() <= MAX_GLINT_MM || flaw.kind() != FlawKind.LINE);
    }
}
