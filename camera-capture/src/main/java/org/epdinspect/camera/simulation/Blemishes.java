package org.epdinspect.camera.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Zone;

/** Seeds spots and lines in Zone A. */
final class Blemishes {
    private final Draft draft;
    private final Dice dice;

    Blemishes(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice;
    }

    Mark.Look dark() {
        return Mark.Look.opaque(Inks.lighter(draft.inks.colour(Ink.BLACK), dice.within(1)));
    }

    Mark.Look bright() {
        return Mark.Look.opaque(Inks.lighter(draft.inks.colour(Ink.WHITE), dice.within(1)));
    }

    Mark.Look darkOrBright() {
        return dice.chance(0.5) ? dark() : bright();
    }

    /** Black can only get lighter, and only faint flaws on white can. */
    Mark.Look onInk(Ink ink, double deltaL) {
        boolean lighter = ink == Ink.BLACK || (deltaL < 12 ? dice.chance(0.5) : ink == Ink.RED);
        return Mark.Look.onInk(ink, lighter ? deltaL : -deltaL);
    }

    void spot(double lengthMm, double widthMm, Mark.Look look) {
        spotAt(draft.freePlace(lengthMm / 2), lengthMm, widthMm, look);
    }

    void largeSpot(Mark.Look look) {
        double length = dice.between(0.55, 0.95);
        spot(length, length * dice.between(0.7, 1), look);
    }

    /** Counted by every built-in sheet, and clear of their limits. */
    void countedSpot() {
        double length = dice.between(0.32, 0.35);
        spot(length, dice.between(0.29, length), darkOrBright());
    }

    void speck() {
        double length = dice.between(0.10, 0.16);
        spot(length, length * dice.between(0.75, 1), darkOrBright());
    }

    void spotAt(Point centre, double lengthMm, double widthMm, Mark.Look look) {
        double angle = dice.between(0, Math.PI);
        double width = Math.hypot(lengthMm * Math.cos(angle), widthMm * Math.sin(angle));
        double height = Math.hypot(lengthMm * Math.sin(angle), widthMm * Math.cos(angle));
        Box bounds = new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
        add("spot", new Mark(Shape.ellipse(centre, lengthMm, widthMm, angle), look), centre, lengthMm, widthMm, bounds);
    }

    void touchingSpots() {
        double diameter = dice.between(0.34, 0.39);
        double apart = diameter * dice.between(0.7, 0.9);
        double angle = dice.between(0, Math.PI);
        Point centre = draft.freePlace(diameter);
        List<Point> both = List.of(centre.towards(angle, -apart / 2), centre.towards(angle, apart / 2));
        Shape shape = Shape.ellipse(both.get(0), diameter, diameter, 0)
                .plus(Shape.ellipse(both.get(1), diameter, diameter, 0));
        Mark mark = new Mark(shape, darkOrBright());
        add("touching spots", mark, centre, apart + diameter, diameter, bounds(both, diameter));
    }

    void closeSpots() {
        Point first = draft.freePlace(1);
        Mark.Look look = darkOrBright();
        spotAt(first, 0.33, 0.31, look);
        spotAt(first.towards(dice.between(0, 2 * Math.PI), 0.33 + dice.between(0.25, 0.4)), 0.33, 0.31, look);
    }

    void spotAtEdge() {
        double diameter = dice.between(0.5, 0.7);
        spotAt(nearEdge(diameter / 2 + dice.between(0, 0.05)), diameter, diameter, darkOrBright());
    }

    /** Its part in Zone A is too large by itself, so the verdict does not depend on how the rest is counted. */
    void spotAcrossZones() {
        double diameter = dice.between(0.9, 1.2);
        spotAt(nearEdge(dice.between(0.1, 0.25)), diameter, diameter, darkOrBright());
        draft.measurable = false;
    }

    /** An arc that turns by {@code bend} radians from end to end. */
    void line(String name, double lengthMm, double widthMm, double bend, Mark.Look look) {
        lineAt(draft.freePlace(lengthMm / 2), name, lengthMm, widthMm, bend, look);
    }

    void lineAt(Point middle, String name, double lengthMm, double widthMm, double bend, Mark.Look look) {
        List<Point> path = arc(middle, lengthMm - widthMm, bend);
        Point centroid = new Point(0, 0);
        int segments = path.size() - 1;
        for (int i = 0; i < segments; i++) {
            centroid = new Point(
                    centroid.x() + (path.get(i).x() + path.get(i + 1).x()) / (2 * segments),
                    centroid.y() + (path.get(i).y() + path.get(i + 1).y()) / (2 * segments));
        }
        add(name, new Mark(Shape.stroke(path, widthMm), look), centroid, lengthMm, widthMm, bounds(path, widthMm));
    }

