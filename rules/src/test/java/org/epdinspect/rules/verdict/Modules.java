package org.epdinspect.rules.verdict;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/** Measurements of a module that is good but for what a test changes. */
final class Modules {
    static final Profile OKRA = Profiles.builtIn().get("OKRA0213RWS800F41");
    static final Profile OKRA266 = Profiles.builtIn().get("OKRA0266BNS800F34");
    static final Profile DKE = Profiles.builtIn().get("DEPG0213BNS800F41");
    static final Profile CUBIC = Profiles.builtIn().get("MF-12132-M001F-H");
    static final Profile WAVE = Profiles.builtIn().get("WAVESHARE-2.13-V1");

    final Set<Check> checks = EnumSet.range(Check.PICTURE, Check.GHOSTING);
    final Map<Ink, Lab> optical = new EnumMap<>(
            Map.of(Ink.BLACK, new Lab(10, 2, 0), Ink.WHITE, new Lab(68, 0, 0), Ink.RED, new Lab(29, 40, 24)));
    final Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
    final Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);

    Modules() {
        for (Ink ink : Ink.values()) {
            ghosting.put(ink, 0.3);
            unevenness.put(ink, new Unevenness(0.5, 1, 1));
        }
    }

    /** The profiles that a short name in a test table stands for. */
    static List<Profile> named(String name) {
        return switch (name) {
            case "okra" -> List.of(OKRA);
            case "bw" -> List.of(OKRA266, DKE);
            case "okra+bw" -> List.of(OKRA, OKRA266, DKE);
            case "cubic" -> List.of(CUBIC);
            case "wave" -> List.of(WAVE);
            case "all" -> Profiles.builtIn().all();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The model's first built-in revision, which stored results cite. */
    static Profile first(Profile profile) {
        return Profiles.builtIn().get(profile.id(), 1);
    }

    static Profile edited(Profile profile, String from, String to) {
        return Profile.parse("edited", profile.source().replace(from, to));
    }

    Measurements measurements() {
        return new Measurements(checks, List.of(), List.of(), optical, ghosting, unevenness, null, List.of());
    }

    static Judgement judge(Profile profile, List<Flaw> flaws) {
        return Judge.judge(profile, new Modules().measurements().withFlaws(flaws));
    }

    static Flaw flaw(Zone zone, double lengthMm, double widthMm) {
        return flaw(zone, lengthMm, widthMm, -30, Ink.WHITE);
    }

    /** It lies on a diagonal, so it is never a dead line. */
    static Flaw flaw(Zone zone, double lengthMm, double widthMm, double contrastL, Ink ink) {
        Box bounds = new Box(1, 1, lengthMm * 0.7, lengthMm * 0.7);
        return new Flaw(
                FlawKind.ofShape(lengthMm, widthMm),
                zone,
                5,
                5,
                lengthMm,
                widthMm,
                contrastL,
                List.of(ink),
                bounds,
                null);
    }

    static Flaw pixels(int columns, int rows) {
        double length = Math.max(columns, rows) * 0.1942;
        double width = Math.min(columns, rows) * 0.1942;
        return new Flaw(
                FlawKind.ofShape(length, width),
                Zone.A,
                5,
                5,
                length,
                width,
                -50,
                List.of(Ink.WHITE),
                new Box(0, 0, columns * 0.1942, rows * 0.1942),
                new PixelBlock(0, 7, columns, rows));
    }
}
