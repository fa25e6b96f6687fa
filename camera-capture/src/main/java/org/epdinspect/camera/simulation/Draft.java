package org.epdinspect.camera.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;

/** A module while it is being seeded. Each flaw adds how it looks and what a perfect gauge would measure. */
final class Draft {
    final Profile profile;
    final Geometry geometry;
    final Dice dice;
    final List<Mark> marks = new ArrayList<>();
    final List<UnaryOperator<Frame>> driveFaults = new ArrayList<>();
    final List<Flaw> flaws = new ArrayList<>();
    final List<DisplayFault> displayFaults = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** The marks and the flaws that a wipe takes off. */
    final Set<Object> loose = new HashSet<>();

    Inks inks;

    /** False once something is seeded that has no single right list of flaws, such as a cloud or a wrong picture. */
    boolean measurable = true;

    Draft(Profile profile, Inks inks, Dice dice) {
        this.profile = profile;
        this.geometry = profile.geometry();
        this.inks = inks;
        this.dice = dice;
    }

    /** A copy without what a wipe takes off. */
    Draft wiped() {
        Draft copy = new Draft(profile, inks, dice);
        marks.stream().filter(mark -> !loose.contains(mark)).forEach(copy.marks::add);
        flaws.stream().filter(flaw -> !loose.contains(flaw)).forEach(copy.flaws::add);
        copy.driveFaults.addAll(driveFaults);
        copy.displayFaults.addAll(displayFaults);
        copy.notes.addAll(notes);
        copy.measurable = measurable;
        return copy;
    }

    void note(String text) {
        notes.add(text);
    }

    void add(String name, Flaw flaw) {
        flaws.add(flaw);
        note(String.format(
                Locale.ROOT,
                "%s %.2f×%.2f mm at (%.1f, %.1f)",
                name,
                flaw.lengthMm(),
                flaw.widthMm(),
                flaw.xMm(),
                flaw.yMm()));
    }

    /** What starts in Zone B, and shows on every pattern. */
    void addToBorder(String name, FlawKind kind, double lengthMm, double widthMm, double contrastL, Box bounds) {
        double x = bounds.xMm() + bounds.widthMm() / 2;
        double y = bounds.yMm() + bounds.heightMm() / 2;
        Zone zone = geometry.activeArea().contains(x, y) ? Zone.A : Zone.B;
        add(name, new Flaw(kind, zone, x, y, lengthMm, widthMm, contrastL, profile.inks(), bounds, null));
    }

    /** A place in the active area where something that reaches this far meets neither the edge nor another flaw. */
    Point freePlace(double reachMm) {
        Box area = geometry.activeArea().grownBy(-reachMm - 0.6);
        for (int attempt = 0; attempt < 1000; attempt++) {
            Point place = new Point(
                    area.xMm() + dice.between(0, area.widthMm()), area.yMm() + dice.between(0, area.heightMm()));
            if (flaws.stream()
                    .noneMatch(flaw -> flaw.bounds().grownBy(reachMm + 1).contains(place.x(), place.y()))) {
                return place;
            }
        }
        throw new IllegalStateException("The active area of " + profile.id() + " has no room for another flaw");
    }
}
