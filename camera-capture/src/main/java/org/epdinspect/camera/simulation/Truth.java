package org.epdinspect.camera.simulation;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Works out a seeded module's measurements from its ink, with no picture in between. */
final class Truth {
    /** What a good gauge may err by. The judge adds the profile's guard band to the size. */
    private static final double NEAR_MM = 0.02;

    private static final double NEAR_L = 0.5;
    private static final double NEAR_A = 0.8;
    private static final double NEAR_GHOSTING = 0.35;

    private Truth() {}

    static Measurements of(Draft draft, Inks inks, Map<TestPattern, Glass> cycle) {
        Map<Ink, Lab> optical = new EnumMap<>(Ink.class);
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);
        Geometry geometry = draft.geometry;
        cycle.forEach((pattern, glass) -> {
            Ink ink = solidInk(pattern);
            if (ink != null) {
                InkLayer layer = new InkLayer(geometry, glass, inks);
                double meanL = meanL(layer, 0, 0, geometry.columns(), geometry.rows());
                optical.put(
                        ink,
                        new Lab(meanL, inks.colour(ink).a(), inks.colour(ink).b()));
                unevenness.put(ink, unevenness(draft.profile, layer, meanL));
                ghosting.put(ink, ghosting(draft.profile, inks, ink));
            }
        });
        return new Measurements(
                Sheet.cameraChecks(draft.profile),
                draft.flaws,
                draft.displayFaults,
                optical,
                ghosting,
                unevenness,
                null,
                List.of());
    }

    /** True if errors of a good gauge's size, all one way or all the other, change how anything is judged. */
    static boolean nearLimit(Profile profile, Measurements truth) {
        Judgement exact = Judge.judge(profile, truth);
        for (int sign : new int[] {-1, 1}) {
            Judgement off = Judge.judge(profile, misread(truth, sign));
            if (off.verdict() != exact.verdict() || !off.flawOutcomes().equals(exact.flawOutcomes())) {
                return true;
            }
        }
        return false;
    }

    static Set<Verdict> acceptableVerdicts(Profile profile, Measurements truth) {
        return EnumSet.of(
                Judge.judge(profile, truth).verdict(),
                Judge.judge(profile, misread(truth, -1)).verdict(),
                Judge.judge(profile, misread(truth, 1)).verdict());
    }

    private static Measurements misread(Measurements truth, int sign) {
        Map<Ink, Lab> optical = new EnumMap<>(Ink.class);
        truth.optical().forEach((ink, lab) -> {
            // White moves against the others, so that the contrast changes too.
            double deltaL = (ink == Ink.WHITE ? -sign : sign) * NEAR_L;
            optical.put(ink, new Lab(lab.l() + deltaL, lab.a() + sign * NEAR_A, lab.b()));
        });
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        truth.ghosting().forEach((ink, value) -> ghosting.put(ink, Math.max(0, value + sign * NEAR_GHOSTING)));
        Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);
        truth.unevenness()
                .forEach((ink, cell) -> unevenness.put(
                        ink, new Unevenness(Math.max(0, cell.deltaL() + sign * NEAR_L), cell.xMm(), cell.yMm())));
        List<Flaw> flaws = truth.flaws().stream()
                .map(flaw -> flaw.pixels() == null ? resized(flaw, sign * NEAR_MM) : flaw)
                .toList();
        return new Measurements(
                truth.checksMade(), flaws, truth.displayFaults(), optical, ghosting, unevenness, null, List.of());
    }

    private static Flaw resized(Flaw flaw, double mm) {
        double length = flaw.lengthMm() + mm;
        double width = flaw.widthMm() + mm;
        boolean byShape = flaw.kind() == FlawKind.SPOT || flaw.kind() == FlawKind.LINE;
        return new Flaw(
                byShape ? FlawKind.ofShape(length, width) : flaw.kind(),
                flaw.zone(),
                flaw.xMm(),
                flaw.yMm(),
                length,
                width,
                flaw.contrastL(),
                flaw.seenOn(),
                flaw.bounds(),
                null);
    }

    private static @Nullable Ink solidInk(TestPattern pattern) {
        return switch (pattern) {
            case BLACK -> Ink.BLACK;
            case WHITE -> Ink.WHITE;
            case RED -> Ink.RED;
            default -> null;
        };
    }

    /** The range of the ink's cells on bars-v after bars-h. A cloud that lies in one of them counts too. */
    private static double ghosting(Profile profile, Inks inks, Ink ink) {
        Geometry geometry = profile.geometry();
        Glass glass = new Glass(profile.frame(TestPattern.BARS_V), profile.frame(TestPattern.BARS_H));
        InkLayer layer = new InkLayer(geometry, glass, inks);
        int bars = profile.inks().size();
        int bar = profile.inks().indexOf(ink);
        double lightest = Double.NEGATIVE_INFINITY;
        double darkest = Double.POSITIVE_INFINITY;
        for (int before = 0; before < bars; before++) {
            double cell = meanL(
                    layer,
                    geometry.columns() * bar / bars + 1,
                    geometry.rows() * before / bars + 1,
                    geometry.columns() * (bar + 1) / bars,
                    geometry.rows() * (before + 1) / bars);
            lightest = Math.max(lightest, cell);
            darkest = Math.min(darkest, cell);
        }
        return lightest - darkest;
    }

    private static Unevenness unevenness(Profile profile, InkLayer layer, double meanL) {
        Geometry geometry = profile.geometry();
        int columns = (int) Math.max(1, Math.round(profile.uniformityCellMm() / geometry.pitchXMm()));
        int rows = (int) Math.max(1, Math.round(profile.uniformityCellMm() / geometry.pitchYMm()));
        Unevenness worst = new Unevenness(0, 0, 0);
        for (int top = 0; top + rows <= geometry.rows(); top += rows) {
            for (int left = 0; left + columns <= geometry.columns(); left += columns) {
                double deltaL = Math.abs(meanL(layer, left, top, left + columns, top + rows) - meanL);
                if (deltaL > worst.deltaL()) {
                    double x = (left + columns / 2.0) * geometry.pitchXMm();
                    worst = new Unevenness(deltaL, x, (top + rows / 2.0) * geometry.pitchYMm());
                }
            }
        }
        return worst;
    }

    private static double meanL(InkLayer layer, int left, int top, int right, int bottom) {
        double sum = 0;
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                sum += layer.colour(column, row).l();
            }
        }
        return sum / ((right - left) * (bottom - top));
    }
}
