package org.epdinspect.camera.flaw;

import java.util.List;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;

/**
 * Tells the tape's own marks from flaws under it. The ink can never be lighter than white, and a fault of the ink
 * spares the pattern that it is stuck at; trapped air and a crease change the light on black and on white alike.
 */
final class TapeMarks {
    /** A crease, or what is left of the edge, is at most this wide; round a corner, on average. Higher hides wider lines under the tape. */
    private static final double MAX_LINE_WIDTH_MM = 0.22;

    /** A dark crease has at most this contrast. Higher hides stronger lines under the tape. */
    private static final double MAX_DARK_LINE_L = 22;

    /** The same if it is pale, which on black ink takes little light. A stuck pixel has about 50. */
    private static final double MAX_PALE_LINE_L = 30;

    /** What is left of the edge lies within this of the outline. Higher hides lines that run beside it. */
    private static final double EDGE_PLAY_MM = 0.3;

    /** A piece of the edge takes at most this share of white; a run of stuck pixels takes 0.7. Higher hides such runs. */
    private static final double MAX_PIECE_DIMMING = 0.55;

    /** And adds at most this much more reflectance to black than to white. Higher hides pale lines along the edge. */
    private static final double MAX_PIECE_SCATTER = 0.08;

    /** A darker line that runs in from the glass's edge is a crack, even under the tape. Higher hides fine cracks. */
    private static final double MAX_DARK_CREASE_L = 13;

    /** Colour is coarser than lightness, so a strip of tint that is left may be this wide. Higher hides stains there. */
    private static final double MAX_TINT_WIDTH_MM = 0.4;

    /** On red, what is left of the edge's own line is a fringe of hue up to this width. Higher hides coloured runs. */
    private static final double MAX_FRINGE_WIDTH_MM = 0.08;

    /** Where the edge is broken or crosses the border ring, a piece this long may be left. Higher hides faint spots on it. */
    private static final double MAX_PIECE_MM = 0.6;

    /** With the sheen beside it, a faint piece may be this wide. Higher does the same. */
    private static final double MAX_PIECE_WIDTH_MM = 0.3;

    /** A thin stretch of up to this length may glint or darken far more than the rest. Higher hides lines that fail. */
    private static final double MAX_GLINT_MM = 1;

    /** The area of a thin mark for each millimetre of its length, blur included. Higher hides wider lines under the tape. */
    private static final double MAX_BRANCHED_WIDTH_MM = 0.35;

    /** Creases that cross fill at most this share of their box, and a spot over 0.7. Higher hides ragged spots. */
    private static final double MAX_CROSSING_FILL = 0.35;

    /** Tape is clear: its marks take at most this share of the contrast between the inks. Higher hides grey lines. */
    private static final double MAX_OPACITY = 0.27;

    /** Black or white shows at least this share of a mark's contrast. Lower hides what only a bar pattern shows. */
    private static final double MIN_SHARE_SHOWN = 0.3;

    /** And over this mean width. Lower lets a crease that crosses a flaw excuse all of it. */
    private static final double MIN_SHOWN_WIDTH_MM = 0.04;

    /** What was found on red alone has this contrast on black or white as well. Lower lets grain excuse a flaw of red. */
    private static final double MIN_SHOWN_FOR_RED_L = 5;

    /** A strip of tint has at most this multiple of the tape's own. Higher hides coloured lines along a tinted tape's edge. */
    private static final double TINT_PLAY = 1.5;

    /** A flaw with less lightness than this is one of hue, which no crease is. Lower lets grain decide. */
    private static final double MIN_MARK_L = 4;

    /** A mark of the tape changes white by at least this. Lower takes pale ink on black for one. */
    private static final double MIN_WHITE_L = 0.8;

    /** And by at least this share of the light that it adds to black. Lower hides white particles. */
    private static final double MIN_SHARE_ON_WHITE = 0.2;

    /** A mark of the tape changes black by at least this part of the share by which it changes white. */
    private static final double MIN_SHARE_ON_BLACK = 0.35;

    /** Uneven glue dims both inks by about one share, and white by at most this. Higher hides grey stains under it. */
    private static final double MAX_SHADE_L = 8;

    /** At least this share of a mark lies on the tape. Lower hides a line that runs out from under it. */
    private static final double MIN_SHARE_ON_TAPE = 0.92;

    private static final double STEP_MM = 0.05;

    private final TapeOutline outline;
    private final double tintE;
    private final Box active;
    private final ZoneAScan scan;

    /** The scan is that of the pictures with the tape's edge and tint taken out. */
    TapeMarks(TapeOutline outline, double tintE, Box active, ZoneAScan scan) {
        this.outline = outline;
        this.tintE = tintE;
        this.active = active;
        this.scan = scan;
    }

