package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.LinearFit;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;

/**
 * Where the four sides of one module's glass lie, against the reference's. Each side is cut across in short stretches,
 * and each cut is slid along the reference's, so whatever shading an edge has cancels.
 */
@Internal
public final class GlassCut {
    /** How far inside the reference's side this one lies in its middle, and how that grows along it. NaN if unseen. */
    private record Line(double insetMm, double slope) {}

    /** @param ownEdge it was placed by the glass's own edge, and not by the seal's */
    private record Crossing(double alongMm, double insetMm, double sharpness, boolean ownEdge) {}

    /** A side is sought this many steps each way, which is 1 mm. Higher lets it lock onto the nest's own edges. */
    private static final int REACH_STEPS = 25;

    /** A stretch counts from this correlation with the reference. Lower lets chips and the tab move a side. */
    private static final double MIN_AGREEMENT = 0.8;

    /** It must also have this share of the reference's contrast. Lower lets the shading of a plain surface be an edge. */
    private static final double MIN_SPAN_SHARE = 0.15;

    /** Under this contrast at the very edge, the seal's edge is matched too. Higher lets the film's place move a side. */
    private static final double MIN_EDGE_L = 3.5;

    private static final int MIN_STRETCHES = 2;
    private static final int MIN_STRETCHES_FOR_SLOPE = 7;
    private static final double STRETCH_MM = 2.4;
    private static final int LANES = 4;
    private static final double STEP_MM = 0.04;
    private static final int OUTSIDE_STEPS = 9;
    private static final int EDGE_STEPS = 6;
    private static final int SEAL_STEPS = 20;

    /** Sharpness is the rise over this many steps. */
    private static final int RISE_STEPS = 4;

    private final BorderLook look;
    private final Box glass;
    private final Map<Side, Line> lines = new EnumMap<>(Side.class);
    private final Set<Side> showing = EnumSet.noneOf(Side.class);
    private final Samples sharpness = new Samples();

    public GlassCut(BorderLook look, Shot shot) {
        this.look = look;
        this.glass = look.map().glass();
        for (Side side : Side.values()) {
            List<Crossing> crossings = new ArrayList<>();
            Lattice stretches = Lattice.over(new Box(1, 0, side.lengthMm(glass) - 2, 1), STRETCH_MM);
            for (int stretch = 0; stretch < stretches.width(); stretch++) {
                cross(shot, side, stretches.xMm(stretch)).ifPresent(crossings::add);
            }
            crossings.forEach(crossing -> sharpness.add(crossing.sharpness));
            List<Crossing> own = crossings.stream().filter(Crossing::ownEdge).toList();
            if (2 * own.size() > crossings.size() && own.size() >= MIN_STRETCHES) {
                showing.add(side);
            }
            lines.put(side, line(shows(side) ? own : crossings, side));
        }
    }

    /** How far the glass is from the reference's size and shape, wherever it lies. NaN if a side was not seen. */
    public double misfitMm() {
        double converging = (line(Side.LEFT).slope + line(Side.RIGHT).slope) * glass.heightMm();
        double turn = (line(Side.LEFT).slope - line(Side.RIGHT).slope) / 2;
        double oblique = (line(Side.TOP).slope + turn) * glass.widthMm();
        return Math.hypot(
                Math.hypot(widthMm() - glass.widthMm(), heightMm() - glass.heightMm()),
                Math.hypot(converging, oblique));
    }

    /** The edge's steepness as a share of the reference's; NaN if no edge was seen. */
    public double sharpness() {
        return sharpness.median();
    }

    /** False where the rim looks like the nest. The side is then placed by the seal, to about 0.2 mm. */
    boolean shows(Side side) {
        return showing.contains(side);
    }

    /** NaN if a side was not seen. */
    double widthMm() {
        return glass.widthMm() - line(Side.LEFT).insetMm - line(Side.RIGHT).insetMm;
    }

    double heightMm() {
        return glass.heightMm() - line(Side.TOP).insetMm - line(Side.BOTTOM).insetMm;
    }

