package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.numeric.Point;

/** Joins the pieces of a scratch that fades for a moment, or that runs through a stronger flaw. */
final class LineJoiner {
    /** Raising it makes one long line of separate short ones. */
    private static final double MAX_GAP_MM = 0.3;

    /** L / W from which a figure can be a piece. Lowering it joins oblong spots. */
    private static final double MIN_ASPECT = 3;
    /** The cosine of the sharpest turn across a gap. Raising it leaves a bent scratch in pieces. */
    private static final double MIN_STRAIGHTNESS = 0.8;

    private final List<Figure> figures;

    private LineJoiner(List<Figure> figures) {
        this.figures = new ArrayList<>(figures);
    }

    static List<Figure> joined(List<Figure> ofOnePicture) {
        LineJoiner joiner = new LineJoiner(ofOnePicture);
        for (int i = 0; i < joiner.figures.size(); i++) {
            joiner.extend(i);
        }
        return joiner.figures;
    }

    private void extend(int index) {
        for (int other = index + 1; other < figures.size(); other++) {
            Optional<Figure> both = join(figures.get(index), figures.get(other));
            if (both.isPresent()) {
                figures.set(index, both.get());
                figures.remove(other);
                other = index;
            }
        }
    }

    private Optional<Figure> join(Figure a, Figure b) {
        if (!isPiece(a) || !isPiece(b) || a.contrastL() * b.contrastL() < 0) {
            return Optional.empty();
        }
        List<Point> first = endingNear(a.spine(), b.anchor());
        List<Point> second = endingNear(b.spine(), a.anchor());
        Point from = first.get(first.size() - 1);
        Point to = second.get(second.size() - 1);
        Point way = to.minus(from).unit();
        double width = Math.max(a.widthMm(), b.widthMm());
        double gap = from.distanceTo(to) - width;
        if (heading(first).dot(way) < MIN_STRAIGHTNESS
                || -heading(second).dot(way) < MIN_STRAIGHTNESS
                || !(gap < MAX_GAP_MM || isBridged(from, to))) {
            return Optional.empty();
        }
        Collections.reverse(second);
        first.addAll(second);
        double share = b.lengthMm() / (a.lengthMm() + b.lengthMm());
        return Optional.of(new Figure(
                a.centre().times(1 - share).plus(b.centre().times(share)),
                a.lengthMm() + gap + b.lengthMm(),
                a.widthMm() * (1 - share) + b.widthMm() * share,
                share > 0.5 ? b.contrastL() : a.contrastL(),
                first,
                Axes.bounds(first).grownBy(width / 2),
                null));
    }

    private boolean isBridged(Point from, Point to) {
        return figures.stream()
                .anyMatch(other -> other.distanceMm(Point.mean(List.of(from, to))) < 0
                        && Math.max(other.distanceMm(from), other.distanceMm(to)) < 2 * MAX_GAP_MM);
    }

    private static boolean isPiece(Figure figure) {
        return figure.pixels() == null && figure.lengthMm() > MIN_ASPECT * figure.widthMm();
    }

    private static List<Point> endingNear(List<Point> spine, Point place) {
        List<Point> turned = new ArrayList<>(spine);
        if (spine.get(0).distanceTo(place) < spine.get(spine.size() - 1).distanceTo(place)) {
            Collections.reverse(turned);
        }
        return turned;
    }

    private static Point heading(List<Point> spine) {
        return spine.get(spine.size() - 1)
                .minus(spine.get(Math.max(0, spine.size() - 5)))
                .unit();
    }
}