    /** A piece of the edge where it is broken, glints, or runs too near a boundary to be taken out of the picture. */
    boolean isEdge(Flaw flaw) {
        if (isDamage(flaw) || !followsEdge(flaw)) {
            return false;
        }
        boolean piece = flaw.lengthMm() <= MAX_PIECE_MM;
        if (isOfHueAlone(flaw)) {
            return flaw.widthMm() <= MAX_TINT_WIDTH_MM
                    && (piece || flaw.widthMm() <= MAX_FRINGE_WIDTH_MM || isOfTint(flaw));
        }
        if (isOffInk(flaw)) {
            return isEdgeOffInk(flaw, piece);
        }
        Footprint print = Footprint.of(flaw, active, scan);
        if (print.onWhite().share() < -MAX_PIECE_DIMMING
                || print.onBlack().added() - Math.max(0, print.onWhite().added()) > MAX_PIECE_SCATTER) {
            return false;
        }
        if (piece) {
            return flaw.widthMm() <= (isFaint(flaw) ? MAX_PIECE_WIDTH_MM : MAX_LINE_WIDTH_MM) || isAtCorner(flaw);
        }
        return isThin(flaw, print)
                && (flaw.lengthMm() <= MAX_GLINT_MM || (isSheer(print) && isOnEveryInk(flaw, print)))
                && print.share(mm -> isNearEdge(outline.place(mm))) >= MIN_SHARE_ON_TAPE;
    }

    /** Little of a line in the border ring is seen, so its fitted width and contrast are rough. */
    private boolean isEdgeOffInk(Flaw flaw, boolean piece) {
        boolean outside = !active.contains(flaw.xMm(), flaw.yMm());
        boolean inRing = outside && flaw.zone() == Zone.B && Side.insideMm(active, centre(flaw)) > -EdgeProfile.RING_MM;
        double widestMm = outside || flaw.lengthMm() <= MAX_GLINT_MM ? MAX_PIECE_WIDTH_MM : MAX_LINE_WIDTH_MM;
        return (isFaint(flaw) || inRing) && (piece || flaw.widthMm() <= widestMm);
    }

    /** A crease or trapped air. */
    boolean isOnFace(Flaw flaw) {
        if (flaw.kind() == FlawKind.CRACK) {
            // A crease runs out to the edge of the glass wherever the tape does.
            return isFaint(flaw) && flaw.contrastL() > -MAX_DARK_CREASE_L && liesWithin(flaw, EDGE_PLAY_MM);
        }
        if (isDamage(flaw) || outline.place(centre(flaw)).outMm() >= 2 * EDGE_PLAY_MM) {
            return false;
        }
        // What shines under the side light and is this faint is clear, as the tape's air is, and hides nothing.
        if (flaw.onSurface() && isFaint(flaw) && liesWithin(flaw, 2 * EDGE_PLAY_MM)) {
            return true;
        }
        // Wrong pixels may lie under a bubble, and show on a bar pattern alone.
        if ((isOfHueAlone(flaw) && !isOnRedAlone(flaw))
                || (flaw.pixels() != null && flaw.contrastL() > MAX_PALE_LINE_L)) {
            return false;
        }
        return (isOffInk(flaw) && isOnFaceOffInk(flaw)) || isOnFaceOverInk(flaw);
    }

    private boolean isOnFaceOffInk(Flaw flaw) {
        boolean inRing = !active.contains(flaw.xMm(), flaw.yMm()) && flaw.contrastL() <= MAX_DARK_LINE_L;
        boolean pale = flaw.contrastL() > 0 && (flaw.zone() == Zone.B || inRing);
        boolean crease = flaw.widthMm() <= MAX_LINE_WIDTH_MM
                && flaw.lengthMm() >= 2 * flaw.widthMm()
                && isFaint(flaw)
                && flaw.pixels() == null;
        return (pale || crease) && liesWithin(flaw, 2 * EDGE_PLAY_MM) && !isOnRedAlone(flaw);
    }

    private boolean isOnFaceOverInk(Flaw flaw) {
        Footprint print = Footprint.of(flaw, active, scan);
        double toBlack = print.onBlack().added();
        double toWhite = print.onWhite().added();
        double sharesOnBlack = print.onBlack().share() / print.onWhite().share();
        boolean onBoth = Math.abs(print.onWhite().contrastL()) >= MIN_WHITE_L
                && Math.abs(toWhite) >= MIN_SHARE_ON_WHITE * Math.abs(toBlack)
                && Math.abs(sharesOnBlack) >= MIN_SHARE_ON_BLACK;
        // Whatever dims black through the tape dims white by at least that share.
        boolean dimsAlike = toWhite < 0 && sharesOnBlack > 0 && sharesOnBlack <= 1 / MIN_SHARE_ON_BLACK;
        boolean air = toWhite > 0 && toBlack > 0;
        boolean glue = dimsAlike && flaw.contrastL() >= -MAX_SHADE_L;
        boolean crease = (toBlack > 0 || dimsAlike) && isThin(flaw, print) && isFaint(flaw) && isSheer(print);
        return onBoth
                && (air || glue || crease)
                && isOnEveryInk(flaw, print)
                && print.share(mm -> outline.place(mm).outMm() < EDGE_PLAY_MM) >= MIN_SHARE_ON_TAPE;
    }

