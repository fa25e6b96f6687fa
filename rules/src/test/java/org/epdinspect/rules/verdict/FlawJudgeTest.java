package org.epdinspect.rules.verdict;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.rules.measurement.Zone.A;
import static org.epdinspect.rules.verdict.Modules.CUBIC;
import static org.epdinspect.rules.verdict.Modules.DKE;
import static org.epdinspect.rules.verdict.Modules.OKRA;
import static org.epdinspect.rules.verdict.Modules.WAVE;
import static org.epdinspect.rules.verdict.Modules.flaw;
import static org.epdinspect.rules.verdict.Modules.judge;
import static org.epdinspect.rules.verdict.Modules.pixels;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlawJudgeTest {
    private static final Flaw COUNTED = flaw(A, 0.35, 0.3);

    private static Verdict verdict(Profile profile, Flaw... flaws) {
        return judge(profile, List.of(flaws)).verdict();
    }

    @Test
    void fifthCountedSpotFailsTheModule() {
        List<Flaw> flaws = new ArrayList<>(nCopies(5, COUNTED));
        flaws.add(1, flaw(A, 0.1, 0.1));
        Judgement judgement = judge(OKRA, flaws);
        assertThat(judgement.findings())
                .containsExactly(new Finding(
                        "12.6.1/2",
                        Severity.MI,
                        Outcome.FAIL,
                        new Text("Spots", "点缺陷"),
                        new Text("5 spots over 0.25 mm in Zone A; 4 are allowed", "A区有 5 个大于 0.25 mm 的点缺陷；允许 4 个"),
                        5.0,
                        4.0,
                        List.of(0, 2, 3, 4, 5)));
        assertThat(judgement.flawOutcomes().subList(0, 2)).containsExactly(Outcome.FAIL, Outcome.IGNORED);
    }

    @Test
    void aFindingOnSizeNamesTheMeasuredValueAndTheLimit() {
        Finding spot = judge(OKRA, List.of(flaw(A, 0.5, 0.5), flaw(A, 0.7, 0.5)))
                .findings()
                .get(0);
        assertThat(spot.message().en()).isEqualTo("Spot of 0.6 mm in Zone A, and 1 more; at most 0.4 mm is allowed");
        Finding line = judge(OKRA, List.of(flaw(A, 3, 0.2))).findings().get(0);
        assertThat(line.message().en()).isEqualTo("Line of 3 × 0.2 mm in Zone A; at most 1 × 0.4 mm is allowed");
        assertThat(List.of(spot.measured(), spot.limit(), line.measured(), line.limit()))
                .containsExactly(0.6, 0.4, 3.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0.38, PASS", "0.381, REVIEW", "0.4, REVIEW", "0.42, REVIEW", "0.421, FAIL"})
    void aSpotWithinTheGuardBandOfItsLimitGoesToReview(double size, Verdict expected) {
        assertThat(verdict(OKRA, flaw(A, size, size))).isEqualTo(expected);
    }

    @Test
    void theGuardBandMattersOnlyIfItChangesTheVerdict() {
        Flaw nearlyCounted = flaw(A, 0.245, 0.245);
        assertThat(verdict(OKRA, COUNTED, COUNTED, COUNTED, nearlyCounted)).isEqualTo(Verdict.PASS);
        assertThat(verdict(OKRA, COUNTED, COUNTED, COUNTED, COUNTED, nearlyCounted))
                .isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OKRA, COUNTED, COUNTED, COUNTED, COUNTED, flaw(A, 0.26, 0.26)))
                .isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OKRA, COUNTED, COUNTED, COUNTED, COUNTED, flaw(A, 0.41, 0.41)))
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"0.17, PASS", "0.19, REVIEW", "0.21, REVIEW", "0.23, REVIEW", "0.43, FAIL"})
    void theGuardBandCoversTheBoundaryBetweenSpotAndLine(double width, Verdict expected) {
        assertThat(verdict(OKRA, flaw(A, 0.8, width))).isEqualTo(expected);
    }

    @Test
    void wholePixelsNeedNoGuardBand() {
        assertThat(verdict(CUBIC, pixels(2, 1))).isEqualTo(Verdict.PASS);
        assertThat(verdict(CUBIC, flaw(A, 0.3884, 0.1942))).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(DKE, pixels(2, 2), pixels(3, 1), pixels(4, 1), pixels(1, 5)))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(DKE, pixels(1, 6))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aDeadRowOrColumnIsMajorAndAShorterLineMinor() {
        Flaw unsnapped =
                new Flaw(FlawKind.LINE, A, 3, 24, 48.4, 0.18, 40, List.of(Ink.BLACK), new Box(2.9, 0, 0.2, 48.4), null);
        for (Profile model : List.of(OKRA, DKE, CUBIC, WAVE)) {
            assertThat(judge(model, List.of(pixels(122, 1), pixels(2, 250), unsnapped, pixels(60, 1)))
                            .findings())
                    .extracting(Finding::severity)
                    .containsExactly(Severity.MA, Severity.MA, Severity.MA, Severity.MI);
        }
        assertThat(judge(OKRA, List.of(pixels(122, 1))).findings().get(0).message())
                .isEqualTo(new Text("Row 7 is dead", "第 7 行失效"));
    }

    @Test
    void aFlawCountsFromFiveLStarOfContrast() {
        assertThat(verdict(OKRA, flaw(A, 1, 1, -4.99, Ink.WHITE))).isEqualTo(Verdict.PASS);
        assertThat(verdict(OKRA, flaw(A, 1, 1, -5, Ink.WHITE))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(OKRA, flaw(A, 1, 1, 5.01, Ink.BLACK))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void onlyInkCubicIgnoresASpotSeenOnRedAlone() {
        assertThat(verdict(CUBIC, flaw(A, 0.6, 0.5, -20, Ink.RED))).isEqualTo(Verdict.PASS);
        assertThat(verdict(OKRA, flaw(A, 0.6, 0.5, -20, Ink.RED))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aLineOnRedAloneIsReviewedOnInkCubic() {
        assertThat(verdict(CUBIC, flaw(A, 8, 0.5, -20, Ink.RED))).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(CUBIC, flaw(A, 8, 0.5, -20, Ink.WHITE))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(CUBIC, flaw(A, 2, 0.05, -20, Ink.RED))).isEqualTo(Verdict.PASS);
        assertThat(verdict(Modules.first(CUBIC), flaw(A, 8, 0.5, -20, Ink.RED))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aStainCountsByItsColourAlone() {
        Flaw stain = flaw(A, 1.5, 1.2, -1, Ink.WHITE);
        assertThat(verdict(OKRA, stain.withContrastE(10))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(OKRA, stain.withContrastE(9.9))).isEqualTo(Verdict.PASS);
        assertThat(verdict(OKRA, stain.withContrastE(Double.NaN))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(Modules.first(OKRA), stain.withContrastE(20))).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"bw, 9, 2.49, REVIEW", "bw, 9, 2.6, PASS", "bw, 8, 1, PASS", "okra, 9, 1, PASS"})
    void ninePointsInAFiveMillimetreCircleAreReviewed(String models, int points, double radiusMm, Verdict expected) {
        Flaw[] ring = new Flaw[points];
        for (int i = 0; i < points; i++) {
            double x = 10 + radiusMm * Math.cos(2 * Math.PI * i / points);
            double y = 10 + radiusMm * Math.sin(2 * Math.PI * i / points);
            ring[i] = new Flaw(
                    FlawKind.SPOT, A, x, y, 0.15, 0.15, -20, List.of(Ink.WHITE), new Box(x, y, 0.15, 0.15), null);
        }
        Modules.named(models).forEach(model -> assertThat(verdict(model, ring)).isEqualTo(expected));
    }

    @Test
    void aReclassifiedFlawIsJudgedByItsNewRow() {
        Flaw hairline = flaw(A, 3, 0.05);
        assertThat(verdict(OKRA, hairline)).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OKRA, hairline.reclassifiedAs(FlawKind.SCRATCH))).isEqualTo(Verdict.PASS);
        assertThat(verdict(OKRA, hairline.reclassifiedAs(FlawKind.SPOT))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(OKRA, flaw(A, 0.8, 0.3).reclassifiedAs(FlawKind.LINE)))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aFailingLineWidenedIntoAnAllowedSpotDoesNotPass() {
        assertThat(verdict(WAVE, flaw(A, 0.56, 0.125))).isNotEqualTo(Verdict.PASS);
        assertThat(verdict(WAVE, flaw(A, 0.56, 0.19))).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(DKE, flaw(Zone.B, 5, 0.3))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(DKE, flaw(Zone.B, 5, 2))).isEqualTo(Verdict.REVIEW);
        Flaw line = flaw(A, 0.5, 0.08);
        assertThat(verdict(OKRA, line, line, line, line, line)).isEqualTo(Verdict.FAIL);
        assertThat(verdict(OKRA, line, line, line, line, flaw(A, 0.5, 0.2))).isEqualTo(Verdict.REVIEW);
    }

    @Test
    void aLineThatTheSheetAllowsPassesThoughASpotInsideItWouldFailUnlessThePlantSaysOtherwise() {
        assertThat(verdict(CUBIC, flaw(A, 0.6, 0.2))).isEqualTo(Verdict.FAIL);
        assertThat(verdict(CUBIC, flaw(A, 2, 0.2))).isEqualTo(Verdict.PASS);
        Profile strict = Modules.edited(CUBIC, "shorter-fails: false", "shorter-fails: true");
        assertThat(verdict(strict, flaw(A, 2, 0.2))).isEqualTo(Verdict.REVIEW);
    }

    @Test
    void aFlawWithoutASizeNeverPasses() {
        assertThat(verdict(OKRA, flaw(A, Double.NaN, 0.1))).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OKRA, flaw(A, 0.1, -1))).isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OKRA, flaw(A, 1, 1, Double.NaN, Ink.WHITE))).isEqualTo(Verdict.FAIL);
    }
}
