package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Zone;
import org.jspecify.annotations.Nullable;

/** Collects what the patterns show, and makes one flaw of what several show at one place. */
final class Sightings {
    /**
     * @param seenOn the clearest first
     * @param contrastE the largest of its sightings'
     */
    record Merged(Figure figure, List<Ink> seenOn, @Nullable Double contrastE) {
        Flaw toFlaw(Zone zone) {
            Flaw flaw = figure.toFlaw(figure.kind(), zone, seenOn);
            return contrastE == null ? flaw : flaw.withContrastE(contrastE);
        }

        private Merged with(Sighting fainter) {
            double slack = fainter.byHue() ? 2 * LARGER_MM : LARGER_MM;
            boolean larger = size(fainter.figure()) > LARGER_FACTOR * size(figure) + slack;
            return new Merged(
                    larger ? fainter.figure() : figure,
                    Stream.concat(seenOn.stream(), Stream.of(fainter.ink()))
                            .distinct()
                            .toList(),
                    Stream.of(contrastE, fainter.contrastE())
                            .filter(Objects::nonNull)
                            .max(Double::compare)
                            .orElse(null));
        }
    }

    /** How far outside a sighting another's middle may lie. Raising it counts close flaws as one. */
    private static final double SAME_PLACE_MM = 0.05;

    /** The same for its ends, as a share of its length on top of that. */
    private static final double SAME_END_SHARE = 0.1;

    /** A fainter sighting sets the size only if L + W is larger by this much and by {@link #LARGER_FACTOR}, which is its noise. Raising them sizes a flaw with a faint halo by its core. */
    private static final double LARGER_MM = 0.12;

    private static final double LARGER_FACTOR = 1.1;

    private final List<Sighting> all = new ArrayList<>();

    void add(Sighting sighting) {
        all.add(sighting);
    }

    Sightings copy() {
        Sightings copy = new Sightings();
        copy.all.addAll(all);
        return copy;
    }

    /** Whether one of at least this contrast is. */
    boolean isNear(Point mm, double reachMm, double contrastL) {
        for (Sighting sighting : all) {
            if (Math.abs(sighting.figure().contrastL()) >= contrastL
                    && sighting.figure().isNear(mm, reachMm)) {
                return true;
            }
        }
        return false;
    }

    List<Merged> merged() {
        List<Sighting> clearestFirst = new ArrayList<>(all);
        clearestFirst.sort(Comparator.comparingDouble(sighting -> -sighting.clarity()));
        List<Merged> flaws = new ArrayList<>();
        for (Sighting sighting : clearestFirst) {
            int same = 0;
            while (same < flaws.size() && !isSame(flaws.get(same).figure, sighting.figure())) {
                same++;
            }
            if (same == flaws.size()) {
                flaws.add(new Merged(sighting.figure(), List.of(sighting.ink()), sighting.contrastE()));
            } else {
                flaws.set(same, flaws.get(same).with(sighting));
            }
        }
        return flaws;
    }

    /** A spot on a line, or two lines that cross, stay two flaws. */
    private static boolean isSame(Figure a, Figure b) {
        Figure larger = size(a) >= size(b) ? a : b;
        Figure smaller = size(a) >= size(b) ? b : a;
        double reach = SAME_PLACE_MM + smaller.widthMm() / 2 + SAME_END_SHARE * smaller.lengthMm();
        List<Point> spine = smaller.spine();
        return smaller.widthMm() < larger.widthMm() + LARGER_MM
                && larger.distanceMm(smaller.anchor()) < SAME_PLACE_MM
                && larger.distanceMm(spine.get(0)) < reach
                && larger.distanceMm(spine.get(spine.size() - 1)) < reach;
    }

    private static double size(Figure figure) {
        return figure.lengthMm() + figure.widthMm();
    }
}
