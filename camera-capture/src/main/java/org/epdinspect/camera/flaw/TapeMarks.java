package org.epdinspect.camera.flaw;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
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

    /** The tip of a square corner may be left, up to this size. Higher hides faint spots on the tape's two corners. */
    private static final double MAX_TIP_MM = 0.5;

    /** Where the edge crosses the border ring, a piece this long may be left. Higher hides faint spots there. */
    private static final double MAX_RING_PIECE_MM = 0.6;

    /** A flaw with less lightness than this is one of hue, which no crease is. Lower lets grain decide. */
    private static final double MIN_MARK_L = 4;

    /** Air and glints lighten white by at least this. Lower takes pale ink on black for air. */
    private static final double MIN_PALE_L = 1;

    /** They add to white at least this share of the light that they add to black. Lower hides white particles. */
    private static final double MIN_SHARE_ON_WHITE = 0.2;

    /** A mark of the tape changes black by at least this part of the share by which it changes white. */
    private static final double MIN_SHARE_ON_BLACK = 0.35;

    /** Uneven glue dims both inks by about one share, and white by at most this. Higher hides grey stains under it. */
    private static final double MAX_SHADE_L = 8;

    /** At least this share of a mark lies on the tape. Lower hides a line that runs out from under it. */
    private static final double MIN_SHARE_ON_TAPE = 0.92;

    private static final double SURROUND_MM = 0.3;
    private static final double CELL_MM = 0.05;

    private final TapeOutline outline;
    private final Box active;
    private final Shot black;
    private final Shot white;

    /** The pictures are those with the tape's edge and tint taken out. */
    TapeMarks(TapeOutline outline, Box active, Shot black, Shot white) {
        this.outline = outline;
        this.active = active;
        this.black = black;
        this.white = white;
    }

    /** A piece of the edge where it is broken, glints, or runs too near a boundary to be taken out of the picture. */
    boolean isEdge(Flaw flaw) {
        Box near = flaw.bounds().grownBy(EDGE_PLAY_MM);
        TapeOutline.Place middle = outline.place(centre(flaw));
        if (isDamage(flaw) || Math.abs(middle.outMm()) > EDGE_PLAY_MM + flaw.lengthMm() / 2) {
            return false;
        }
        List<Point> passing = outline.points(CELL_MM, 0).stream()
                .filter(mm -> near.contains(mm.x(), mm.y()))
                .toList();
        if (passing.isEmpty() || !ChipFinder.holds(Axes.bounds(passing).grownBy(EDGE_PLAY_MM), flaw.bounds())) {
            return false;
        }
        if (isOffInk(flaw) && flaw.lengthMm() <= MAX_RING_PIECE_MM) {
            return isFaint(flaw);
        }
        if (isOffInk(flaw) || isOfHueAlone(flaw)) {
            return flaw.widthMm() <= (isOfHueAlone(flaw) ? MAX_TINT_WIDTH_MM : MAX_LINE_WIDTH_MM) && isFaint(flaw);
        }
        Mark mark = mark(flaw);
        boolean narrow = flaw.widthMm() <= MAX_LINE_WIDTH_MM
                || (outline.isAtCorner(middle) && flaw.lengthMm() <= MAX_TIP_MM)
                || (mark.areaMm2() <= MAX_LINE_WIDTH_MM * flaw.lengthMm()
                        && flaw.widthMm() <= flaw.lengthMm() / 2
                        && mark.lies(mm -> Math.abs(outline.place(mm).outMm()) < TapeEdge.REACH_MM));
        double toWhite = mark.onWhite.added(mark.core);
        return narrow
                && toWhite >= -MAX_PIECE_DIMMING * mark.onWhite.level
                && mark.onBlack.added(mark.core) - Math.max(0, toWhite) <= MAX_PIECE_SCATTER;
    }

    /** A crease or trapped air. */
    boolean isOnFace(Flaw flaw) {
        if (flaw.kind() == FlawKind.CRACK) {
            // A crease runs out to the edge of the glass wherever the tape does.
            return isFaint(flaw) && flaw.contrastL() > -MAX_DARK_CREASE_L && liesWithin(flaw, EDGE_PLAY_MM);
        }
        // What shines under the side light and is this faint is clear, as the tape's air is, and hides nothing.
        return !isDamage(flaw)
                && outline.place(centre(flaw)).outMm() < EDGE_PLAY_MM
                && ((flaw.onSurface() && isFaint(flaw) && liesWithin(flaw, 2 * EDGE_PLAY_MM)) || isOfTape(flaw));
    }

    private static Point centre(Flaw flaw) {
        return new Point(flaw.xMm(), flaw.yMm());
    }

    /** There the black and the white picture are alike, and tell nothing apart. */
    private boolean isOffInk(Flaw flaw) {
        return !TapeEdge.isOnInk(active, centre(flaw));
    }

    private static boolean isOfHueAlone(Flaw flaw) {
        return Math.abs(flaw.contrastL()) < MIN_MARK_L;
    }

    private boolean liesWithin(Flaw flaw, double marginMm) {
        return Pose.corners(flaw.bounds()).stream()
                .allMatch(corner -> outline.place(corner).outMm() < marginMm);
    }

    private static boolean isDamage(Flaw flaw) {
        return flaw.kind() != FlawKind.SPOT && flaw.kind() != FlawKind.LINE && flaw.kind() != FlawKind.CRACK;
    }

    private static boolean isFaint(Flaw flaw) {
        return flaw.contrastL() >= -MAX_DARK_LINE_L && flaw.contrastL() <= MAX_PALE_LINE_L;
    }

    private boolean isOfTape(Flaw flaw) {
        boolean crease = flaw.widthMm() <= MAX_LINE_WIDTH_MM && flaw.lengthMm() >= 2 * flaw.widthMm() && isFaint(flaw);
        // The tape treats all inks alike, so what it adds is clearest on black, and what it takes on white.
        if (isOfHueAlone(flaw)
                || (flaw.seenOn().indexOf(Ink.RED) == 0 && !flaw.seenOn().contains(Ink.BLACK))) {
            return false;
        }
        // Wrong pixels may lie under a bubble, and show on a bar pattern alone.
        if (flaw.pixels() != null && flaw.contrastL() > MAX_PALE_LINE_L) {
            return false;
        }
        if (isOffInk(flaw)) {
            boolean inRing = !active.contains(flaw.xMm(), flaw.yMm()) && flaw.contrastL() <= MAX_DARK_LINE_L;
            boolean pale = flaw.contrastL() > 0 && (flaw.zone() == Zone.B || inRing);
            return (pale || (crease && flaw.pixels() == null)) && liesWithin(flaw, 2 * EDGE_PLAY_MM);
        }
        Mark mark = mark(flaw);
        Cutout onBlack = mark.onBlack;
        Cutout onWhite = mark.onWhite;
        double toBlack = onBlack.added(mark.core);
        double toWhite = onWhite.added(mark.core);
        double onBlackAtLeast = MIN_SHARE_ON_BLACK * Math.abs(toWhite) / onWhite.level * onBlack.level;
        boolean pale = Lightness.of(onWhite.level + toWhite) - Lightness.of(onWhite.level) >= MIN_PALE_L
                && toWhite >= MIN_SHARE_ON_WHITE * toBlack
                && toBlack >= onBlackAtLeast;
        boolean onBoth =
                Math.abs(toBlack) >= onBlackAtLeast && Math.abs(toWhite) >= MIN_SHARE_ON_WHITE * Math.abs(toBlack);
        boolean shaded = toWhite < 0
                && flaw.contrastL() >= -MAX_SHADE_L
                && -toBlack >= onBlackAtLeast
                && -toBlack <= onBlackAtLeast / MIN_SHARE_ON_BLACK / MIN_SHARE_ON_BLACK;
        return (pale || shaded || (crease && onBoth))
                && mark.lies(mm -> outline.place(mm).outMm() < EDGE_PLAY_MM);
    }

    private Mark mark(Flaw flaw) {
        Lattice lattice = Lattice.over(flaw.bounds().grownBy(SURROUND_MM), CELL_MM);
        Cutout onBlack = cutout(black, lattice);
        Cutout onWhite = cutout(white, lattice);
        // What is pale on black must be pale on white in that very place, and not just have a glint beside it.
        boolean byBlack = flaw.seenOn().contains(Ink.BLACK)
                && (flaw.contrastL() > 0 || !flaw.seenOn().contains(Ink.WHITE));
        Box own = flaw.bounds().grownBy(CELL_MM);
        List<Integer> within = IntStream.range(0, lattice.size())
                .filter(cell -> own.contains(
                        lattice.centre(cell).x(), lattice.centre(cell).y()))
                .boxed()
                .toList();
        List<Integer> core = (byBlack ? onBlack : onWhite).core(within, Math.signum(flaw.contrastL()));
        return new Mark(lattice, onBlack, onWhite, core);
    }

    /** A flaw in the two pictures, with the cells that it covers. */
    private record Mark(Lattice lattice, Cutout onBlack, Cutout onWhite, List<Integer> core) {
        double areaMm2() {
            return core.size() * lattice.stepXMm() * lattice.stepYMm();
        }

        boolean lies(Predicate<Point> where) {
            return !core.isEmpty()
                    && core.stream().map(lattice::centre).filter(where).count() >= MIN_SHARE_ON_TAPE * core.size();
        }
    }

    private Cutout cutout(Shot shot, Lattice lattice) {
        Grid view = lattice.sample(shot.picture(), shot.pose(), 1 / shot.lamp().luma())
                .blurred(1);
        Samples around = new Samples();
        Box inner = lattice.box().grownBy(-SURROUND_MM / 2);
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point mm = lattice.centre(cell);
            if (!TapeEdge.isOnInk(active.grownBy(-CELL_MM), mm)) {
                view.values()[cell] = Float.NaN;
            } else if (!inner.contains(mm.x(), mm.y())) {
                around.add(view.values()[cell]);
            }
        }
        return new Cutout(view, around.median());
    }

    /** One picture around a mark, NaN off the ink, and the ink's level there. */
    private record Cutout(Grid view, double level) {
        /** The cells with more than half of the mark's contrast. */
        List<Integer> core(List<Integer> cells, double sign) {
            ToDoubleFunction<Integer> contrast = cell -> sign * (view.values()[cell] - level);
            double half = cells.stream()
                            .mapToDouble(contrast)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0)
                    / 2;
            return cells.stream()
                    .filter(cell -> contrast.applyAsDouble(cell) > half)
                    .toList();
        }

        /** NaN without cells, which no comparison takes for tape. */
        double added(List<Integer> cells) {
            return cells.stream()
                            .mapToDouble(cell -> view.values()[cell])
                            .average()
                            .orElse(Double.NaN)
                    - level;
        }
    }
}
