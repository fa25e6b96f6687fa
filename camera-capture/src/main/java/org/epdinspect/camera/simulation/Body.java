package org.epdinspect.camera.simulation;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;

/** All of a module but its active area: glass with edge seal, border ring, glue ledge, chip, flex cable, pad and tab. */
final class Body {
    private static final Lab RAGGED_LINE = new Lab(36, 3, -2);
    private static final Lab CHIP = new Lab(52, 0, -7);
    private static final Lab FLEX = new Lab(45, 17, 44);
    private static final Lab PAD = new Lab(35, 13, 0);
    private static final Lab SILVER = new Lab(72, 0, 0);
    private static final Lab GLINT = new Lab(90, 0, 0);
    private static final double FLEX_MM = 14;
    private static final double PAD_MM = 3.3;

    final Geometry geometry;
    final Build build;
    final Lab ring;
    final Lab seal;
    final Lab glue;

    /** Decides what differs between modules of one batch: the cut, the ragged line, the glints and the tab's place. */
    final long seed;

    final ClearTape tape;

    /** These change while the module is seeded, and never after. */
    final List<Shape> bulges = new ArrayList<>();

    Box glass;
    boolean taped;
    boolean hasTab = true;
    boolean hasFlex = true;
    int glints;

    Body(Geometry geometry, Build build, Lab ring, double whiteL, long seed) {
        this.geometry = geometry;
        this.build = build;
        this.ring = ring;
        this.seed = seed;
        Dice dice = new Dice("cut", seed);
        double play = build.hasRealEdges() ? 1 : 0;
        this.seal = new Lab(whiteL - build.sealBelowWhite() + play * dice.within(1), 1, -3);
        this.glue = new Lab(Math.min(74, whiteL + 6) + play * dice.within(1), -0.5, 1.5);
        Box outline = geometry.outline();
        this.glass = new Box(
                outline.xMm() + play * dice.within(0.1),
                outline.yMm() + play * dice.within(0.1),
                outline.widthMm() + play * dice.within(0.05),
                outline.heightMm() + play * dice.within(0.05));
        this.glints = build.hasRealEdges() ? dice.count(0, 3) : 0;
        this.tape = ClearTape.stuck(geometry, build, seed);
        this.taped = build.taped();
    }

    /** Holds all parts, wherever the tab was stuck. */
    Box extent() {
        Box outline = geometry.outline().grownBy(1);
        double tabMm = build.tabFromSide() ? 8 : 0;
        return new Box(outline.xMm() - tabMm, outline.yMm(), outline.widthMm() + tabMm, outline.heightMm() + FLEX_MM);
    }

    /** Where the glue begins. */
    double ledgeMm() {
        Box outline = geometry.outline();
        double lastRow = geometry.activeArea().heightMm();
        return lastRow + Math.min(2, (outline.yMm() + outline.heightMm() - lastRow) / 3);
    }

    double endMm() {
        return glass.yMm() + glass.heightMm();
    }

    /** What the glass's edge looks like beside the seal. */
    Lab rim() {
        return build.hasRealEdges() ? new Lab(seal.l() - build.rimBelowSeal(), -1, 3) : seal;
    }

    void paint(Canvas canvas) {
        Dice dice = new Dice("body", seed);
        Box active = geometry.activeArea();
        double middle = active.widthMm() / 2;
        double ringMm = build.ringMm();

        paintGlass(canvas, new Dice("edges", seed));
        canvas.fill(raggedLine(active.grownBy(ringMm), dice), RAGGED_LINE);
        canvas.fill(Shape.box(active.grownBy(ringMm)), ring);
        canvas.fill(Shape.box(new Box(middle - 5, (ledgeMm() + endMm()) / 2 - 0.5, 10, 1)), CHIP);
        if (hasFlex) {
            canvas.fill(Shape.box(new Box(middle - 6.25, endMm() - 0.7, 12.5, FLEX_MM + 0.7)), FLEX);
        }
        paintPad(canvas, new Box(-ringMm, active.heightMm() + ringMm, PAD_MM, PAD_MM), dice);
        if (hasTab) {
            canvas.fill(tape.tab(), build.tabColour());
        }
    }

    /** Over the ink and its flaws. */
    void paintTape(Canvas canvas) {
        if (taped) {
            tape.paint(canvas);
        }
    }

    /** A real module has a bare rim, a film whose edge glints in places, and glue that thins out towards the edge. */
    private void paintGlass(Canvas canvas, Dice dice) {
        bulges.forEach(bulge -> canvas.fill(bulge, rim()));
        canvas.fill(Shape.box(glass), rim());
        double ledgeMm = ledgeMm();
        if (build.hasRealEdges()) {
            Box film = geometry.outline().grownBy(-build.rimMm());
            film = new Box(
                    film.xMm() + dice.within(0.1), film.yMm() + dice.within(0.1), film.widthMm(), film.heightMm());
            canvas.fill(Shape.box(film).within(Shape.box(glass)), seal);
            for (int i = dice.count(1, 4); i > 0; i--) {
                Point from = new Point(film.xMm() + film.widthMm() - 0.1, dice.between(0, ledgeMm - 12));
                Shape sheen = Shape.stroke(List.of(from, from.towards(Math.PI / 2, dice.between(1, 12))), 0.1);
                canvas.fill(sheen, Inks.lighter(seal, dice.between(6, 14)));
            }
            ledgeMm += dice.within(0.15);
        }
        Box ledge = new Box(glass.xMm(), ledgeMm, glass.widthMm(), endMm() - ledgeMm);
        int steps = build.hasRealEdges() ? 4 : 0;
        for (int step = 0; step <= steps; step++) {
            Shape thicker = Shape.box(glass.grownBy(-step * build.rimMm() / 2));
            canvas.fill(Shape.box(ledge).within(thicker), Inks.lighter(glue, (step - steps) * 2.5));
        }
        for (int i = 0; i < glints; i++) {
            Point middle = new Point(
                    dice.between(5, geometry.activeArea().widthMm() + 1.5), dice.between(ledgeMm + 0.8, endMm() - 0.8));
            double angle = dice.between(0, Math.PI);
            double half = dice.between(0.3, 0.7);
            List<Point> arc = List.of(middle.towards(angle, -half), middle, middle.towards(angle + 0.5, half));
            canvas.fill(Shape.stroke(arc, dice.between(0.1, 0.25)), GLINT);
        }
    }

    /** The cut edge of the ink film: a thin dark line whose outer side wanders. */
    private static Shape raggedLine(Box inner, Dice dice) {
        Shape box = Shape.box(inner);
        float offsetX = dice.count(Textures.SIDE, 2 * Textures.SIDE);
        float offsetY = dice.count(Textures.SIDE, 2 * Textures.SIDE);
        Shape outer = (x, y) -> {
            double distance = box.distanceMm(x, y);
            if (distance > 0.5) {
                return distance - 0.3;
            }
            double bulge = Textures.grainAt(offsetX + 2.5f * (float) x, offsetY + 2.5f * (float) y);
            return distance - 0.1 - 0.07 * Math.max(0, Math.min(2.5, bulge));
        };
        return outer.minus(Shape.box(inner.grownBy(-0.1)));
    }

    private static void paintPad(Canvas canvas, Box pad, Dice dice) {
        canvas.fill(Shape.box(pad), PAD);
        Point dot = new Point(pad.xMm() + PAD_MM / 2 + dice.within(0.2), pad.yMm() + PAD_MM / 2 + dice.within(0.2));
        canvas.fill(Shape.ellipse(dot, dice.between(1.3, 1.6), dice.between(1.3, 1.6), 0), SILVER);
    }
}
