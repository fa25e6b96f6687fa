package org.epdinspect.reports.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.special.Gamma;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;

/**
 * Finds dirt on the station. From each flaw it follows the later units of the same nest, and reports the place once
 * more of them have a flaw there than an even scatter would explain. So a short run at the end of a long lot is found,
 * and the coincidences of a long lot are not.
 */
public final class RepeatedFlaws {
    /** One inspection's flaws. The nest's name must tell it from those of other stations. */
    public record Sighting(String nest, String serial, List<Flaw> flaws) {}

    /** {@code earlier} and {@code through} count the zone's flaws before this unit, and up to its end. */
    private record Point(int index, int unit, double xMm, double yMm, int earlier, int through) {}

    private record Cell(int x, int y) {}

    /** A module sits a little differently each time, so fixed dirt wanders in module coordinates. */
    private static final double RADIUS_MM = 0.8;

    private static final int FEWEST_UNITS = 3;
    private static final double FALSE_ALARM_CHANCE = 0.0005;

    private final String nest;
    private final double hitChance;
    private final List<Point> points = new ArrayList<>();
    private final Map<Cell, List<Point>> cells = new HashMap<>();
    private final Set<Integer> explained = new HashSet<>();

    private RepeatedFlaws(String nest, List<Sighting> units, Zone zone, double areaMm2) {
        this.nest = nest;
        this.hitChance = Math.PI * RADIUS_MM * RADIUS_MM / areaMm2;
        for (int unit = 0; unit < units.size(); unit++) {
            List<Flaw> flaws = units.get(unit).flaws().stream()
                    .filter(flaw -> flaw.zone() == zone && mayBeDirt(flaw))
                    .toList();
            int earlier = points.size();
            for (Flaw flaw : flaws) {
                Point point = new Point(points.size(), unit, flaw.xMm(), flaw.yMm(), earlier, earlier + flaws.size());
                points.add(point);
                cells.computeIfAbsent(cell(point, 0, 0), key -> new ArrayList<>())
                        .add(point);
            }
        }
    }

    /** The sightings must be in the order of inspection. A retest on the same nest is left out. */
    public static List<RepeatedFlaw> find(Geometry geometry, List<Sighting> sightings) {
        Map<String, Map<String, Sighting>> byNest = new LinkedHashMap<>();
        sightings.forEach(one -> byNest.computeIfAbsent(one.nest(), nest -> new LinkedHashMap<>())
                .putIfAbsent(one.serial(), one));
        double active = area(geometry.activeArea());
        List<RepeatedFlaw> found = new ArrayList<>();
        byNest.forEach((nest, bySerial) -> {
            List<Sighting> units = List.copyOf(bySerial.values());
            found.addAll(new RepeatedFlaws(nest, units, Zone.A, active).scan());
            found.addAll(new RepeatedFlaws(nest, units, Zone.B, area(geometry.outline()) - active).scan());
        });
        return found.stream()
                .map(one -> new RepeatedFlaw(one.nest(), one.xMm(), one.yMm(), one.units(), seenElsewhere(one, found)))
                .sorted(Comparator.comparingInt(one -> -one.units()))
                .toList();
    }

    private List<RepeatedFlaw> scan() {
        List<RepeatedFlaw> found = new ArrayList<>();
        for (Point start : points) {
            if (explained.contains(start.index())) {
                continue;
            }
            List<Point> run = unlikeliestRun(start);
            if (!run.isEmpty()) {
                double x = run.stream().mapToDouble(Point::xMm).average().orElseThrow();
                double y = run.stream().mapToDouble(Point::yMm).average().orElseThrow();
                List<Point> around = near(new Point(0, 0, x, y, 0, 0), 2);
                around.forEach(point -> explained.add(point.index()));
                found.add(new RepeatedFlaw(nest, x, y, run.size(), false));
            }
        }
        return found;
    }

    /** The flaws at this place from {@code start} on, one a unit, up to where chance explains them least. */
    private List<Point> unlikeliestRun(Point start) {
        List<Point> run = new ArrayList<>(List.of(start));
        double least = FALSE_ALARM_CHANCE / points.size();
        int length = 0;
        for (Point next : near(start, 1)) {
            if (next.unit() <= run.get(run.size() - 1).unit()) {
                continue;
            }
            run.add(next);
            int repeats = run.size() - 1;
            double expected = hitChance * (next.through() - start.earlier() - 1);
            if (run.size() >= FEWEST_UNITS && repeats > 2 * expected) {
                double chance = Gamma.regularizedGammaP(repeats, expected);
                if (chance <= least) {
                    least = chance;
                    length = run.size();
                }
            }
        }
        return run.subList(0, length);
    }

    private List<Point> near(Point centre, int radii) {
        List<Point> near = new ArrayList<>();
        double reachMm = radii * RADIUS_MM;
        for (int dx = -radii; dx <= radii; dx++) {
            for (int dy = -radii; dy <= radii; dy++) {
                for (Point point : cells.getOrDefault(cell(centre, dx, dy), List.of())) {
                    double x = point.xMm() - centre.xMm();
                    double y = point.yMm() - centre.yMm();
                    if (x * x + y * y <= reachMm * reachMm && !explained.contains(point.index())) {
                        near.add(point);
                    }
                }
            }
        }
        near.sort(Comparator.comparingInt(Point::index));
        return near;
    }

    private static Cell cell(Point point, int dx, int dy) {
        return new Cell((int) Math.floor(point.xMm() / RADIUS_MM) + dx, (int) Math.floor(point.yMm() / RADIUS_MM) + dy);
    }

    /** The pull tab's tape lies at the same place on every module. */
    private static boolean mayBeDirt(Flaw flaw) {
        return flaw.pixels() == null
                && flaw.surface() != Surface.TAPE
                && flaw.kind() != FlawKind.EDGE_CHIP
                && flaw.kind() != FlawKind.CORNER_CHIP
                && flaw.kind() != FlawKind.EDGE_BULGE;
    }

    private static boolean seenElsewhere(RepeatedFlaw one, List<RepeatedFlaw> all) {
        return all.stream()
                .anyMatch(other -> !other.nest().equals(one.nest())
                        && Math.hypot(other.xMm() - one.xMm(), other.yMm() - one.yMm()) <= RADIUS_MM);
    }

    private static double area(Box box) {
        return box.widthMm() * box.heightMm();
    }
}
