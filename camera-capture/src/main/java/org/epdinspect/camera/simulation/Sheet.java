package org.epdinspect.camera.simulation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;

/** Reads sizes and colours off a profile's limits, so that a plant's own profile gets modules that suit it. */
final class Sheet {
    private static final int MOST_SPOTS = 20;

    private final Profile profile;

    Sheet(Profile profile) {
        this.profile = profile;
    }

    /** The checks that a camera makes under a profile. */
    static Set<Check> cameraChecks(Profile profile) {
        Set<Check> checks =
                EnumSet.of(Check.PICTURE, Check.ZONE_A, Check.ZONE_B, Check.UNIFORMITY, Check.COLOUR, Check.GHOSTING);
        if (profile.patterns().contains(TestPattern.CHECKER)) {
            checks.add(Check.SHORTS);
        }
        return checks;
    }

    /** Typical colours, moved to lie well inside the limits. */
    Map<Ink, Lab> nominalColours() {
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        for (Ink ink : profile.inks()) {
            Lab typical = typical(ink);
            colours.put(
                    ink,
                    new Lab(
                            inside(Quantity.of(ink, "l"), typical.l(), 3),
                            inside(Quantity.of(ink, "a"), typical.a(), 2.5),
                            typical.b()));
        }
        return colours;
    }

    Optional<Double> min(Quantity quantity) {
        return profile.limit(quantity).map(Limit::min);
    }

    Optional<Double> max(Quantity quantity) {
        return profile.limit(quantity).map(Limit::max);
    }

    /** How many round spots of this size still pass. */
    int allowedSpots(double diameterMm) {
        int count = 0;
        while (count < MOST_SPOTS && verdict(count + 1, diameterMm) == Verdict.PASS) {
            count++;
        }
        return count;
    }

    /** The middle of the sizes at which one round spot goes from passing to failing. */
    double largestSpotMm() {
        double passes = 0;
        double fails = 0.05;
        for (; fails < 2 && verdict(1, fails) != Verdict.FAIL; fails += 0.005) {
            passes = verdict(1, fails) == Verdict.PASS ? fails : passes;
        }
        return (passes + fails) / 2;
    }

    private Verdict verdict(int spots, double diameterMm) {
        Box bounds = new Box(1, 1, diameterMm, diameterMm);
        Flaw spot =
                new Flaw(FlawKind.SPOT, Zone.A, 1, 1, diameterMm, diameterMm, -50, List.of(Ink.WHITE), bounds, null);
        Measurements measurements = flawless(nominalColours()).withFlaws(Collections.nCopies(spots, spot));
        return Judge.judge(profile, measurements).verdict();
    }

    private Lab typical(Ink ink) {
        boolean threeInks = profile.inks().contains(Ink.RED);
        return switch (ink) {
            case BLACK -> threeInks ? new Lab(12, 2.5, -1) : new Lab(16, 0, -2);
            case WHITE -> threeInks ? new Lab(65.5, -0.8, 1) : new Lab(68.5, -1.5, 1);
            case RED -> new Lab(29, 41, 24);
        };
    }

    private double inside(Quantity quantity, double typical, double room) {
        double low = min(quantity).orElse(Double.NEGATIVE_INFINITY) + room;
        double high = max(quantity).orElse(Double.POSITIVE_INFINITY) - room;
        return low > high ? (low + high) / 2 : Math.max(low, Math.min(high, typical));
    }

    private Measurements flawless(Map<Ink, Lab> colours) {
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);
        for (Ink ink : profile.inks()) {
            ghosting.put(ink, 0.0);
            unevenness.put(ink, new Unevenness(0, 0, 0));
        }
        return new Measurements(
                cameraChecks(profile), List.of(), List.of(), colours, ghosting, unevenness, null, List.of());
    }
}
