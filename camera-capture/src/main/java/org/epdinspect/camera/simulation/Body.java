package org.epdinspect.camera.simulation;

import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;

/**
 * All of a module but its active area: glass with edge seal, border ring, glue ledge, chip, flex cable, pad and tab.
 *
 * @param grain the relative deviation of reflectance from one ink capsule to the next
 * @param seed decides what differs between modules of one batch: the ragged line, the silver dot and the tab's place
 */
record Body(Geometry geometry, Lab ring, double ringMm, Lab seal, Lab glue, double grain, long seed) {
    private static final Lab RAGGED_LINE = new Lab(36, 3, -2);
    private static final Lab CHIP = new Lab(52, 0, -7);
    private static final Lab FLEX = new Lab(45, 17, 44);
    private static final Lab PAD = new Lab(35, 13, 0);
    private static final Lab SILVER = new Lab(72, 0, 0);
    private static final Lab TAB = new Lab(44, 50, 33);
    private static final double FLEX_MM = 14;
    private static final double PAD_MM = 3.3;

    /** Holds all parts, wherever the tab was stuck. */
    Box extent() {
        Box glass = geometry.outline();
        return new Box(glass.xMm() - 1, glass.yMm(), glass.widthMm() + 1, glass.heightMm() + FLEX_MM);
    }

    void paint(Canvas canvas) {
        Dice dice = new Dice("body", seed);
        Box glass = geometry.outline();
        Box active = geometry.activeArea();
        double end = glass.yMm() + glass.heightMm();
        double ledge = active.heightMm() + Math.min(2, (end - active.heightMm()) / 3);
        double middle = active.widthMm() / 2;
        canvas.fill(Shape.box(glass), seal);
        canvas.fill(Shape.box(new Box(glass.xMm(), ledge, glass.widthMm(), end - ledge)), glue);
        canvas.fill(raggedLine(active.grownBy(ringMm), dice), RAGGED_LINE);
        canvas.fill(Shape.box(active.grownBy(ringMm)), ring);
        canvas.fill(Shape.box(new Box(middle - 5, (ledge + end) / 2 - 0.5, 10, 1)), CHIP);
        canvas.fill(Shape.box(new Box(middle - 6.25, end - 0.7, 12.5, FLEX_MM + 0.7)), FLEX);
        paintPad(canvas, new Box(-ringMm, active.heightMm() + ringMm, PAD_MM, PAD_MM), dice);
        paintTab(canvas, new Point(1.3 + dice.within(0.8), end + 2 + dice.within(0.8)), dice);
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

    private static void paintTab(Canvas canvas, Point centre, Dice dice) {
        Shape tab = Shape.box(new Box(centre.x() - 2.5, centre.y() - 4, 5, 8));
        canvas.fill(tab.turned(centre, Math.toRadians(dice.within(6))), TAB);
    }
}
