package org.epdinspect.camera.simulation;

import java.util.List;
import java.util.Locale;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;

/** Seeds what concerns the tape, the glue ledge, the glass's outline, the tab and the cable. */
final class Fittings {
    private static final Lab PALE_FRACTURE = new Lab(92, 0, 0);

    private final Draft draft;
    private final Dice dice;
    private final Body body;
    private final Blemishes blemishes;

    Fittings(Draft draft, Body body) {
        this.draft = draft;
        this.dice = draft.dice;
        this.body = body;
        this.blemishes = new Blemishes(draft);
    }

    void tape() {
        body.taped = true;
        draft.note("the pull tab's tape");
    }

    /** @param fromEndMm 0 puts it across the tape's edge */
    void spotAtTape(double fromEndMm) {
        tape();
        double size = dice.between(0.5, 0.8);
        blemishes.spotAt(onTape(fromEndMm + dice.within(0.15)), size, size, blemishes.darkOrBright());
    }

    void lineAcrossTapeEdge() {
        tape();
        Mark.Look look = blemishes.darkOrBright();
        blemishes.lineAt(onTape(0), "line", dice.between(2, 3), dice.between(0.33, 0.4), 0, look);
        // Near the corner it may run on into the ring.
        draft.measurable = false;
    }

    private Point onTape(double fromEndMm) {
        return body.tape.at(fromEndMm, body.tape.innerSide() * dice.between(0.3, 0.6) * body.tape.widthMm() / 2);
    }

    void glints() {
        body.glints = dice.count(3, 6);
        draft.note("glints in the glue");
    }

    /** From the long side that is free of the tab, or from the end beside the cable. */
    void ledgeCrack() {
        Box glass = body.glass;
        double right = glass.xMm() + glass.widthMm();
        Point side = new Point(right, dice.between(body.ledgeMm() + 0.6, body.endMm() - 2.2));
        Point end = new Point(right - dice.between(2.5, 6), body.endMm());
        Point bend = new Point((side.x() + end.x()) / 2 - dice.between(0, 0.8), side.y() + dice.between(0.3, 1));
        List<Point> path = List.of(side, bend, dice.chance(0.6) ? end : bend.towards(Math.PI, dice.between(1.5, 3)));
        double width = dice.between(0.08, 0.14);
        draft.marks.add(new Mark(Shape.stroke(path, width).within(Shape.box(glass)), Mark.Look.opaque(PALE_FRACTURE)));
        double length = side.distanceTo(bend) + bend.distanceTo(path.get(2));
        draft.addToBorder(
                "pale crack",
                FlawKind.CRACK,
                length,
                width,
                PALE_FRACTURE.l() - body.glue.l(),
                Blemishes.bounds(path, width));
        draft.measurable = false;
    }

    /** Too large or too small one way, by the same on both sides. */
    void wrongOutline() {
        double mm = dice.sign() * dice.between(0.42, 0.55);
        boolean wider = dice.chance(0.5);
        Box glass = body.glass;
        body.glass = wider
                ? new Box(glass.xMm() - mm / 2, glass.yMm(), glass.widthMm() + mm, glass.heightMm())
                : new Box(glass.xMm(), glass.yMm() - mm / 2, glass.widthMm(), glass.heightMm() + mm);
        draft.note(String.format(Locale.ROOT, "glass of %.2f×%.2f mm", body.glass.widthMm(), body.glass.heightMm()));
    }

    /** X runs along a long side, and Y out from it. */
    void bulge(double xMm, double yMm) {
        boolean left = dice.chance(0.5);
        double edge = body.glass.xMm() + (left ? 0 : body.glass.widthMm());
        Point centre =
                new Point(edge, dice.between(xMm, draft.geometry.activeArea().heightMm() - 10 - xMm));
        body.bulges.add(Shape.ellipse(centre, xMm, 2 * yMm, Math.PI / 2));
        Box bounds = new Box(left ? edge - yMm : edge, centre.y() - xMm / 2, yMm, xMm);
        draft.addToBorder("edge bulge", FlawKind.EDGE_BULGE, xMm, yMm, -GlassDamage.CHIP_CONTRAST_L, bounds);
    }

    void noTab() {
        body.hasTab = false;
        body.taped = false;
        draft.note("no pull tab");
    }

    void noCable() {
        body.hasFlex = false;
        draft.note("no flex cable");
    }
}
