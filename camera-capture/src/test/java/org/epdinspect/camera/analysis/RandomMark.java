package org.epdinspect.camera.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;

/**
 * One or several marks that are clearly beyond a limit, drawn at random and with no kind of fault in mind: any shape,
 * colour, place, set of pictures and number.
 *
 * @param polygons in module millimetres; one inside another is a hole
 * @param softMm the sigma of its own soft edge
 * @param colours on each ink that it shows on
 * @param only the one picture that shows it, or null for all with those inks
 */
record RandomMark(
        String shape,
        List<List<Point>> polygons,
        double softMm,
        Map<Ink, Lab> colours,
        TestPattern only,
        List<Flaw> truth) {
    /** Against the 5 L* and the ΔE 10 from which a flaw counts. */
    private static final double CLEAR_L = 8;

    private static final double CLEAR_E = 15;

    /** The bars are searched for wrong pixels alone. */
    private static final double CLEAR_ON_BARS_L = 25;

    /** A mark must fail even at this share of its size. */
    private static final double CLEAR_SIZE = 0.85;

    private record Outline(List<List<Point>> polygons, double lengthMm, double widthMm) {}

    /** @param inks the unit's own colours */
    static RandomMark of(Profile profile, Map<Ink, Lab> inks, Random random) {
        while (true) {
            RandomMark mark = attempt(profile, inks, random);
            if (!mark.colours.isEmpty()
                    && Judge.judge(profile, Measurements.NONE.withFlaws(mark.truth))
                                    .verdict()
                            == Verdict.FAIL) {
                return mark;
            }
        }
    }

    @Override
    public String toString() {
        Flaw first = truth.get(0);
        return String.format(
                Locale.ROOT,
                "%d × %s of %.2f×%.2f mm at (%.2f, %.2f), %.0f L*, ΔE %.0f, on %s",
                truth.size(),
                shape,
                first.lengthMm() / CLEAR_SIZE,
                first.widthMm() / CLEAR_SIZE,
                first.xMm(),
                first.yMm(),
                first.contrastL(),
                first.contrastE(),
                (only == null ? "" : only.id() + " ") + colours.keySet());
    }

    private static RandomMark attempt(Profile profile, Map<Ink, Lab> inks, Random random) {
        String shape = pick(
                random,
                List.of(
                        "ellipse",
                        "ellipse",
                        "rectangle",
                        "blot",
                        "ring",
                        "soft spot",
                        "line",
                        "arc",
                        "zigzag",
                        "pixels",
                        "run",
                        "many spots",
                        "patch"));
        TestPattern only = random.nextInt(6) > 0
                ? null
                : pick(
                        random,
                        profile.patterns().stream()
                                .filter(pattern -> !pattern.isOptional())
                                .toList());
        boolean onBars = only == TestPattern.BARS_H || only == TestPattern.BARS_V;
        Map<Ink, Lab> colours = colours(inks, random, onBars);
        Box active = profile.geometry().activeArea();
        List<List<Point>> polygons = new ArrayList<>();
        List<Flaw> truth = new ArrayList<>();
        double softMm = 0;
        for (int count = shape.equals("many spots") ? random.nextInt(7, 12) : 1; truth.size() < count; ) {
            Outline outline = outline(shape, profile.geometry(), random);
            boolean onGrid = shape.equals("pixels") || shape.equals("run");
            double angle =
                    onGrid || random.nextInt(4) == 0 ? random.nextInt(2) * Math.PI / 2 : random.nextDouble(Math.PI);
            List<List<Point>> placed = placed(outline.polygons, angle, onGrid, profile.geometry(), random);
            Box bounds = bounds(placed.get(0));
            Point middle = Pose.middle(bounds);
            if (bounds.widthMm() > active.widthMm() + 0.01
                    || truth.stream()
                            .anyMatch(other -> other.bounds().grownBy(1).contains(middle.x(), middle.y()))) {
                continue;
            }
            if (only != null) {
                // One picture shows it only if one ink of that picture holds all of it.
                colours.keySet()
                        .removeIf(ink -> Bands.of(profile, only).stream()
                                .noneMatch(band -> band.ink() == ink
                                        && Pose.corners(bounds.grownBy(-0.01)).stream()
                                                .allMatch(corner -> band.box().contains(corner.x(), corner.y()))));
            }
            polygons.addAll(placed);
            softMm = shape.equals("soft spot") ? outline.widthMm / 6 : 0;
            Ink clearest = colours.keySet().stream()
                    .max(Comparator.comparingDouble(ink -> colours.get(ink).deltaE(inks.get(ink))))
                    .orElse(Ink.WHITE);
            Lab colour = colours.getOrDefault(clearest, inks.get(clearest));
            truth.add(new Flaw(
                            FlawKind.ofShape(outline.lengthMm, outline.widthMm),
                            Zone.A,
                            middle.x(),
                            middle.y(),
                            CLEAR_SIZE * outline.lengthMm,
                            CLEAR_SIZE * outline.widthMm,
                            colour.l() - inks.get(clearest).l(),
                            List.copyOf(colours.keySet()),
                            bounds,
                            null)
                    .withContrastE(colour.deltaE(inks.get(clearest))));
        }
        return new RandomMark(shape, polygons, softMm, colours, only, truth);
    }

    /** Opaque, or a change of one ink in lightness, in hue or in both. Inks on which it would not be clear are left alone. */
    private static Map<Ink, Lab> colours(Map<Ink, Lab> inks, Random random, boolean onBars) {
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        double hue = random.nextDouble(2 * Math.PI);
        int manner = random.nextInt(4);
        if (manner == 0) {
            double chroma = random.nextDouble(30);
            Lab opaque = new Lab(random.nextDouble(10, 70), chroma * Math.cos(hue), chroma * Math.sin(hue));
            inks.keySet().forEach(ink -> colours.put(ink, opaque));
        } else {
            Ink ink = pick(random, List.copyOf(inks.keySet()));
            double deltaL = manner == 1
                    ? random.nextDouble(-4, 4)
                    : (random.nextBoolean() ? 1 : -1) * spread(random, CLEAR_L, 50);
            double chroma = manner == 2 ? 0 : spread(random, CLEAR_E, 40);
            Lab own = inks.get(ink);
            colours.put(
                    ink, new Lab(own.l() + deltaL, own.a() + chroma * Math.cos(hue), own.b() + chroma * Math.sin(hue)));
        }
        colours.entrySet().removeIf(entry -> {
            Lab own = inks.get(entry.getKey());
            double deltaL = Math.abs(entry.getValue().l() - own.l());
            boolean clear = onBars
                    ? deltaL >= CLEAR_ON_BARS_L
                    : deltaL >= CLEAR_L || entry.getValue().deltaE(own) >= CLEAR_E;
            return !clear || !Specimen.canShow(entry.getValue());
        });
        return colours;
    }

    private static Outline outline(String shape, Geometry geometry, Random random) {
        double size = spread(random, 0.55, 3);
        double narrow = size * random.nextDouble(0.4, 1);
        double length = spread(random, 1.5, 22);
        double width = spread(random, 0.12, 0.5);
        return switch (shape) {
            case "ellipse" -> new Outline(List.of(round(size, narrow, 0, random)), size, narrow);
            case "soft spot" -> new Outline(List.of(round(size, size, 0, random)), size, size);
            case "patch" -> new Outline(List.of(round(5 * size, 5 * narrow, 0, random)), 5 * size, 5 * narrow);
            case "blot" -> new Outline(List.of(round(size, size, 0.3, random)), size, size);
            case "ring" ->
                new Outline(
                        List.of(round(size + 0.3, size + 0.3, 0, random), round(size - 0.1, size - 0.1, 0, random)),
                        size + 0.3,
                        size + 0.3);
            case "many spots" -> new Outline(List.of(round(0.35, 0.35, 0, random)), 0.35, 0.35);
            case "rectangle" -> box(size, narrow);
            case "pixels" ->
                box(random.nextInt(3, 9) * geometry.pitchXMm(), random.nextInt(2, 4) * geometry.pitchYMm());
            case "run" ->
                box(Math.floor(spread(random, 10, geometry.columns() + 1)) * geometry.pitchXMm(), geometry.pitchYMm());
            case "line" -> box(length, width);
            default -> {
                double bend = random.nextDouble(0.5, 3);
                int parts = shape.equals("arc") ? 16 : random.nextInt(2, 6);
                List<Point> left = new ArrayList<>();
                List<Point> right = new ArrayList<>();
                Point at = new Point(0, 0);
                for (int i = 0; i < parts; i++) {
                    double heading = shape.equals("arc") ? bend * i / parts : i % 2 * bend / 2;
                    Point way = new Point(Math.cos(heading), Math.sin(heading));
                    for (Point end : List.of(at, at.plus(way.times(length / parts)))) {
                        left.add(end.plus(way.across().times(width / 2)));
                        right.add(0, end.minus(way.across().times(width / 2)));
                        at = end;
                    }
                }
                left.addAll(right);
                yield new Outline(List.of(left), length, width);
            }
        };
    }

    private static List<Point> round(double lengthMm, double widthMm, double ragged, Random random) {
        int lobes = random.nextInt(3, 7);
        return IntStream.range(0, 40)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / 40;
                    return new Point(lengthMm * Math.cos(angle), widthMm * Math.sin(angle))
                            .times((1 + ragged * Math.sin(lobes * angle)) / 2);
                })
                .toList();
    }

    private static Outline box(double lengthMm, double widthMm) {
        return new Outline(
                List.of(Pose.corners(new Box(0, 0, lengthMm, widthMm))),
                Math.max(lengthMm, widthMm),
                Math.min(lengthMm, widthMm));
    }

    /** Wholly in the active area. Edges, corners and the tape's corner are the hard places, so they come up often. */
    private static List<List<Point>> placed(
            List<List<Point>> polygons, double angle, boolean onGrid, Geometry geometry, Random random) {
        Point along = new Point(Math.cos(angle), Math.sin(angle));
        List<List<Point>> turned =
                mapped(polygons, mm -> along.times(mm.x()).plus(along.across().times(mm.y())));
        Box bounds = bounds(turned.get(0));
        double freeX = Math.max(0, geometry.activeArea().widthMm() - bounds.widthMm());
        double freeY = Math.max(0, geometry.activeArea().heightMm() - bounds.heightMm());
        boolean atTape = random.nextInt(6) == 0;
        double x = atTape ? Math.min(freeX, random.nextDouble(6)) : share(random) * freeX;
        double y = atTape ? Math.max(0, freeY - random.nextDouble(6)) : share(random) * freeY;
        if (onGrid) {
            x = Math.floor(x / geometry.pitchXMm() + 0.01) * geometry.pitchXMm();
            y = Math.floor(y / geometry.pitchYMm() + 0.01) * geometry.pitchYMm();
        }
        Point shift = new Point(x - bounds.xMm(), y - bounds.yMm());
        return mapped(turned, shift::plus);
    }

    private static double share(Random random) {
        return random.nextInt(5) == 0 ? random.nextInt(2) : random.nextDouble();
    }

    private static List<List<Point>> mapped(List<List<Point>> polygons, UnaryOperator<Point> move) {
        return polygons.stream()
                .map(polygon -> polygon.stream().map(move).toList())
                .toList();
    }

    static Box bounds(List<Point> points) {
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    /** Evenly in the logarithm, so that values near the limit are common. */
    private static double spread(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