    /** Through the middles of the four sides. */
    Box box() {
        return Axes.bounds(Arrays.stream(Side.values())
                .map(side -> side.at(glass, side.lengthMm(glass) / 2, insetMm(side, side.lengthMm(glass) / 2)))
                .toList());
    }

    /** A side that was not seen is taken to lie where the reference has it. */
    double insetMm(Side side, double alongMm) {
        Line line = line(side);
        return Double.isNaN(line.insetMm) ? 0 : line.insetMm + line.slope * (alongMm - side.lengthMm(glass) / 2);
    }

    private Line line(Side side) {
        return Objects.requireNonNull(lines.get(side));
    }

    /** By medians, after Theil and Sen, so that a chip or a bulge does not move it. */
    private Line line(List<Crossing> crossings, Side side) {
        if (crossings.size() < MIN_STRETCHES) {
            return new Line(Double.NaN, 0);
        }
        Samples slopes = new Samples();
        for (Crossing a : crossings) {
            for (Crossing b : crossings) {
                if (b.alongMm > a.alongMm) {
                    slopes.add((b.insetMm - a.insetMm) / (b.alongMm - a.alongMm));
                }
            }
        }
        // Tab and cable leave too little of their side to tell its slope.
        double slope = side == Side.BOTTOM || crossings.size() < MIN_STRETCHES_FOR_SLOPE ? 0 : slopes.median();
        double middleMm = side.lengthMm(glass) / 2;
        Samples insets = new Samples();
        crossings.forEach(crossing -> insets.add(crossing.insetMm - slope * (crossing.alongMm - middleMm)));
        return new Line(insets.median(), slope);
    }

    private Optional<Crossing> cross(Shot shot, Side side, double alongMm) {
        double[] model = new double[OUTSIDE_STEPS + SEAL_STEPS];
        double[] seen = new double[model.length + 2 * REACH_STEPS];
        for (int lane = 0; lane < LANES; lane++) {
            double along = alongMm + ((lane + 0.5) / LANES - 0.5) * STRETCH_MM;
            Section section = new Section(shot, side, glass, along, 0);
            for (int i = 0; i < model.length; i++) {
                model[i] += look.seen(side.at(glass, along, (i - OUTSIDE_STEPS) * STEP_MM)) / LANES;
            }
            for (int i = 0; i < seen.length; i++) {
                seen[i] += section.at((i - OUTSIDE_STEPS - REACH_STEPS) * STEP_MM) / LANES;
            }
        }
        int edgeEnd = OUTSIDE_STEPS + EDGE_STEPS;
        boolean shows = Math.abs(Lightness.of(model[edgeEnd - 1]) - Lightness.of(model[0])) >= MIN_EDGE_L;
        double[] template = Arrays.copyOf(model, shows ? edgeEnd : model.length);
        double[] costs = new double[2 * REACH_STEPS + 1];
        int best = 0;
        for (int shift = 0; shift < costs.length; shift++) {
            for (int i = 0; i < template.length; i++) {
                costs[shift] += (seen[shift + i] - template[i]) * (seen[shift + i] - template[i]);
            }
            best = costs[shift] < costs[best] ? shift : best;
        }
        double[] matched = Arrays.copyOfRange(seen, best, best + template.length);
        if (best == 0 || best == costs.length - 1 || !(LinearFit.correlation(matched, template) >= MIN_AGREEMENT)) {
            return Optional.empty();
        }
        if (span(matched) < MIN_SPAN_SHARE * span(template)) {
            return Optional.empty();
        }
        double between =
                (costs[best - 1] - costs[best + 1]) / 2 / (costs[best - 1] - 2 * costs[best] + costs[best + 1]);
        return Optional.of(new Crossing(
                alongMm, (best + between - REACH_STEPS) * STEP_MM, steepest(matched) / steepest(template), shows));
    }

    private static double span(double[] values) {
        var range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static double steepest(double[] values) {
        double steepest = 0;
        for (int i = RISE_STEPS; i < values.length; i++) {
            steepest = Math.max(steepest, Math.abs(values[i] - values[i - RISE_STEPS]));
        }
        return steepest;
    }
}
