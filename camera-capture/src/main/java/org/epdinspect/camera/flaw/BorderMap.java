package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Zone B as the reference module has it.
 *
 * @param glass where the glass ends, which may differ a little from the profile's outline
 * @param surfaces numbers from 1 for the plain surfaces (seal, glue); 0 on edges, pad, chip, tab and flex cable
 * @param notches what looks like a chip on the reference too, such as a rounded corner; only needed without a sample
 * @param edgeContrastL between the seal and the nest
 * @param sample absent in a calibration of format 1
 */
public record BorderMap(
        Box glass,
        Grid surfaces,
        List<Box> notches,
        double edgeContrastL,
        @Nullable Sample sample) {
    /**
     * The reference module itself.
     *
     * @param picture its reflectance over {@link #surround}; NaN on the active area, the tab and the cable
     */
    @Internal
    public record Sample(Grid picture, boolean pullTab, boolean flexCable) {}

    /** Under this, the glass's edge is lost in the grain. Higher refuses more nests. */
    public static final double MIN_EDGE_CONTRAST_L = 4;

    /** A step of this much over 0.36 mm ends a plain surface. Lower leaves more of Zone B uninspected. */
    private static final double EDGE_L = 3.5;

    /** The glass's edge is sought this far from the profile's outline. Higher lets it lock onto the nest's edges. */
    private static final double EDGE_SEARCH_MM = 1;

    /** It is a step of at least this over 0.2 mm. Higher takes the seal's edge for that of a faint bare rim. */
    private static final double MIN_EDGE_STEP_L = 3;

    /** Plain surfaces end this far inside the glass. Higher leaves more of the edge to the search for chips alone. */
    private static final double CLEARANCE_MM = 0.15;

    /** Smaller surfaces, such as the silver dot, are not inspected. Higher leaves out parts of the ledge too. */
    private static final double MIN_SURFACE_MM2 = 8;

    /** Tab, flex cable and pad are darker than this share of the seal. Higher leaves a dull surface uninspected. */
    private static final double MIN_BRIGHTNESS = 0.6;

    /** The ragged line reaches as far as this share of a side still has edges. Lower inspects less of the seal. */
    private static final double RAGGED_SHARE = 0.1;

    /** The ring reaches at least this far, and the ragged line at most this share of the way to the glass's edge. */
    private static final double MIN_RING_MM = 0.5;

    private static final double MAX_RAGGED_SHARE_OF_MARGIN = 0.6;

    /** The flex end's reflectance is this quantile along it, since tab and cable cover most of it. */
    private static final double SIDE_QUANTILE = 0.8;

    /** With less between rim and nest, calibrating warns that some modules' rims will not show. */
    private static final double MIN_RIM_CONTRAST_L = 6;

    /** A reference that reads this much too narrow has lost both rims. Higher takes the film's place for the glass's size. */
    private static final double MIN_LOST_RIMS_MM = 0.45;

    private static final double RIM_MM = 0.2;
    private static final double CELL_MM = 0.09;
    private static final double SMOOTHING_CELLS = 1.2;
    private static final int PINHOLE_CELLS = 3;
    private static final int SURROUND_CELLS = 12;
    private static final double EDGE_STEP_MM = 0.02;
    private static final int EDGE_FLANK_STEPS = 5;

    /** The stored picture has steps of this, which are far below the grain and keep the file small. */
    private static final double STORED_STEP_L = 0.5;

    public BorderMap(Box glass, Grid surfaces, List<Box> notches, double edgeContrastL) {
        this(glass, surfaces, notches, edgeContrastL, null);
    }

    public static BorderMap of(Geometry geometry, Shot reference) {
        Box outline = geometry.outline();
        Box glass = Axes.bounds(Arrays.stream(Side.values())
                .map(side -> side.at(outline, side.lengthMm(outline) / 2, edgeDepthMm(reference, outline, side)))
                .toList());
        double nestL = Lightness.of(alongSide(reference, glass, Side.LEFT, -0.5));
        double contrast = Math.max(
                Math.abs(Lightness.of(alongSide(reference, glass, Side.LEFT, 0.5)) - nestL),
                Math.abs(Lightness.of(alongSide(reference, glass, Side.LEFT, 1.2)) - nestL));
        BorderMap plain = new BorderMap(glass, surfaces(geometry.activeArea(), reference, glass), List.of(), contrast);
        return new BorderMap(glass, plain.surfaces, List.of(), contrast, plain.sampleOf(geometry, reference));
    }

    private Sample sampleOf(Geometry geometry, Shot reference) {
        Lattice lattice = surround();
        Attachments attachments = new Attachments(geometry, reference);
        Grid view = lattice.average(
                reference.picture(), reference.pose(), 1 / reference.lamp().luma());
        Grid covered = Grid.of(lattice.width(), lattice.height(), (x, y) -> {
                    Point mm = new Point(lattice.xMm(x), lattice.yMm(y));
                    return attachments.cover(mm) && Side.insideMm(geometry.activeArea(), mm) < -1 ? 1 : 0;
                })
                .dilated(PINHOLE_CELLS);
        Grid picture = Grid.of(lattice.width(), lattice.height(), (x, y) -> {
            boolean hidden = covered.at(x, y) > 0 || geometry.activeArea().contains(lattice.xMm(x), lattice.yMm(y));
            double lightness = Math.rint(Lightness.of(view.at(x, y)) / STORED_STEP_L) * STORED_STEP_L;
            return hidden ? Double.NaN : Lightness.luminance(lightness);
        });
        return new Sample(picture, !attachments.tabs().isEmpty(), attachments.hasFlex());
    }

    /** Whether the outermost glass of the reference's long side is lost against the nest. */
    @Internal
    public boolean isRimLikeNest() {
        if (sample == null) {
            return false;
        }
        Lattice cells = surround();
        int rim = (int) Math.round(RIM_MM / cells.stepXMm());
        Samples contrasts = new Samples();
        for (int y = SURROUND_CELLS; y < cells.height() - SURROUND_CELLS; y++) {
            contrasts.addIfKnown(Lightness.of(sample.picture.at(SURROUND_CELLS + rim, y))
                    - Lightness.of(sample.picture.at(SURROUND_CELLS - 2 * rim, y)));
        }
        return Math.abs(contrasts.median()) < MIN_RIM_CONTRAST_L;
    }

    /** Whether the rim is lost altogether, so that {@link #glass} is the film's edge, which shifts against the glass. */
    @Internal
    public boolean endsAtFilm(Geometry geometry) {
        return geometry.outlineWidthMm() - glass.widthMm() > MIN_LOST_RIMS_MM;
    }

    boolean isPlainOrNest(Point mm) {
        return !glass.contains(mm.x(), mm.y()) || surfaces.values()[lattice().cell(mm)] > 0;
    }

    /** The cells of {@link #lattice}, and a millimetre of the nest around them. */
    Lattice surround() {
        Lattice cells = lattice();
        return new Lattice(
                cells.leftMm() - SURROUND_CELLS * cells.stepXMm(),
                cells.topMm() - SURROUND_CELLS * cells.stepYMm(),
                cells.stepXMm(),
                cells.stepYMm(),
                cells.width() + 2 * SURROUND_CELLS,
                cells.height() + 2 * SURROUND_CELLS);
    }

    /** The median of a picture on each plain surface, by its number; NaN for 0. */
    float[] levels(ToDoubleFunction<Point> picture) {
        Lattice lattice = lattice();
        float[] numbers = surfaces.values();
        int last = 1;
        for (float number : numbers) {
            last = Math.max(last, (int) number);
        }
        List<Samples> samples = Stream.generate(Samples::new).limit(last + 1L).toList();
        for (int cell = 0; cell < numbers.length; cell += 23) {
            if (numbers[cell] > 0) {
                samples.get((int) numbers[cell]).addIfKnown(picture.applyAsDouble(lattice.centre(cell)));
            }
        }
        float[] levels = new float[samples.size()];
        for (int surface = 0; surface < levels.length; surface++) {
            levels[surface] = (float) samples.get(surface).median();
        }
        return levels;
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

    /** The step nearest to the outline, since the seal's edge may be steeper; the outline itself if there is none. */
    private static double edgeDepthMm(Shot shot, Box outline, Side side) {
        int reach = (int) (EDGE_SEARCH_MM / EDGE_STEP_MM);
        double[] across = new double[2 * (reach + EDGE_FLANK_STEPS) + 1];
        int middle = across.length / 2;
        Arrays.setAll(across, i -> alongSide(shot, outline, side, (i - middle) * EDGE_STEP_MM));
        IntToDoubleFunction rise =
                i -> Math.abs(Lightness.of(across[i + EDGE_FLANK_STEPS]) - Lightness.of(across[i - EDGE_FLANK_STEPS]));
        return IntStream.range(middle - reach + EDGE_FLANK_STEPS, middle + reach - EDGE_FLANK_STEPS)
                .filter(i -> rise.applyAsDouble(i) >= MIN_EDGE_STEP_L)
                .filter(i -> IntStream.rangeClosed(i - EDGE_FLANK_STEPS, i + EDGE_FLANK_STEPS)
                        .allMatch(near -> rise.applyAsDouble(near) <= rise.applyAsDouble(i)))
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(i - middle)))
                .map(i -> (halfway(across, i) - middle) * EDGE_STEP_MM)
                .orElse(0.0);
    }

    /** Where a step near an index has risen by half, between indexes. */
    private static double halfway(double[] values, int near) {
        double low = values[near - EDGE_FLANK_STEPS];
        double risen = 0;
        for (int i = near - EDGE_FLANK_STEPS; i <= near + EDGE_FLANK_STEPS; i++) {
            risen += (values[i] - low) / (values[near + EDGE_FLANK_STEPS] - low);
        }
        return near + EDGE_FLANK_STEPS + 0.5 - risen;
    }

    private static double alongSide(Shot shot, Box box, Side side, double depthMm) {
        Samples along = new Samples();
        for (double mm = 1; mm < side.lengthMm(box) - 1; mm += 0.2) {
            along.add(shot.luma(side.at(box, mm, depthMm)));
        }
        return along.quantile(side == Side.BOTTOM ? SIDE_QUANTILE : 0.5);
    }

    private static Grid surfaces(Box active, Shot shot, Box glass) {
        Lattice lattice = Lattice.over(glass, CELL_MM);
        Grid view = lattice.average(shot.picture(), shot.pose(), 1 / shot.lamp().luma())
                .blurred(SMOOTHING_CELLS);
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
        Grid grown = numbers.dilated(PINHOLE_CELLS);
        Grid gaps = Grid.of(numbers.width(), numbers.height(), (x, y) -> grown.at(x, y) == 0 ? 1 : 0)
                .dilated(PINHOLE_CELLS);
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
        double reach = MIN_RING_MM;
        for (double mm = reach; mm < MAX_RAGGED_SHARE_OF_MARGIN * marginMm; mm += CELL_MM / 2) {
            Samples onEdge = new Samples();
            for (double along = 0; along < active.heightMm(); along += CELL_MM) {
                onEdge.add(edges.values()[lattice.cell(Side.LEFT.at(active, along, -mm))]);
                onEdge.add(edges.values()[lattice.cell(Side.RIGHT.at(active, along, -mm))]);
            }
            reach = onEdge.mean() > RAGGED_SHARE ? mm : reach;
        }
        return reach + CELL_MM / 2;
    }

    private static double median(Grid view, List<Integer> cells) {
        Samples values = new Samples();
        cells.forEach(cell -> values.add(view.values()[cell]));
        return values.median();
    }
}
