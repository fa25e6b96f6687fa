package org.epdinspect.camera.flaw;

import static org.epdinspect.camera.flaw.Suspect.EDGE_PLAY_MM;
import static org.epdinspect.camera.flaw.Suspect.MAX_DARK_LINE_L;
import static org.epdinspect.camera.flaw.Suspect.MAX_LINE_WIDTH_MM;
import static org.epdinspect.camera.flaw.Suspect.MAX_PALE_LINE_L;
import static org.epdinspect.camera.flaw.Suspect.MIN_SHARE_ON_TAPE;

import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;

/**
 * Tells the tape's own marks from flaws under it. The ink can never be lighter than white, and a fault of the ink
 * spares the pattern that it is stuck at; trapped air and a crease change the light on black and on white alike.
 */
final class TapeMarks {
    /** A darker line that runs in from the glass's edge is a crack, even under the tape. Higher hides fine cracks. */
    private static final double MAX_DARK_CREASE_L = 13;

    /** A mark of the tape changes white by at least this. Lower takes pale ink on black for one. */
    private static final double MIN_WHITE_L = 0.8;

    /** And by at least this share of the light that it adds to black. Lower hides white particles. */
    private static final double MIN_SHARE_ON_WHITE = 0.2;

    /** A mark of the tape changes black by at least this part of the share by which it changes white. */
    private static final double MIN_SHARE_ON_BLACK = 0.35;

    /** Uneven glue dims both inks by about one share, and white by at most this. Higher hides grey stains under it. */
    private static final double MAX_SHADE_L = 8;

    private final TapeOutline outline;

    TapeMarks(TapeOutline outline) {
        this.outline = outline;
    }

    /** A crease, uneven glue or trapped air. */
    boolean isOne(Suspect suspect) {
        Flaw flaw = suspect.flaw();
        if (flaw.kind() == FlawKind.CRACK) {
            // A crease runs out to the edge of the glass wherever the tape does.
            return suspect.isFaint() && flaw.contrastL() > -MAX_DARK_CREASE_L && liesWithin(suspect, EDGE_PLAY_MM);
        }
        if (suspect.isDamage() || outline.place(suspect.centre()).outMm() >= 2 * EDGE_PLAY_MM) {
            return false;
        }
        // What shines under the side light and is this faint is clear, as the tape's air is, and hides nothing.
        if (flaw.onSurface() && suspect.isFaint() && liesWithin(suspect, 2 * EDGE_PLAY_MM)) {
            return true;
        }
        // Wrong pixels may lie under a bubble, and show on a bar pattern alone.
        if ((suspect.isOfHue() && !suspect.isFadedRed())
                || (flaw.pixels() != null && flaw.contrastL() > MAX_PALE_LINE_L)) {
            return false;
        }
        return (suspect.isOffInk() && isOneOffInk(suspect)) || isOneOverInk(suspect);
    }

    private boolean isOneOffInk(Suspect suspect) {
        Flaw flaw = suspect.flaw();
        boolean inRing = suspect.depthMm() < 0 && flaw.contrastL() <= MAX_DARK_LINE_L;
        boolean pale = flaw.contrastL() > 0 && (flaw.zone() == Zone.B || inRing);
        boolean crease = flaw.widthMm() <= MAX_LINE_WIDTH_MM
                && flaw.lengthMm() >= 2 * flaw.widthMm()
                && suspect.isFaint()
                && flaw.pixels() == null;
        return (pale || crease) && liesWithin(suspect, 2 * EDGE_PLAY_MM) && !suspect.isSizedOnRed();
    }

    private boolean isOneOverInk(Suspect suspect) {
        Footprint print = suspect.print();
        double toBlack = print.onBlack().added();
        double toWhite = print.onWhite().added();
        double sharesOnBlack = print.onBlack().share() / print.onWhite().share();
        boolean onBoth = Math.abs(print.onWhite().contrastL()) >= MIN_WHITE_L
                && Math.abs(toWhite) >= MIN_SHARE_ON_WHITE * Math.abs(toBlack)
                && Math.abs(sharesOnBlack) >= MIN_SHARE_ON_BLACK;
        // Whatever dims black through the tape dims white by at least that share.
        boolean dimsAlike = toWhite < 0 && sharesOnBlack > 0 && sharesOnBlack <= 1 / MIN_SHARE_ON_BLACK;
        boolean air = toWhite > 0 && toBlack > 0;
        boolean glue = dimsAlike && suspect.flaw().contrastL() >= -MAX_SHADE_L;
        boolean crease = (toBlack > 0 || dimsAlike) && suspect.isThin() && suspect.isFaint() && suspect.isSheer();
        return onBoth
                && (air || glue || crease)
                && suspect.isInEveryPicture()
                && print.share(mm -> outline.place(mm).outMm() < EDGE_PLAY_MM) >= MIN_SHARE_ON_TAPE;
    }

    /** Its middle line does, as far as its box tells. */
    private boolean liesWithin(Suspect suspect, double marginMm) {
        Box middle = suspect.flaw().bounds().grownBy(-Math.min(suspect.flaw().widthMm(), suspect.shortSideMm()) / 2);
        return Pose.corners(middle).stream()
                .allMatch(corner -> outline.place(corner).outMm() < marginMm);
    }
}
