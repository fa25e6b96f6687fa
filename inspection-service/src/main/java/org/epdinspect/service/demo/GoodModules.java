package org.epdinspect.service.demo;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.service.inspection.Capture;

/** Makes up the measurements of one lot's good modules: the nominal colours with some scatter, and now and then a speck. */
final class GoodModules {
    private static final double SPECK_CHANCE = 0.3;
    private static final double DIRT_X_MM = 8.4;
    private static final double DIRT_Y_MM = 31.5;

    private final Profile profile;
    private final Random random;
    private final Measurements nominal;

    GoodModules(Profile profile, long seed) {
        this.profile = profile;
        this.random = new Random(seed);
        this.nominal = Batch.standard(profile).reference().truth();
    }

    /** On a dirty nest, each module shows a speck at the same place. */
    Capture next(boolean dirtyNest) {
        List<Flaw> flaws = new ArrayList<>();
        Box area = profile.geometry().activeArea().grownBy(-1);
        while (random.nextDouble() < SPECK_CHANCE) {
            flaws.add(speck(
                    area.xMm() + random.nextDouble(area.widthMm()), area.yMm() + random.nextDouble(area.heightMm())));
        }
        if (dirtyNest) {
            flaws.add(speck(DIRT_X_MM + scatter(0.3), DIRT_Y_MM + scatter(0.3)));
        }
        Map<Ink, Lab> optical = new EnumMap<>(Ink.class);
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);
        nominal.optical().forEach((ink, lab) -> {
            optical.put(ink, new Lab(lab.l() + scatter(1.3), lab.a() + scatter(0.7), lab.b() + scatter(0.9)));
            ghosting.put(ink, 0.45 + scatter(0.4));
            unevenness.put(
                    ink,
                    new Unevenness(
                            0.6 + scatter(0.4), area.xMm(), area.yMm(), 0.8 + scatter(0.5), area.xMm(), area.yMm()));
        });
        Measurements measured = new Measurements(
                nominal.checksMade(), flaws, List.of(), optical, ghosting, unevenness, null, List.of());
        return new Capture(
                measured, Judge.judge(profile, measured), null, Map.of(), Map.of(), null, Map.of(), Map.of());
    }

    Flaw spot(double sizeMm) {
        return spot(DIRT_X_MM, DIRT_Y_MM, sizeMm + scatter(0.012), sizeMm + scatter(0.012));
    }

    private Flaw speck(double xMm, double yMm) {
        double length = random.nextDouble(0.12, 0.19);
        return spot(xMm, yMm, length, length * random.nextDouble(0.7, 1));
    }

    private Flaw spot(double xMm, double yMm, double length, double width) {
        Box bounds = new Box(xMm - length / 2, yMm - width / 2, length, width);
        return new Flaw(
                FlawKind.SPOT,
                Zone.A,
                xMm,
                yMm,
                length,
                width,
                -random.nextDouble(12, 35),
                List.of(Ink.WHITE),
                bounds,
                null);
    }

    /** Bell-shaped, and never beyond the reach. */
    private double scatter(double reach) {
        return reach * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5) / 1.5;
    }
}
