package org.epdinspect.reports.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final Geometry GEOMETRY =
            Profiles.builtIn().get("OKRA0213RWS800F41").geometry();

    private final Random random = new Random(3);

    @Test
    void cpkTakesTheNearerLimitAndTheMovingRange() {
        Capability spread = Capability.of(new double[] {9, 11, 9, 11, Double.NaN}, 4.0, 13.0);
        assertThat(spread.cpk()).isCloseTo(3 / (3 * 2 / 1.128), within(1e-9));
        assertThat(spread.ppk()).isCloseTo(Math.sqrt(3) / 2, within(1e-9));
        assertThat(Capability.of(new double[] {9}, 4.0, null).cpk()).isNull();
        assertThat(Capability.of(new double[] {9, 10}, null, null).cpk()).isNull();
    }

    @Test
    void controlLimitsNarrowWithALotsSize() {
        List<ControlLimits> lots = ControlLimits.of(
                List.of(new LotYield("a", 100, 78, 78), new LotYield("b", 900, 822, 822), new LotYield("c", 0, 0, 0)));
        assertThat(lots).map(ControlLimits::inControl).containsExactly(false, true);
        // From scipy.stats.binom.ppf at 0.99865 and 0.00135, with p = 0.1.
        assertThat(lots.get(0).upper()).isCloseTo(20 / 100.0, within(1e-9));
        assertThat(lots.get(1).lower()).isCloseTo(64 / 900.0, within(1e-9));
    }

    /** Three sigma would end at 2.99 units, and chance gives three or more in one lot of 40. */
    @Test
    void atHalfAPercentALotOf125IsInControlWithFourDefectivesAndNotWithFive() {
        List<ControlLimits> lots = ControlLimits.of(List.of(
                new LotYield("four", 125, 121, 121),
                new LotYield("five", 125, 120, 120),
                new LotYield("rest", 19_750, 19_659, 19_659)));

        assertThat(lots).map(ControlLimits::inControl).containsExactly(true, false, true);
        assertThat(ControlLimits.of(List.of(new LotYield("clean", 9, 9, 9)))).allMatch(ControlLimits::inControl);
        assertThat(ControlLimits.of(List.of(new LotYield("dead", 9, 0, 0)))).allMatch(ControlLimits::inControl);
    }

    @Test
    void dirtAtTheEndOfALongLotIsFoundAndChanceIsNot() {
        List<RepeatedFlaws.Sighting> lot = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            lot.add(sighting(String.valueOf(i % 2), "SN" + i, 23 * random.nextDouble(), 48 * random.nextDouble()));
        }
        assertThat(RepeatedFlaws.find(GEOMETRY, lot)).isEmpty();

        for (int i = 0; i < 6; i++) {
            lot.add(sighting("1", "DIRTY" + i, 5 + 0.1 * random.nextGaussian(), 30));
        }
        assertThat(RepeatedFlaws.find(GEOMETRY, lot)).singleElement().satisfies(dirt -> {
            assertThat(dirt.nest()).isEqualTo("1");
            assertThat(dirt.xMm()).isCloseTo(5, within(0.3));
            assertThat(dirt.onOtherNests()).isFalse();
        });
    }

    @Test
    void thePullTabsTapeIsNoDirt() {
        List<Flaw> tape = List.of(sighting("1", "", 5, 5).flaws().get(0).on(Surface.TAPE));

        assertThat(RepeatedFlaws.find(
                        GEOMETRY,
                        IntStream.range(0, 9)
                                .mapToObj(i -> new RepeatedFlaws.Sighting("1", "SN" + i, tape))
                                .toList()))
                .isEmpty();
    }

    @Test
    void retestsOfOneModuleAreNoDirt() {
        assertThat(RepeatedFlaws.find(GEOMETRY, Collections.nCopies(9, sighting("1", "SN", 5, 5))))
                .isEmpty();
    }

    private static RepeatedFlaws.Sighting sighting(String nest, String serial, double x, double y) {
        return new RepeatedFlaws.Sighting(
                nest,
                serial,
                List.of(new Flaw(
                        FlawKind.SPOT,
                        Zone.A,
                        x,
                        y,
                        0.2,
                        0.2,
                        -20,
                        List.of(Ink.WHITE),
                        new Box(x, y, 0.2, 0.2),
                        null)));
    }
}
