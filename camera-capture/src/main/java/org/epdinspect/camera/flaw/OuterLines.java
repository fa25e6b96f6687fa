package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.profile.Profile;

/**
 * Finds a weak or tinted stretch of the two outermost lines. A search for blobs takes what most of an edge shows for
 * its background, so here each side is held against the other three, and against what blur can do.
 */
final class OuterLines {
    /** Where the lines are read, in pixels from the edge: the first one's middle, between the two, the second's. */
    private static final double[] LANES = {0.5, 1, 1.5};

    /** Of a side. A shorter stretch does not sway the edge's profile, and is found as a blob. */
    private static final double MIN_SHARE = 0.15;

    /** Readings are the median of this many pixels to each side. Raising it finds fainter lines and blurs their ends. */
    private static final int WINDOW = 4;

    /** Of the ring's step: what a lens's haze adds to its blur. Raising it hides a weak frame beside a ring of another ink. */
    private static final double MAX_HAZE = 0.04;

    /** Of the ring's step: the most that a camera's sharpening overshoots by. Raising it does the same. */
    private static final double MAX_OVERSHOOT = 0.2;

    /** Of the ring's step: how far the sides may differ. Raising it hides a single weak line there. */
    private static final double SIDE_PLAY = 0.02;

    /** Of the ring's hue: how far the sides may differ, since colour fringes change across the view. */
    private static final double HUE_PLAY = 0.4;

    /** The a*b* of a lens's fringe for each L* between ring and ink. Raising it hides a tinted line there. */
    private static final double FRINGE_PER_L = 0.1;

    /** A stretch must have this share of the contrast that counts beyond all doubt. Raising it misses faint lines. */
    private static final double SURE_SHARE = 0.6;

    /** A stretch's difference from the ink at one pixel, and the part of it that is beyond doubt. */
    private record Reading(double contrast, double sure) {}

    private final Profile profile;
    private final Box active;
    private final Shot shot;
    private final Ink ink;
    private final InkGround ground;
    private final Cover cover;
    private final double blurMm;

    OuterLines(Profile profile, Shot shot, Ink ink, InkGround ground, Cover cover, double blurMm) {
        this.profile = profile;
        this.active = profile.geometry().activeArea();
        this.shot = shot;
        this.ink = ink;
        this.ground = ground;
        this.cover = cover;
        this.blurMm = blurMm;
    }

    /** The lines that are lighter or darker than the ink. */
    List<Sighting> weak() {
        double[] leaks = Arrays.stream(LANES).map(this::usualLeak).toArray();
        Map<Side, double[]> ringSteps = new EnumMap<>(Side.class);
        return stretches(
                        (side, lane) -> {
                            double depth = LANES[lane] * pitchAcross(side);
                            double play = SIDE_PLAY
                                    + Gaussian.step((EdgeProfile.SLACK_MM - depth) / blurMm)
                                    - Gaussian.step(-depth / blurMm);
                            double resolved = Gaussian.bar(0, pitchAcross(side), blurMm);
                            double[] offs = smoothed(side, along -> off(side, along, depth));
                            double[] rings = ringSteps.computeIfAbsent(
                                    side, unused -> smoothed(side, along -> off(side, along, -pitchAcross(side))));
                            return pixel -> {
                                double level = ground.inkLevel(side.at(active, alongMm(side, pixel), depth));
                                double off = (offs[pixel] - leaks[lane] * rings[pixel]) / resolved;
                                double sure =
                                        Math.copySign(Math.max(0, Math.abs(off) - play * Math.abs(rings[pixel])), off);
                                return new Reading(
                                        Lightness.of(level + off) - Lightness.of(level),
                                        Math.abs(Lightness.of(level + sure) - Lightness.of(level)));
                            };
                        },
                        profile.minContrastL())
                .stream()
                .map(line -> new Sighting(line, ink, null, false))
                .toList();
    }