    /** The outermost line on one side, darker on white. */
    void weakEdgeLine() {
        int columns = draft.geometry.columns();
        int rows = draft.geometry.rows();
        PixelBlock line = dice.chance(0.5)
                ? new PixelBlock(dice.chance(0.5) ? 0 : columns - 1, 0, 1, rows)
                : new PixelBlock(0, dice.chance(0.5) ? 0 : rows - 1, columns, 1);
        Box box = Bands.box(draft.geometry, line);
        add(
                "outermost line",
                new Mark(Shape.box(box), Mark.Look.onInk(Ink.WHITE, -dice.between(8, 14))),
                new Point(box.xMm() + box.widthMm() / 2, box.yMm() + box.heightMm() / 2),
                Math.max(box.widthMm(), box.heightMm()),
                Math.min(box.widthMm(), box.heightMm()),
                box);
    }

    /** Larger than a spot that fails, and too faint to count. They keep clear of the flaws so far, and of each other. */
    void smudges(int count) {
        Lattice places = Lattice.over(
                draft.geometry.activeArea().grownBy(-0.6),
                Math.sqrt(draft.geometry.activeArea().widthMm()
                        * draft.geometry.activeArea().heightMm()
                        / (1.2 * count)));
        IntStream.range(0, places.size())
                .mapToObj(places::centre)
                .filter(mm -> draft.flaws.stream()
                        .noneMatch(flaw -> flaw.bounds().grownBy(1).contains(mm.x(), mm.y())))
                .limit(count)
                .forEach(mm -> draft.marks.add(new Mark(
                        Shape.ellipse(new Point(mm.x(), mm.y()), 0.8, 0.8, 0),
                        Mark.Look.onInk(Ink.WHITE, -0.7 * draft.profile.minContrastL()))));
        draft.note(count + " faint smudges");
    }

    /** Faint traces on the protective film. They stay under the contrast from which a flaw counts. */
    void film() {
        double faint = draft.profile.minContrastL();
        for (int i = dice.count(0, 3); i > 0; i--) {
            List<Point> path = arc(draft.freePlace(4), dice.between(2, 8), dice.within(0.8));
            Shape scratch = Shape.stroke(path, dice.between(0.03, 0.06));
            draft.marks.add(new Mark(scratch, Mark.Look.film(faint * dice.between(0.25, 0.55))));
        }
        for (int i = dice.count(0, 8); i > 0; i--) {
            double size = dice.between(0.04, 0.12);
            Shape dust = Shape.ellipse(draft.freePlace(size), size, size, 0);
            draft.marks.add(new Mark(dust, Mark.Look.film(faint * dice.within(0.65))));
        }
    }

    static Box bounds(List<Point> path, double widthMm) {
        DoubleSummaryStatistics x = path.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = path.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin()).grownBy(widthMm / 2);
    }

    /** The inks that it shows on, the clearest first. */
    static List<Ink> seenOn(Draft draft, Mark.Look look) {
        return draft.profile.inks().stream()
                .filter(ink -> Math.abs(contrast(draft, look, ink)) >= draft.profile.minContrastL()
                        || deltaE(draft, look, ink) >= draft.profile.minContrastE())
                .sorted(Comparator.comparingDouble(ink -> -Math.abs(contrast(draft, look, ink))))
                .toList();
    }

    static double contrast(Draft draft, Mark.Look look, Ink ink) {
        Lab around = draft.inks.colour(ink);
        Lab colour = look.over(new InkLayer.Cell(ink, around), around);
        return colour == null ? 0 : colour.l() - around.l();
    }

    private static double deltaE(Draft draft, Mark.Look look, Ink ink) {
        Lab around = draft.inks.colour(ink);
        Lab colour = look.over(new InkLayer.Cell(ink, around), around);
        return colour == null ? 0 : colour.deltaE(around);
    }

    private List<Point> arc(Point middle, double lengthMm, double bend) {
        int half = bend == 0 ? 1 : 8;
        double heading = dice.between(0, Math.PI);
        List<Point> path = new ArrayList<>(List.of(middle));
        for (int i = 0; i < half; i++) {
            double turn = bend * (i + 0.5) / (2 * half);
            path.add(path.get(path.size() - 1).towards(heading + turn, lengthMm / (2 * half)));
            path.add(0, path.get(0).towards(heading - turn, -lengthMm / (2 * half)));
        }
        return path;
    }

    private Point nearEdge(double insetMm) {
        Box area = draft.geometry.activeArea();
        Point free = draft.freePlace(3);
        return switch (dice.count(0, 3)) {
            case 0 -> new Point(insetMm, free.y());
            case 1 -> new Point(area.widthMm() - insetMm, free.y());
            case 2 -> new Point(free.x(), insetMm);
            default -> new Point(free.x(), area.heightMm() - insetMm);
        };
    }

    private void add(String name, Mark mark, Point centre, double lengthMm, double widthMm, Box bounds) {
        List<Ink> seenOn = seenOn(draft, mark.look());
        Ink clearest = seenOn.isEmpty() ? Ink.WHITE : seenOn.get(0);
        double contrast = contrast(draft, mark.look(), clearest);
        FlawKind kind = FlawKind.ofShape(lengthMm, widthMm);
        draft.marks.add(mark);
        draft.add(
                (contrast < 0 ? "dark " : "bright ") + name,
                new Flaw(kind, Zone.A, centre.x(), centre.y(), lengthMm, widthMm, contrast, seenOn, bounds, null)
                        .withContrastE(deltaE(draft, mark.look(), clearest)));
    }
}
