package org.epdinspect.camera.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/**
 * A pull tab and its clear tape, as they were stuck on one module.
 *
 * @param start where the tab ends and the clear part begins
 * @param heading from there to the tape's end, in radians
 */
record ClearTape(Point start, double heading, double widthMm, double lengthMm, Make make, long seed) {
    /**
     * The look of one maker's tape.
     *
     * @param tint what its face passes of each primary
     * @param dimming the share of the light that its edge takes, and {@code scatter} the reflectance that it adds
     * @param gaps from 0 for an even edge to 1 for a broken one
     * @param sheen the reflectance of a pale line just inside the edge
     */
    record Make(Rgb tint, double radiusMm, double dimming, double scatter, double gaps, double sheen, boolean creased) {
        static final Make PLAIN = new Make(new Rgb(0.98f, 0.98f, 0.97f), 0.6, 0.35, 0.025, 0.2, 0, false);

        static Make seeded(Dice dice, boolean yellowish) {
            float loss = (float) (yellowish ? dice.between(0.1, 0.3) : dice.between(0, 0.04));
            return new Make(
                    new Rgb(0.99f - loss / 8, 0.99f - loss / 4, 0.99f - loss),
                    dice.between(0.1, 1.4),
                    dice.between(0.15, 0.5),
                    dice.between(0, 0.04),
                    dice.between(0, 1),
                    dice.chance(0.4) ? dice.between(0.02, 0.06) : 0,
                    yellowish);
        }
    }

    private static final double EDGE_MM = 0.1;
    private static final double TAB_MM = 8;
    private static final Rgb CLEAR = new Rgb(1, 1, 1);

    /** Over the corner with the silver dot, and 2 to 8 mm into the active area. */
    static ClearTape stuck(Geometry geometry, Build build, long seed) {
        Dice dice = new Dice("tab", seed);
        Box glass = geometry.outline();
        double lastRow = geometry.activeArea().heightMm();
        double turn = Math.toRadians(dice.within(6));
        Point start = build.tabFromSide()
                ? new Point(glass.xMm() + dice.between(0.2, 1.2), lastRow - dice.between(0.5, 2.5))
                : new Point(1.3 + dice.within(0.8), glass.yMm() + glass.heightMm() - 2 + dice.within(0.8));
        double toActiveArea = build.tabFromSide() ? -start.x() : start.y() - lastRow;
        return new ClearTape(
                start,
                (build.tabFromSide() ? 0 : -Math.PI / 2) + turn,
                build.tabWidthMm(),
                toActiveArea + dice.between(2, 8),
                build.tape(),
                seed);
    }

    /** The coloured part. */
    Shape tab() {
        return Shape.box(new Box(start.x() - TAB_MM, start.y() - widthMm / 2, TAB_MM, widthMm))
                .turned(start, heading);
    }

    /** A place on the tape, from its end and from its middle line. */
    Point at(double fromEndMm, double acrossMm) {
        return start.towards(heading, lengthMm - fromEndMm).towards(heading + Math.PI / 2, acrossMm);
    }

    /** The side of the middle line that lies towards the middle of the active area: 1 or -1. */
    int innerSide() {
        return Math.abs(heading) < Math.PI / 4 ? -1 : 1;
    }

    /** Unseen under the main lamp, where {@link #paint} draws it. */
    Mark shine() {
        return new Mark(line(0), (beneath, nest) -> null, 0.4);
    }

    void paint(Canvas canvas) {
        Dice dice = new Dice("tape", seed);
        canvas.veil(face(), make.tint, 0.002, place -> 1);
        float offset = dice.count(Textures.SIDE, 2 * Textures.SIDE);
        ToDoubleFunction<Point> broken = place -> {
            double grain = Textures.grainAt(offset + 0.9f * (float) place.x(), offset + 0.9f * (float) place.y());
            return 1 - make.gaps * Math.max(0, Math.min(1, 0.3 + grain));
        };
        canvas.veil(line(0), grey(1 - make.dimming), make.scatter, broken);
        if (make.sheen > 0) {
            canvas.veil(line(EDGE_MM), CLEAR, make.sheen, broken);
        }
        for (int i = make.creased ? dice.count(1, 3) : 0; i > 0; i--) {
            Point middle = at(dice.between(0.5, lengthMm), dice.within(widthMm / 2));
            double angle = dice.between(0, Math.PI);
            double half = dice.between(0.7, 2.5);
            Shape crease = Shape.stroke(List.of(middle.towards(angle, -half), middle.towards(angle, half)), EDGE_MM);
            boolean pale = dice.chance(0.5);
            canvas.veil(crease.within(face()), pale ? CLEAR : grey(0.7), pale ? 0.07 : 0.025, place -> 1);
        }
        for (int i = make.creased ? dice.count(0, 2) : 0; i > 0; i--) {
            Point middle = at(dice.between(1, lengthMm), dice.within(widthMm / 2 - 1));
            Shape air = Shape.ellipse(middle, dice.between(0.5, 1.5), dice.between(0.3, 0.7), dice.between(0, Math.PI));
            canvas.veil(air.within(face()), CLEAR, dice.between(0.025, 0.05), place -> 1);
        }
    }

    private static Rgb grey(double share) {
        return new Rgb((float) share, (float) share, (float) share);
    }

    /** With rounded corners, and running on under the tab. */
    private Shape whole() {
        Shape upright = (x, y) -> {
            double pastEnd = x - start.x() - lengthMm + make.radiusMm;
            double pastSide = Math.abs(y - start.y()) - widthMm / 2 + make.radiusMm;
            boolean atCorner = pastEnd > 0 && pastSide > 0;
            return (atCorner ? Math.hypot(pastEnd, pastSide) : Math.max(pastEnd, pastSide)) - make.radiusMm;
        };
        return upright.turned(start, heading);
    }

    private Shape beforeTab() {
        Shape upright = (x, y) -> start.x() - x;
        return upright.turned(start, heading);
    }

    private Shape face() {
        return whole().within(beforeTab());
    }

    private Shape line(double insetMm) {
        Shape whole = whole();
        Shape line = (x, y) -> Math.abs(whole.distanceMm(x, y) + insetMm) - EDGE_MM / 2;
        return line.within(beforeTab());
    }
}