    /** The lines of another hue. The ring tints opposite sides alike, so the one with less is taken for sound. */
    List<Sighting> tinted(HueMap map) {
        Map<Side, Point[]> usual = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            usual.put(
                    side,
                    Arrays.stream(LANES)
                            .mapToObj(lane -> new Point(
                                    median(
                                            side,
                                            along -> hue(map, side, along, lane).x()),
                                    median(
                                            side,
                                            along -> hue(map, side, along, lane).y())))
                            .toArray(Point[]::new));
        }
        return stretches(
                        (side, lane) -> {
                            Point sound = Objects.requireNonNull(usual.get(opposite(side)))[lane];
                            double level = ground.typicalLevel();
                            double ringL =
                                    Lightness.of(level + median(side, along -> off(side, along, -pitchAcross(side))))
                                            - Lightness.of(level);
                            double doubt = HUE_PLAY * sound.length() + FRINGE_PER_L * Math.abs(ringL);
                            double[] as = smoothed(
                                    side,
                                    along -> hue(map, side, along, LANES[lane]).x());
                            double[] bs = smoothed(
                                    side,
                                    along -> hue(map, side, along, LANES[lane]).y());
                            return pixel -> {
                                Point own = new Point(as[pixel], bs[pixel]);
                                double off = Math.min(own.length(), own.distanceTo(sound));
                                return new Reading(off / Gaussian.bar(0, pitchAcross(side), map.blurMm()), off - doubt);
                            };
                        },
                        HueMap.minContrastE(profile))
                .stream()
                .map(line -> new Sighting(line.withContrastL(0), ink, line.contrastL(), true))
                .toList();
    }

    private List<Figure> stretches(BiFunction<Side, Integer, IntFunction<Reading>> lanes, double minContrast) {
        List<Figure> found = new ArrayList<>();
        for (Side side : Side.values()) {
            List<Figure> ofSide = new ArrayList<>();
            for (int lane = 0; lane < LANES.length; lane++) {
                ofSide.addAll(stretches(side, (int) (LANES[lane] - 0.5), lanes.apply(side, lane), minContrast));
            }
            // A line also shows in the lanes beside its own, more faintly.
            ofSide.stream()
                    .max(Comparator.comparingDouble(line -> line.lengthMm() * Math.abs(line.contrastL())))
                    .ifPresent(found::add);
        }
        return found;
    }

    private List<Figure> stretches(Side side, int line, IntFunction<Reading> lane, double minContrast) {
        List<Figure> found = new ArrayList<>();
        Samples contrasts = new Samples();
        Samples sures = new Samples();
        for (int pixel = 0; pixel <= pixels(side); pixel++) {
            Reading reading = pixel < pixels(side) ? lane.apply(pixel) : new Reading(0, 0);
            if (reading.sure >= SURE_SHARE * minContrast / 2) {
                contrasts.add(reading.contrast);
                sures.add(reading.sure);
                continue;
            }
            if (sures.size() >= MIN_SHARE * pixels(side)
                    && sures.median() >= SURE_SHARE * minContrast
                    && Math.abs(contrasts.median()) >= minContrast) {
                found.add(Figure.block(
                        profile.geometry(), block(side, line, pixel - sures.size(), sures.size()), contrasts.median()));
            }
            contrasts.clear();
            sures.clear();
        }
        return found;
    }

    /** The share of the ring's step that reaches a lane on most sides, as far as a sound camera could explain it. */
    private double usualLeak(double lane) {
        double[] leaks = Arrays.stream(Side.values())
                .mapToDouble(side -> {
                    double depth = lane * pitchAcross(side);
                    double ring = median(side, along -> off(side, along, -pitchAcross(side)));
                    double leak = median(side, along -> off(side, along, depth)) / ring;
                    double most = MAX_HAZE + Gaussian.step((EdgeProfile.SLACK_MM - depth) / blurMm);
                    return Double.isNaN(leak) ? 0 : Math.max(-MAX_OVERSHOOT, Math.min(most, leak));
                })
                .sorted()
                .toArray();
        return (leaks[1] + leaks[2]) / 2;
    }

    private double off(Side side, double alongMm, double depthMm) {
        Point mm = side.at(active, alongMm, depthMm);
        return cover.covers(mm) ? 0 : shot.luma(mm) - ground.inkLevel(mm);
    }

    private Point hue(HueMap map, Side side, double alongMm, double lane) {
        Point mm = side.at(active, alongMm, lane * pitchAcross(side));
        return cover.covers(mm) ? new Point(0, 0) : map.hue(shot.fineColour(mm)).minus(map.level(mm));
    }

    private double[] smoothed(Side side, DoubleUnaryOperator reading) {
        double[] values = new double[pixels(side)];
        Arrays.setAll(values, pixel -> reading.applyAsDouble(alongMm(side, pixel)));
        double[] medians = new double[values.length];
        Samples window = new Samples();
        for (int pixel = 0; pixel < values.length; pixel++) {
            window.clear();
            for (int i = Math.max(0, pixel - WINDOW); i < Math.min(values.length, pixel + WINDOW + 1); i++) {
                window.add(values[i]);
            }
            medians[pixel] = window.median();
        }
        return medians;
    }

    private double median(Side side, DoubleUnaryOperator reading) {
        Samples values = new Samples();
        for (int pixel = WINDOW; pixel < pixels(side) - WINDOW; pixel += 3) {
            values.add(reading.applyAsDouble(alongMm(side, pixel)));
        }
        return values.median();
    }

    private PixelBlock block(Side side, int line, int first, int count) {
        return switch (side) {
            case LEFT -> new PixelBlock(line, first, 1, count);
            case RIGHT -> new PixelBlock(profile.geometry().columns() - 1 - line, first, 1, count);
            case TOP -> new PixelBlock(first, line, count, 1);
            case BOTTOM -> new PixelBlock(first, profile.geometry().rows() - 1 - line, count, 1);
        };
    }

    private static Side opposite(Side side) {
        return switch (side) {
            case LEFT -> Side.RIGHT;
            case RIGHT -> Side.LEFT;
            case TOP -> Side.BOTTOM;
            case BOTTOM -> Side.TOP;
        };
    }

    private int pixels(Side side) {
        return side.isUpright() ? profile.geometry().rows() : profile.geometry().columns();
    }

    private double alongMm(Side side, int pixel) {
        return (pixel + 0.5) * side.lengthMm(active) / pixels(side);
    }

    private double pitchAcross(Side side) {
        return side.isUpright()
                ? profile.geometry().pitchXMm()
                : profile.geometry().pitchYMm();
    }
}
