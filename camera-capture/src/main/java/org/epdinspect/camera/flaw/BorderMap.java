package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Flaw;

/**
 * Zone B as the reference module has it.
 *
 * @param glass where the glass ends, which may differ a little from the profile's outline
 * @param surfaces numbers from 1 for the plain surfaces (seal, glue); 0 on edges, pad, chip, tab and flex cable
 * @param notches what looks like a chip on the reference too, such as a rounded corner
 * @param edgeContrastL between the seal and the nest
 */
public record BorderMap(Box glass, Grid surfaces, List<Box> notches, double edgeContrastL) {
    /** Under this, the glass's edge is lost in the grain. */
    public static final double MIN_EDGE_CONTRAST_L = 4;

    private static final double CELL_MM = 0.09;
    private static final double EDGE_L = 3.5;
    private static final double EDGE_SEARCH_MM = 1;
    private static final double CLEARANCE_MM = 0.15;
    private static final double MIN_SURFACE_MM2 = 8;
    /** Tab, flex cable and pad are darker than this share of the seal. */
    private static final double MIN_BRIGHTNESS = 0.6;

    public static BorderMap of(Geometry geometry, Shot reference) {
        Box outline = geometry.outline();
        Box glass = Axes.bounds(Arrays.stream(Side.values())
                .map(side -> side.at(outline, side.lengthMm(outline) / 2, edgeDepthMm(reference, outline, side)))
                .toList());
        double contrast =
                Math.abs(lightness(reference, glass, Side.LEFT, 0.5) - lightness(reference, glass, Side.LEFT, -0.5));
        Grid surfaces = surfaces(geometry.activeArea(), reference, glass);
        BorderMap plain = new BorderMap(glass, surfaces, List.of(), contrast);
        List<Box> notches = new ChipFinder(geometry, plain, new BorderGround(plain, reference))
                .chips(List.of()).stream().map(Flaw::bounds).toList();
        return new BorderMap(glass, surfaces, notches, contrast);
    }

    Lattice lattice() {
        return new Lattice(
                glass.xMm(),
                glass.yMm(),
                glass.widthMm() / surfaces.width(),
                glass.heightMm() / surfaces.height(),
                surfaces.width(),
                surfaces.height());
    }

    /** The steepest step near the outline; the outline itself if there is none. */
    private static double edgeDepthMm(Shot shot, Box outline, Side side) {
        double steepest = MIN_EDGE_CONTRAST_L / 2;
        double found = 0;
        for (double depth = -EDGE_SEARCH_MM; depth < EDGE_SEARCH_MM; depth += 0.02) {
            double step = Math.abs(
                    lightness(shot, outline, side, depth + 0.05) - lightness(shot, outline, side, depth - 0.05));
            if (step > steepest) {
                steepest = step;
                found = depth;
            }
        }
        return found;
    }

    /** Of the lighter part of a side, since tab and flex cable cover most of one.  */
    private static double lightness(Shot shot, Box box, Side side, double depthMm) {
        Samples along = new Samples();
        for (double mm = 1; mm < side.lengthMm(box) - 1; mm += 0.2) {
            along.add(shot.luma(side.at(box, mm, depthMm)));
        }
        return Lightness.of(along.quantile(0.8));
    }

    private static Grid surfaces(Box active, Shot shot, Box glass) {
        Lattice lattice = Lattice.over(glass, CELL_MM);
        Grid view = lattice.average(shot.picture(), shot.pose(), 1 / shot.lamp().luma())
                .blurred(1.2);
        Grid edges = Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            double across = Lightness.of(view.nearest(x + 2, y)) - Lightness.of(view.nearest(x - 2, y));
            double down = Lightness.of(view.nearest(x, y + 2)) - Lightness.of(view.nearest(x, y - 2));
            return Math.hypot(across, down) > EDGE_L ? 1 : 0;
        });
        double raggedMm = raggedReachMm(active, lattice, edges);
        BitSet plain = new BitSet();
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point mm = lattice.centre(cell);
            boolean between = Side.insideMm(active, mm) < -raggedMm && Side.insideMm(glass, mm) > CLEARANCE_MM;
            plain.set(cell, between && edges.values()[cell] == 0);
        }
        List<List<Integer>> regions = new ArrayList<>();
        while (!plain.isEmpty()) {
            regions.add(lattice.takeConnected(plain, plain.nextSetBit(0)));
        }
        regions.removeIf(cells -> cells.size() * CELL_MM * CELL_MM < MIN_SURFACE_MM2);
        regions.sort(Comparator.comparingInt(cells -> -cells.size()));
        Grid numbers = new Grid(lattice.width(), lattice.height());
        for (int i = 0; i < regions.size(); i++) {
            float number = i + 1f;
            if (median(view, regions.get(i)) > MIN_BRIGHTNESS * median(view, regions.get(0))) {
                regions.get(i).forEach(cell -> numbers.values()[cell] = number);
            }
        }
        return withoutPinholes(numbers);
    }

    /** Grain and specks of the reference must not leave blind places. */
    private static Grid withoutPinholes(Grid numbers) {
        Grid grown = numbers.dilated(3);
        Grid gaps = Grid.of(numbers.width(), numbers.height(), (x, y) -> grown.at(x, y) == 0 ? 1 : 0)
                .dilated(3);
        return Grid.of(numbers.width(), numbers.height(), (x, y) -> {
            boolean alone = true;
            for (int step = -4; step <= 4; step += 2) {
                for (float other : new float[] {numbers.nearest(x + step, y), numbers.nearest(x, y + step)}) {
                    alone &= other == 0 || other == grown.at(x, y);
                }
            }
            boolean inner = Math.min(Math.min(x, numbers.width() - 1 - x), Math.min(y, numbers.height() - 1 - y)) > 2;
            return numbers.at(x, y) == 0 && gaps.at(x, y) == 0 && alone && inner ? grown.at(x, y) : numbers.at(x, y);
        });
    }

    /** How far from the active area the ring and its ragged line reach, on the long sides. */
    private static double raggedReachMm(Box active, Lattice lattice, Grid edges) {
        double marginMm = active.xMm() - lattice.leftMm();
        double reach = 0.5;
        for (double mm = reach; mm < 0.6 * marginMm; mm += CELL_MM / 2) {
            Samples onEdge = new Samples();
            for (double along = 0; along < active.heightMm(); along += CELL_MM) {
                onEdge.add(edges.values()[lattice.cell(Side.LEFT.at(active, along, -mm))]);
                onEdge.add(edges.values()[lattice.cell(Side.RIGHT.at(active, along, -mm))]);
            }
            reach = onEdge.mean() > 0.1 ? mm : reach;
        }
        return reach + CELL_MM / 2;
    }

    private static double median(Grid view, List<Integer> cells) {
        Samples values = new Samples();
        cells.forEach(cell -> values.add(view.values()[cell]));
        return values.median();
    }
}
