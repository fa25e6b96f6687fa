package org.epdinspect.camera.simulation;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Exterior;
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
                Lab mean = mean(layer, 0, 0, geometry.columns(), geometry.rows());
                optical.put(ink, mean);
                unevenness.put(ink, unevenness(draft.profile, layer, mean));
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

    static Exterior exterior(Body body) {
        return new Exterior(
                new Exterior.Size(body.glass.widthMm(), body.geometry.outlineWidthMm()),
                new Exterior.Size(body.glass.heightMm(), body.geometry.outlineHeightMm()),
                !body.hasFlex,
                !body.hasTab);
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
                        ink,
                        new Unevenness(
                                Math.max(0, cell.deltaL() + sign * NEAR_L),
                                cell.xMm(),
                                cell.yMm(),
                                Math.max(0, Objects.requireNonNullElse(cell.deltaAb(), 0.0) + sign * NEAR_A),
                                cell.abXMm(),
                                cell.abYMm())));
        List<Flaw> flaws = truth.flaws().stream()
                .map(flaw -> flaw.pixels() == null ? resized(flaw, sign * NEAR_MM) : flaw)
                .toList();
        return new Measurements(
                truth.checksMade(),
                flaws,
                truth.displayFaults(),
                optical,
                ghosting,
                unevenness,
                null,
                List.of(),
                truth.exterior());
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
                null,
                flaw.contrastE(),
                flaw.surface());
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
        List<Lab> cells = IntStream.range(0, bars)
                .mapToObj(before -> mean(
                        layer,
                        geometry.columns() * bar / bars + 1,
                        geometry.rows() * before / bars + 1,
                        geometry.columns() * (bar + 1) / bars,
                        geometry.rows() * (before + 1) / bars))
                .toList();
        return cells.stream()
                .flatMapToDouble(
                        one -> cells.stream().mapToDouble(other -> bars > 2 ? one.deltaE(other) : one.l() - other.l()))
                .max()
                .orElseThrow();
    }

    private static Unevenness unevenness(Profile profile, InkLayer layer, Lab mean) {
        Geometry geometry = profile.geometry();
        int columns = (int) Math.max(1, Math.round(profile.uniformityCellMm() / geometry.pitchXMm()));
        int rows = (int) Math.max(1, Math.round(profile.uniformityCellMm() / geometry.pitchYMm()));
        Unevenness inL = new Unevenness(0, 0, 0);
        Unevenness inAb = inL;
        for (int top = 0; top + rows <= geometry.rows(); top += rows) {
            for (int left = 0; left + columns <= geometry.columns(); left += columns) {
                Lab off = Inks.shifted(mean(layer, left, top, left + columns, top + rows), mean, -1);
                double x = (left + columns / 2.0) * geometry.pitchXMm();
                double y = (top + rows / 2.0) * geometry.pitchYMm();
                inL = Math.abs(off.l()) > inL.deltaL() ? new Unevenness(Math.abs(off.l()), x, y) : inL;
                inAb = Math.hypot(off.a(), off.b()) > inAb.deltaL()
                        ? new Unevenness(Math.hypot(off.a(), off.b()), x, y)
                        : inAb;
            }
        }
        return new Unevenness(inL.deltaL(), inL.xMm(), inL.yMm(), inAb.deltaL(), inAb.xMm(), inAb.yMm());
    }

    private static Lab mean(InkLayer layer, int left, int top, int right, int bottom) {
        Lab mean = new Lab(0, 0, 0);
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                mean = Inks.shifted(mean, layer.colour(column, row), 1.0 / ((right - left) * (bottom - top)));
            }
        }
        return mean;
    }
}
