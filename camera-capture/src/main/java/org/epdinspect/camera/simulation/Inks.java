package org.epdinspect.camera.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;

/**
 * The colours that a module's ink takes.
 *
 * @param ghosts per ink, the L* between its darkest and lightest outcome, which depend on the ink shown before
 */
record Inks(Map<Ink, Lab> colours, Map<Ink, Double> ghosts, List<Cloud> clouds) {
    /** A soft patch on one ink. It has all of {@code shift} in the middle, and 37 % of that at the radius. */
    record Cloud(Ink ink, Point centre, double radiusMm, Lab shift) {
        double at(Point place) {
            return Math.exp(-Math.pow(place.distanceTo(centre) / radiusMm, 2));
        }
    }

    static Lab lighter(Lab colour, double deltaL) {
        return new Lab(colour.l() + deltaL, colour.a(), colour.b());
    }

    static Lab shifted(Lab colour, Lab shift, double share) {
        return new Lab(colour.l() + share * shift.l(), colour.a() + share * shift.a(), colour.b() + share * shift.b());
    }

    /** A two-ink module that is sent red shows black. */
    Lab colour(Ink ink) {
        Lab colour = colours.get(ink);
        return colour == null ? colour(Ink.BLACK) : colour;
    }

    Lab colour(Ink ink, Ink before, Point place) {
        Lab colour = lighter(colour(ink), ghost(ink) * trace(ink, before));
        for (Cloud cloud : clouds) {
            colour = cloud.ink() == ink ? shifted(colour, cloud.shift(), cloud.at(place)) : colour;
        }
        return colour;
    }

    double ghost(Ink ink) {
        return ghosts.getOrDefault(ink, 0.0);
    }

    Inks withColour(Ink ink, Lab colour) {
        Map<Ink, Lab> changed = new EnumMap<>(colours);
        changed.put(ink, colour);
        return new Inks(changed, ghosts, clouds);
    }

    Inks withGhost(Ink ink, double deltaL) {
        Map<Ink, Double> changed = new EnumMap<>(ghosts);
        changed.put(ink, deltaL);
        return new Inks(colours, changed, clouds);
    }

    Inks withCloud(Cloud cloud) {
        return new Inks(colours, ghosts, List.of(cloud));
    }

    /** An ink is a little darker after black and lighter after white. The solid patterns' mean stays near nominal. */
    private static double trace(Ink ink, Ink before) {
        double lightness =
                switch (before) {
                    case BLACK -> 0;
                    case RED -> 0.5;
                    case WHITE -> 1;
                };
        double usual =
                switch (ink) {
                    case BLACK -> 1;
                    case WHITE -> 0.5;
                    case RED -> 0;
                };
        return lightness - usual;
    }
}
