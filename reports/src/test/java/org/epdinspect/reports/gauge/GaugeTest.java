package org.epdinspect.reports.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GaugeTest {
    /** Thermal impedance of ten power modules, by three operators, three times each (Houf and Berman, 1988). */
    private static final double[][][] IMPEDANCE = """
            37 38 37, 41 41 40, 41 42 41
            42 41 43, 42 42 42, 43 42 43
            30 31 31, 31 31 31, 29 30 28
            42 43 42, 43 43 43, 42 42 42
            28 30 29, 29 30 29, 31 29 29
            42 42 43, 45 45 45, 44 46 45
            25 26 27, 28 28 30, 29 27 27
            40 40 40, 43 42 42, 43 43 41
            25 25 25, 27 29 28, 26 26 26
            35 34 34, 35 35 34, 35 34 35
            """.lines()
            .map(part -> Stream.of(part.split(", ", -1))
                    .map(cell -> Stream.of(cell.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new))
            .toArray(double[][][]::new);

    /** The JASP Verification Project, table 10.2, where JASP, JMP, Minitab and R agree. */
    @Test
    void varianceComponentsEqualThePublishedOnes() {
        GaugeRr.Variances variances = GaugeRr.of(IMPEDANCE, 40).variances();
        assertThat(new double[] {
                    variances.gauge(),
                    variances.repeatability(),
                    variances.reproducibility(),
                    variances.nests(),
                    variances.interaction(),
                    variances.parts(),
                    variances.total()
                })
                .containsExactly(new double[] {1.804, 0.511, 1.293, 0.565, 0.728, 48.293, 50.096}, within(0.0005));
    }

    @Test
    void percentagesAndTheGuardBandFollowFromTheComponents() {
        GaugeRr study = GaugeRr.of(IMPEDANCE, 40);
        assertThat(study.percentOfTolerance()).isCloseTo(20.15, within(0.01));
        assertThat(study.percentOfStudy()).isCloseTo(18.97, within(0.01));
        assertThat(study.distinctCategories()).isEqualTo(7);
        assertThat(GaugeResult.of(study).guardBand()).isEqualTo(4.03);
        assertThat(DoubleStream.of(81, 80, 27, 26)
                        .mapToObj(tolerance -> GaugeRr.of(IMPEDANCE, tolerance).grade()))
                .containsExactly(Grade.CAPABLE, Grade.MARGINAL, Grade.MARGINAL, Grade.NOT_CAPABLE);
    }

    @Test
    void anAbsentInteractionIsPooledWithTheError() {
        GaugeRr study = GaugeRr.of(new double[][][] {{{0, 2}, {4, 6}}, {{10, 12}, {14, 16}}}, 100);
        assertThat(study.anova()).map(GaugeRr.AnovaRow::degreesOfFreedom).containsExactly(1, 1, 5);
        assertThat(study.variances()).isEqualTo(new GaugeRr.Variances(1.6, 7.6, 0, 49.6));
    }

    @Test
    void oneNestGivesRepeatabilityAlone() {
        assertThat(GaugeRr.of(new double[][][] {{{0, 2}}, {{10, 12}}}, 100).variances())
                .isEqualTo(new GaugeRr.Variances(2, 0, 0, 49));
    }

    @Test
    void biasLowersCgkAndWidensTheGuardBand() {
        TypeOne study = TypeOne.of(new double[] {9, 10, 11}, 12, 60);
        assertThat(study.cg()).isCloseTo(2, within(1e-9));
        assertThat(study.cgk()).isCloseTo(4 / 3.0, within(1e-9));
        // With two degrees of freedom, p = 1 - t / sqrt(2 + t²).
        assertThat(study.biasP()).isCloseTo(1 - Math.sqrt(12 / 14.0), within(1e-9));
        assertThat(GaugeResult.of(study))
                .extracting(GaugeResult::grade, GaugeResult::guardBand)
                .containsExactly(Grade.CAPABLE, 5.0);
        assertThat(TypeOne.of(new double[] {9, 10, 11}, 12.1, 60).grade()).isEqualTo(Grade.NOT_CAPABLE);
    }

    @Test
    void readingsThatNeverVaryProveNothing() {
        assertThat(TypeOne.of(new double[] {1, 1, 1}, 1, 1).grade()).isEqualTo(Grade.MARGINAL);
        assertThat(GaugeRr.of(new double[2][2][2], 1).grade()).isEqualTo(Grade.MARGINAL);
    }
}
