package org.epdinspect.camera.simulation;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;

/** Seeds what starts in Zone B: spots and lines on the seal, cracks and chips. All avoid the flex cable's end. */
final class GlassDamage {
    private static final Lab DIRT = new Lab(22, 1, 1);
    private static final Lab FRACTURE = new Lab(28, 0, -2);

    /** The nest shows through a chip, so its contrast belongs to the rig. This is the standard rig's. */
    static final double CHIP_CONTRAST_L = -27;

    private final Draft draft;
    private final Dice dice;
    private final Box glass;
    private final double sealL;

    /** How much of the long sides' end a tab may cover. */
    private final double tabMm;

    private final double rimMm;

    GlassDamage(Draft draft, Body body) {
        this.draft = draft;
        this.dice = draft.dice;
        this.glass = body.glass;
        this.sealL = body.seal.l();
        this.tabMm = body.build.tabFromSide() ? 9 : 0;
        this.rimMm = body.build.rimMm();
    }

    void spot() {
        double size = dice.between(0.4, 0.7);
        Point centre = onSeal(size);
        draft.marks.add(new Mark(Shape.ellipse(centre, size, size, 0), Mark.Look.opaque(DIRT)));
        draft.addToBorder(
                "Zone B spot", FlawKind.SPOT, size, size, DIRT.l() - sealL, Blemishes.bounds(List.of(centre), size));
    }

    void line(double lengthMm) {
        double width = dice.between(0.22, 0.36);
        Point centre = onSeal(lengthMm);
        double heading = Math.PI / 2 + dice.within(0.3 / lengthMm);
        double half = (lengthMm - width) / 2;
        List<Point> path = List.of(centre.towards(heading, -half), centre.towards(heading, half));
        draft.marks.add(new Mark(Shape.stroke(path, width), Mark.Look.opaque(DIRT)));
        draft.addToBorder(
                "Zone B line", FlawKind.LINE, lengthMm, width, DIRT.l() - sealL, Blemishes.bounds(path, width));
    }

    /** Runs in from the glass's edge. Most reach the active area; the others cut across the seal. */
    void crack() {
        boolean deep = dice.chance(0.7);
        boolean left = dice.chance(0.5);
        double margin = draft.geometry.marginMm();
        double length = deep ? margin + dice.between(4, 11) : (margin - 0.8) * 2;
        double heading = (left ? 0 : Math.PI) + (deep ? dice.within(0.6) : dice.sign() * 1.1);
        List<Point> path = new ArrayList<>(List.of(new Point(sideX(left), alongSide(18))));
        int steps = 6;
        for (int i = 0; i < steps; i++) {
            path.add(path.get(i).towards(heading + dice.within(0.15), length / steps));
        }
        double width = dice.between(0.06, 0.1);
        draft.marks.add(new Mark(Shape.stroke(path, width).within(Shape.box(glass)), Mark.Look.opaque(FRACTURE)));
        draft.addToBorder("crack", FlawKind.CRACK, length, width, FRACTURE.l() - sealL, Blemishes.bounds(path, width));
        draft.measurable = false;
    }

    /** X runs along the edge and Y into the glass. */
    void edgeChip(double xMm, double yMm) {
        Point centre;
        Box bounds;
        double angle = 0;
        if (dice.chance(0.25)) {
            centre = new Point(draft.geometry.activeArea().widthMm() * dice.between(0.3, 0.7), glass.yMm());
            bounds = new Box(centre.x() - xMm / 2, centre.y(), xMm, yMm);
        } else {
            boolean left = dice.chance(0.5);
            centre = new Point(sideX(left), alongSide(xMm));
            bounds = new Box(left ? centre.x() : centre.x() - yMm, centre.y() - xMm / 2, yMm, xMm);
            angle = Math.PI / 2;
        }
        draft.marks.add(new Mark(Shape.ellipse(centre, xMm, 2 * yMm, angle), Mark.Look.missingGlass()));
        draft.addToBorder("edge chip", FlawKind.EDGE_CHIP, xMm, yMm, CHIP_CONTRAST_L, bounds);
    }

    /** Cuts off a triangle. X is its longer leg. */
    void cornerChip(double xMm, double yMm) {
        boolean left = dice.chance(0.5);
        double cornerX = sideX(left);
        double slant = Math.hypot(1 / xMm, 1 / yMm);
        Shape beyondCut = (x, y) -> ((left ? x - cornerX : cornerX - x) / xMm + (y - glass.yMm()) / yMm - 1) / slant;
        Box bounds = new Box(left ? cornerX : cornerX - xMm, glass.yMm(), xMm, yMm);
        draft.marks.add(new Mark(beyondCut.within(Shape.box(bounds.grownBy(0.1))), Mark.Look.missingGlass()));
        draft.addToBorder("corner chip", FlawKind.CORNER_CHIP, xMm, yMm, CHIP_CONTRAST_L, bounds);
    }

    /** Between the ragged line and the glass's edge, on a long side. */
    private Point onSeal(double lengthMm) {
        double fromEdge = (draft.geometry.marginMm() - 0.75 + rimMm) / 2;
        boolean left = dice.chance(0.5);
        return new Point(sideX(left) + (left ? fromEdge : -fromEdge), alongSide(lengthMm));
    }

    private double sideX(boolean left) {
        return left ? glass.xMm() : glass.xMm() + glass.widthMm();
    }

    private double alongSide(double lengthMm) {
        return dice.between(lengthMm / 2 + 1, draft.geometry.activeArea().heightMm() - lengthMm / 2 - 1 - tabMm);
    }
}
