package org.epdinspect.camera.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.camera.simulation.Pictures.BATCH;
import static org.epdinspect.camera.simulation.Pictures.THREE_INKS;

import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
    private static final Rig STANDARD = Rig.standard(THREE_INKS);
    private static final Lab PERFECT_WHITE = new Lab(100, 0, 0);

    @Test
    void labGivesThePublishedSrgbPrimaries() {
        Rgb red = Rgb.of(new Lab(53.2408, 80.0925, 67.2032));
        assertThat(new float[] {red.red(), red.green(), red.blue()})
                .containsExactly(new float[] {1, 0, 0}, within(0.001f));
        assertThat(Rgb.of(new Lab(50, 0, 0)).green()).isCloseTo(0.18419f, within(0.0001f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.020, 0.033, 0.045})
    void aMarkCoversItsTrueArea(double mmPerPixel) {
        Shape spot = Shape.ellipse(new Point(0.013, -0.2), 0.4, 0.25, 0.7);
        Shape uprightHairline = Shape.stroke(List.of(new Point(0.01, -1), new Point(0.01, 1)), 0.05);
        assertThat(paintedArea(spot, mmPerPixel)).isCloseTo(Math.PI * 0.4 * 0.25 / 4, within(0.0004));
        assertThat(paintedArea(uprightHairline, mmPerPixel)).isCloseTo(0.1 + Math.PI * 0.025 * 0.025, within(0.002));
    }

    @ParameterizedTest
    @EnumSource(names = {"DARK_SPOT", "BRIGHT_SPOT", "PIXEL_CLUSTER"})
    void aFlawHasItsTrueAreaAndPlaceInTheFinishedPicture(ModuleKind kind) {
        SimulatedModule module = BATCH.make(kind, 3);
        Flaw flaw = module.truth().flaws().get(0);
        Ink ground = flaw.seenOn().get(0);
        Seating seating = STANDARD.seat(module, 1);
        Pictures picture = Pictures.of(seating.photograph(module.cycle().get(TestPattern.valueOf(ground.name())), 0));
        Point centre = seating.projection().toPixel(flaw.xMm(), flaw.yMm());
        double core = linear(picture.value((int) centre.x(), (int) centre.y(), 1));
        double around = linear(picture.mean(new Point(centre.x() + 26, centre.y()), 1));
        double area = 0;
        double x = 0;
        double y = 0;
        for (int row = (int) centre.y() - 16; row <= centre.y() + 16; row++) {
            for (int column = (int) centre.x() - 16; column <= centre.x() + 16; column++) {
                if ((linear(picture.value(column, row, 1)) - around) / (core - around) > 0.5) {
                    Point place = seating.projection().toMm(column + 0.5, row + 0.5);
                    area++;
                    x += place.x();
                    y += place.y();
                }
            }
        }
        double trueArea = flaw.lengthMm() * flaw.widthMm() * (flaw.pixels() == null ? Math.PI / 4 : 1);
        assertThat(Math.sqrt(area) * STANDARD.mmPerPixel()).isCloseTo(Math.sqrt(trueArea), within(0.015));
        assertThat(new Point(x / area, y / area).distanceTo(new Point(flaw.xMm(), flaw.yMm())))
                .isLessThan(0.015);
    }

    @Test
    void theModuleIsSeenFromTheFrontWithEachInkInItsPlace() {
        SimulatedModule module = BATCH.reference();
        Seating seating = STANDARD.seat(module, 1);
        Pictures picture = Pictures.of(seating.photograph(module.cycle().get(TestPattern.BARS_V), 0));
        // The flex cable points right, so column 0 is at the bottom.
        assertThat(picture.mean(new Point(900, 740), 0)).isLessThan(60);
        assertThat(picture.mean(new Point(900, 540), 1)).isGreaterThan(170);
        assertThat(picture.mean(new Point(900, 340), 0)).isGreaterThan(2.5 * picture.mean(new Point(900, 340), 2));
    }

    @Test
    void grainMovesWithTheModuleAndDiffersBetweenModules() {
        SimulatedModule module = BATCH.make(ModuleKind.CLEAN, 1);
        double[] first = grain(module, 1);
        assertThat(correlation(first, grain(module, 2))).isGreaterThan(0.6);
        assertThat(correlation(first, grain(BATCH.make(ModuleKind.CLEAN, 2), 1)))
                .isLessThan(0.2);
    }

    @Test
    void theGhostFollowsWhatWasShownBefore() {
        SimulatedModule module = IntStream.range(0, 20)
                .mapToObj(seed -> BATCH.make(ModuleKind.GHOSTING, seed))
                .filter(candidate -> candidate.truth().ghosting().get(Ink.WHITE) > 2)
                .findFirst()
                .orElseThrow();
        var white = THREE_INKS.frame(TestPattern.WHITE);
        double afterWhite = module.show(new Glass(white, white)).colour(5, 5).l();
        double afterBlack = module.show(new Glass(white, THREE_INKS.frame(TestPattern.BLACK)))
                .colour(5, 5)
                .l();
        assertThat(afterWhite - afterBlack).isCloseTo(module.truth().ghosting().get(Ink.WHITE), within(1e-6));
    }

    @Test
    void seededRigsStayInTheirRangeAndShowTheWholeModule() {
        var largest = Pictures.PROFILES.get("OKRA0266BNS800F34");
        SimulatedModule module = Batch.standard(largest).reference();
        Box glass = largest.geometry().outline();
        for (int seed = 0; seed < 12; seed++) {
            Rig rig = Rig.seeded(largest, seed);
            assertThat(rig.width() * rig.height()).isBetween(2_000_000, 12_400_000);
            assertThat(rig.mmPerPixel()).isBetween(0.020, 0.045);
            for (int seating = 0; seating < 50; seating++) {
                Region seen = rig.seat(module, seating).projection().around(glass);
                assertThat(seen.within(rig.lens().sensor())).as("%s", rig).isEqualTo(seen);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void eachMishapChangesThePictureFarMoreThanNoiseDoes(Mishap mishap) {
        Rig rig = Pictures.tinyRig();
        SimulatedModule module = BATCH.reference();
        Glass glass = module.cycle().get(TestPattern.BARS_H);
        Pictures normal = Pictures.of(rig.seat(module, 1).photograph(glass, 2));
        assertThat(changedPixels(normal, Pictures.of(rig.seat(module, 1).photograph(glass, 3))))
                .isLessThan(100);
        assertThat(changedPixels(normal, Pictures.of(rig.seat(module, 1, mishap).photograph(glass, 2))))
                .isGreaterThan(500);
    }

    private static long changedPixels(Pictures one, Pictures other) {
        return IntStream.range(0, one.width() * one.height())
                .filter(i -> Math.abs(one.value(i % one.width(), i / one.width(), 1)
                                - other.value(i % one.width(), i / one.width(), 1))
                        > 8)
                .count();
    }

    private static double paintedArea(Shape shape, double mmPerPixel) {
        Lens lens = new Lens(200, 200, mmPerPixel, 0, 0, 0, 0.7);
        Canvas canvas = new Canvas(new Projection(lens, 0, new Point(0, 0)), lens.sensor(), 0);
        canvas.mark(shape, place -> PERFECT_WHITE);
        return IntStream.range(0, 200 * 200)
                        .mapToDouble(i -> canvas.rgb()[3 * i + 1])
                        .sum()
                * mmPerPixel
                * mmPerPixel;
    }

    private static double[] grain(SimulatedModule module, long seatingSeed) {
        Seating seating = STANDARD.seat(module, seatingSeed);
        Pictures picture = Pictures.of(seating.photograph(module.cycle().get(TestPattern.WHITE), 0));
        return IntStream.range(0, 900)
                .mapToObj(i -> seating.projection().toPixel(10 + 0.1 * (i % 30), 20 + 0.1 * Math.floorDiv(i, 30)))
                .mapToDouble(pixel -> picture.value((int) pixel.x(), (int) pixel.y(), 1))
                .toArray();
    }

    private static double correlation(double[] one, double[] other) {
        return covariance(one, other) / Math.sqrt(covariance(one, one) * covariance(other, other));
    }

    private static double covariance(double[] one, double[] other) {
        double sumOne = 0;
        double sumOther = 0;
        double products = 0;
        for (int i = 0; i < one.length; i++) {
            sumOne += one[i];
            sumOther += other[i];
            products += one[i] * other[i];
        }
        return products - sumOne * sumOther / one.length;
    }

    private static double linear(double srgb) {
        return Math.pow((srgb / 255 + 0.055) / 1.055, 2.4);
    }
}
