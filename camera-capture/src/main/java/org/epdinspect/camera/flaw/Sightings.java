package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;

/** Collects what the patterns show, and makes one flaw of what several show at one place. */
final class Sightings {
    /** @param seenOn the clearest first */
    record Merged(Figure figure, List<Ink> seenOn) {}

    private record Sighting(Figure figure, Ink ink) {}

    private static final double SAME_PLACE_MM = 0.05;
    /** A fainter sighting sets the size only if it is larger by more than its noise. */
    private static final double LARGER_MM = 0.12;

    private final List<Sighting> all = new ArrayList<>();

    void add(Figure figure, Ink ink) {
        all.add(new Sighting(figure, ink));
    }

    boolean isNear(Point mm, double reachMm) {
        for (Sighting sighting : all) {
            Figure figure = sighting.figure;
            Box near = figure.bounds().grownBy(reachMm);
            if (near.contains(mm.x(), mm.y()) && (figure.spine().size() == 2 || figure.distanceMm(mm) < reachMm)) {
                return true;
            }
        }
        return false;
    }

    List<Merged> merged() {
        List<Sighting> clearestFirst = new ArrayList<>(all);
        clearestFirst.sort(Comparator.comparingDouble(sighting -> -Math.abs(sighting.figure.contrastL())));
        List<Merged> flaws = new ArrayList<>();
        for (Sighting sighting : clearestFirst) {
            Merged same = flaws.stream()
                    .filter(flaw -> isSame(flaw.figure, sighting.figure))
                    .findFirst()
                    .orElse(null);
            if (same == null) {
                flaws.add(new Merged(sighting.figure, new ArrayList<>(List.of(sighting.ink))));
                continue;
            }
            if (!same.seenOn.contains(sighting.ink)) {
                same.seenOn.add(sighting.ink);
            }
            if (size(sighting.figure) > 1.1 * size(same.figure) + LARGER_MM) {
                flaws.set(flaws.indexOf(same), new Merged(sighting.figure, same.seenOn));
            }
        }
        return flaws;
    }

    /** A spot on a line, or two lines that cross, stay two flaws. */
    private static boolean isSame(Figure a, Figure b) {
        Figure larger = size(a) >= size(b) ? a : b;
        Figure smaller = size(a) >= size(b) ? b : a;
        double reach = SAME_PLACE_MM + smaller.widthMm() / 2;
        List<Point> spine = smaller.spine();
        return smaller.widthMm() < larger.widthMm() + LARGER_MM
                && larger.distanceMm(smaller.anchor()) < SAME_PLACE_MM
                && larger.distanceMm(spine.get(0)) < reach + 0.1 * smaller.lengthMm()
                && larger.distanceMm(spine.get(spine.size() - 1)) < reach + 0.1 * smaller.lengthMm();
    }

    private static double size(Figure figure) {
        return figure.lengthMm() + figure.widthMm();
    }
}
