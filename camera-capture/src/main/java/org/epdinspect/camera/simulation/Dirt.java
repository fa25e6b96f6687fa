package org.epdinspect.camera.simulation;

import java.util.List;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Surface;

/** Seeds what lies on the protective film, and shines under the side light. */
final class Dirt {
    private final Draft draft;
    private final Dice dice;
    private final Blemishes blemishes;

    Dirt(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice;
        this.blemishes = new Blemishes(draft);
    }

    /** What a shop floor leaves on most modules. None of it could hide a flaw that counts. */
    void usual() {
        fineDust(dice.count(1, 8));
        if (dice.chance(0.3)) {
            fibre(draft.freePlace(1.5));
        }
    }

    void fineDust(int specks) {
        for (int i = 0; i < specks; i++) {
            double size = dice.between(0.06, 0.15);
            blemishes.spot(size, size * dice.between(0.7, 1), look());
            lift(Surface.DIRT, true);
        }
    }

    void coarse(boolean loose) {
        double size = dice.between(0.6, 1);
        blemishes.spot(size, size * dice.between(0.8, 1), look());
        lift(Surface.DIRT, loose);
    }

    void fibre(Point middle) {
        blemishes.lineAt(
                middle,
                "fibre",
                dice.between(1.5, 3),
                dice.between(0.04, 0.08),
                dice.sign() * dice.between(2, 3.2),
                look());
        lift(Surface.DIRT, true);
    }

    void fibreOverSpot() {
        Point centre = draft.freePlace(1.5);
        double size = dice.between(0.6, 0.9);
        blemishes.spotAt(centre, size, size, blemishes.darkOrBright());
        fibre(centre.towards(dice.between(0, 2 * Math.PI), dice.between(0, size / 2)));
        draft.measurable = false;
    }

    /** It frosts the film, so it is pale on every ink. */
    void scratch() {
        blemishes.line(
                "scratch",
                dice.between(5, 12),
                dice.between(0.04, 0.08),
                dice.within(0.5),
                Mark.Look.opaque(new Lab(dice.between(45, 60), 0, 0)));
        lift(Surface.SCRATCH, false);
    }

    /** Lint is pale, and grit is dark. */
    private Mark.Look look() {
        return Mark.Look.opaque(new Lab(
                dice.chance(0.7) ? dice.between(50, 70) : dice.between(20, 35), dice.within(3), dice.between(-2, 8)));
    }

    /** Puts what was seeded last onto the film. */
    private void lift(Surface surface, boolean loose) {
        Mark flat = draft.marks.remove(draft.marks.size() - 1);
        Mark mark = new Mark(flat.shape(), flat.look(), dice.between(0.4, 1.5));
        Flaw flaw = draft.flaws.remove(draft.flaws.size() - 1).on(surface);
        draft.marks.add(mark);
        draft.flaws.add(flaw);
        draft.note(draft.notes.remove(draft.notes.size() - 1) + " on the film");
        if (loose) {
            draft.loose.addAll(List.of(mark, flaw));
        }
    }
}
