package org.epdinspect.camera.flaw;

import static org.epdinspect.camera.flaw.Suspect.EDGE_PLAY_MM;
import static org.epdinspect.camera.flaw.Suspect.MAX_GLINT_MM;
import static org.epdinspect.camera.flaw.Suspect.MAX_LINE_WIDTH_MM;
import static org.epdinspect.camera.flaw.Suspect.MIN_SHARE_ON_TAPE;

import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;

/** Tells what is left of the tape's edge, where it is broken, glints, or runs too near a boundary to be taken out. */
final class TapeRemnants {
    /** Where the edge is broken or crosses the border ring, a piece this long may be left. Higher hides faint spots on it. */
    private static final double MAX_PIECE_MM = 0.6;

    /** With the sheen beside it, a faint piece may be this wide. Higher hides them too. */
    private static final double MAX_PIECE_WIDTH_MM = 0.3;

    /** A piece of the edge takes at most this share of white; a run of stuck pixels takes 0.7. Higher hides such runs. */
    private static final double MAX_PIECE_DIMMING = 0.55;

    /** And adds at most this much more reflectance to black than to white. Higher hides pale lines along the edge. */
    private static final double MAX_PIECE_SCATTER = 0.08;

    /** Colour is coarser than lightness, so a strip of tint that is left may be this wide. Higher hides stains there. */
    private static final double MAX_TINT_WIDTH_MM = 0.4;

    /** A strip of tint has at most this multiple of the tape's own. Higher hides coloured lines along a tinted tape's edge. */
    private static final double TINT_PLAY = 1.5;

    /** On red, what is left of the edge's own line is a fringe of hue up to this width. Higher hides coloured runs. */
    private static final double MAX_FRINGE_WIDTH_MM = 0.08;

    private static final double STEP_MM = 0.05;

    private final TapeOutline outline;
    private final double tintE;

    TapeRemnants(TapeOutline outline, double tintE) {
        this.outline = outline;
        this.tintE = tintE;
    }

    boolean isOne(Suspect suspect) {
        if (suspect.isDamage() || !followsEdge(suspect)) {
            return false;
        }
        boolean piece = suspect.flaw().lengthMm() <= MAX_PIECE_MM;
        if (suspect.isOfHue()) {
            double widthMm = suspect.flaw().widthMm();
            return widthMm <= MAX_TINT_WIDTH_MM
                    && (piece || widthMm <= MAX_FRINGE_WIDTH_MM || isOfTint(suspect.flaw()));
        }
        return suspect.isOffInk() ? isOneOffInk(suspect, piece) : isOneOverInk(suspect, piece);
    }

    /** Little of a line in the border ring is seen, so it is told by what it does to the ink beside it. */
    private static boolean isOneOffInk(Suspect suspect, boolean piece) {
        Flaw flaw = suspect.flaw();
        boolean outside = suspect.depthMm() < 0;
        if (outside && suspect.depthMm() > -EdgeProfile.RING_MM && flaw.kind() != FlawKind.CRACK) {
            return flaw.widthMm() <= MAX_PIECE_MM && (suspect.print().places().isEmpty() || suspect.isSheer());
        }
        double widestMm = outside || flaw.lengthMm() <= MAX_GLINT_MM ? MAX_PIECE_WIDTH_MM : MAX_LINE_WIDTH_MM;
        return suspect.isFaint() && (piece || flaw.widthMm() <= widestMm);
    }

    private boolean isOneOverInk(Suspect suspect, boolean piece) {
        Footprint print = suspect.print();
        if (print.onWhite().share() < -MAX_PIECE_DIMMING
                || print.onBlack().added() - Math.max(0, print.onWhite().added()) > MAX_PIECE_SCATTER) {
            return false;
        }
        if (piece) {
            // The tip of a square corner may be left too.
            return suspect.flaw().widthMm() <= (suspect.isFaint() ? MAX_PIECE_WIDTH_MM : MAX_LINE_WIDTH_MM)
                    || outline.isAtCorner(outline.place(suspect.centre()));
        }
        return suspect.isThin()
                && (suspect.flaw().lengthMm() <= MAX_GLINT_MM || (suspect.isSheer() && suspect.isInEveryPicture()))
                && print.share(mm -> isNearEdge(outline.place(mm))) >= MIN_SHARE_ON_TAPE;
    }

    /** It starts and ends at one stretch of the edge, and does not just reach from one side to the other. */
    private boolean followsEdge(Suspect suspect) {
        if (Math.abs(outline.place(suspect.centre()).outMm()) > EDGE_PLAY_MM + suspect.shortSideMm() / 2) {
            return false;
        }
        Box bounds = suspect.flaw().bounds();
        Box near = bounds.grownBy(EDGE_PLAY_MM);
        List<Point> passing = outline.points(STEP_MM, 0).stream()
                .filter(mm -> near.contains(mm.x(), mm.y()))
                .toList();
        // Off the ink, the outline is not traced.
        double playMm = suspect.depthMm() < 0 ? 2 * EDGE_PLAY_MM : EDGE_PLAY_MM;
        return !passing.isEmpty() && ChipFinder.holds(Axes.bounds(passing).grownBy(playMm), bounds);
    }

    /** A corner may be rounder than the outline can bend. */
    private boolean isNearEdge(TapeOutline.Place place) {
        return Math.abs(place.outMm()) < (outline.isAtCorner(place) ? 2 : 1) * EDGE_PLAY_MM;
    }

    /** A tint hardly shows on black. */
    private boolean isOfTint(Flaw flaw) {
        Double contrastE = flaw.contrastE();
        return !flaw.seenOn().equals(List.of(Ink.BLACK)) && contrastE != null && contrastE <= TINT_PLAY * tintE;
    }
}