    /** It starts and ends at one stretch of the edge, and does not just reach from one side to the other. */
    private boolean followsEdge(Flaw flaw) {
        TapeOutline.Place middle = outline.place(centre(flaw));
        Box near = flaw.bounds().grownBy(EDGE_PLAY_MM);
        if (Math.abs(middle.outMm()) > EDGE_PLAY_MM + shortSideMm(flaw) / 2) {
            return false;
        }
        List<Point> passing = outline.points(STEP_MM, 0).stream()
                .filter(mm -> near.contains(mm.x(), mm.y()))
                .toList();
        // Off the ink, the outline is not traced.
        double playMm = active.contains(flaw.xMm(), flaw.yMm()) ? EDGE_PLAY_MM : 2 * EDGE_PLAY_MM;
        return !passing.isEmpty() && ChipFinder.holds(Axes.bounds(passing).grownBy(playMm), flaw.bounds());
    }

    /** A corner may be rounder than the outline can bend. */
    private boolean isNearEdge(TapeOutline.Place place) {
        return Math.abs(place.outMm()) < (outline.isAtCorner(place) ? 2 : 1) * EDGE_PLAY_MM;
    }

    /** The tip of a square corner may be left. */
    private boolean isAtCorner(Flaw flaw) {
        return outline.isAtCorner(outline.place(centre(flaw)));
    }

    /** A tint hardly shows on black. */
    private boolean isOfTint(Flaw flaw) {
        Double contrastE = flaw.contrastE();
        return !flaw.seenOn().equals(List.of(Ink.BLACK)) && contrastE != null && contrastE <= TINT_PLAY * tintE;
    }

    /** A branched line is fitted too wide, and two that cross as a spot, so its area counts too. */
    private static boolean isThin(Flaw flaw, Footprint print) {
        double meanWidthMm = print.areaMm2() / flaw.lengthMm();
        return flaw.lengthMm() >= 2 * flaw.widthMm()
                ? flaw.widthMm() <= MAX_LINE_WIDTH_MM || meanWidthMm <= MAX_BRANCHED_WIDTH_MM
                : meanWidthMm <= Math.min(MAX_BRANCHED_WIDTH_MM, MAX_CROSSING_FILL * flaw.widthMm());
    }

    private static boolean isSheer(Footprint print) {
        return print.opacity() <= MAX_OPACITY;
    }

    /** The tape lies over every picture, so what red or a bar pattern alone shows, or a run of pixels, is the ink's. */
    private static boolean isOnEveryInk(Flaw flaw, Footprint print) {
        double shownL = Math.max(
                Math.abs(print.onBlack().contrastL()), Math.abs(print.onWhite().contrastL()));
        double leastL = isOnRedAlone(flaw)
                ? Math.max(MIN_SHOWN_FOR_RED_L, Math.abs(flaw.contrastL()))
                : MIN_SHARE_SHOWN * Math.abs(flaw.contrastL());
        return shownL >= leastL
                && print.areaMm2() >= MIN_SHOWN_WIDTH_MM * flaw.lengthMm()
                && (flaw.pixels() == null || flaw.lengthMm() <= MAX_GLINT_MM || flaw.kind() != FlawKind.LINE);
    }

    /** What the tape adds is clearest on black, and what it takes on white. */
    private static boolean isOnRedAlone(Flaw flaw) {
        return flaw.seenOn().indexOf(Ink.RED) == 0 && !flaw.seenOn().contains(Ink.BLACK);
    }

    private static double shortSideMm(Flaw flaw) {
        return Math.min(flaw.bounds().widthMm(), flaw.bounds().heightMm());
    }

    private static Point centre(Flaw flaw) {
        return new Point(flaw.xMm(), flaw.yMm());
    }

    /** There the black and the white picture are alike, and tell nothing apart. */
    private boolean isOffInk(Flaw flaw) {
        return !TapeEdge.isOnInk(active, centre(flaw));
    }

    static boolean isOfHueAlone(Flaw flaw) {
        return Math.abs(flaw.contrastL()) < MIN_MARK_L;
    }

    /** Its middle line does, as far as its box tells. */
    private boolean liesWithin(Flaw flaw, double marginMm) {
        return Pose.corners(flaw.bounds().grownBy(-Math.min(flaw.widthMm(), shortSideMm(flaw)) / 2)).stream()
                .allMatch(corner -> outline.place(corner).outMm() < marginMm);
    }

    private static boolean isDamage(Flaw flaw) {
        return flaw.kind() != FlawKind.SPOT && flaw.kind() != FlawKind.LINE && flaw.kind() != FlawKind.CRACK;
    }

    private static boolean isFaint(Flaw flaw) {
        return flaw.contrastL() >= -MAX_DARK_LINE_L && flaw.contrastL() <= MAX_PALE_LINE_L;
    }
}
