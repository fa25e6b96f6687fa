package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Point;

/**
 * Connected cells that stand out from their ground: a flaw before it is sized.
 *
 * @param peak its largest deviation in reflectance, after smoothing; negative if it is dark
 * @param foreign true at places that belong to another blob
 */
record Blob(Lattice lattice, List<Integer> cells, double peak, Predicate<Point> foreign) {
    private static final int SECTORS = 16;

    List<Point> places() {
        return cells.stream().map(lattice::centre).toList();
    }

    double areaMm2() {
        return cells.size() * lattice.stepXMm() * lattice.stepYMm();
    }

    /** Whether it runs all round a point, at a distance, and leaves the point free. */
    boolean encloses(Point middle, double beyondMm) {
        return !cells.contains(lattice.cell(middle))
                && places().stream()
                                .map(mm -> mm.minus(middle))
                                .filter(way -> way.length() > beyondMm)
                                .map(way -> Math.floorMod(
                                        (int) Math.floor(Math.atan2(way.y(), way.x()) / (2 * Math.PI) * SECTORS),
                                        SECTORS))
                                .distinct()
                                .count()
                        == SECTORS;
    }

    /** The blobs that are left when some places are taken out. */
    List<Blob> without(Predicate<Point> taken) {
        BitSet left = new BitSet();
        cells.stream().filter(cell -> !taken.test(lattice.centre(cell))).forEach(left::set);
        List<Blob> parts = new ArrayList<>();
        while (!left.isEmpty()) {
            parts.add(new Blob(lattice, lattice.takeConnected(left, left.nextSetBit(0)), peak, foreign));
        }
        return parts;
    }

    /** The longest of the shortest ways through it, cell by cell. */
    List<Point> spine() {
        List<Integer> outward = wayToFurthest(cells.get(0));
        return wayToFurthest(outward.get(0)).stream().map(lattice::centre).toList();
    }

    /** From the furthest cell back to the start. */
    private List<Integer> wayToFurthest(int start) {
        Map<Integer, Integer> cameFrom = new HashMap<>();
        cells.forEach(cell -> cameFrom.put(cell, -1));
        cameFrom.put(start, start);
        List<Integer> queue = new ArrayList<>(List.of(start));
        int[] neighbours = lattice.neighbours();
        for (int next = 0; next < queue.size(); next++) {
            for (int step : neighbours) {
                if (cameFrom.replace(queue.get(next) + step, -1, queue.get(next))) {
                    queue.add(queue.get(next) + step);
                }
            }
        }
        List<Integer> way = new ArrayList<>();
        for (int cell = queue.get(queue.size() - 1); cell != start; cell = Objects.requireNonNull(cameFrom.get(cell))) {
            way.add(cell);
        }
        way.add(start);
        return way;
    }
}
