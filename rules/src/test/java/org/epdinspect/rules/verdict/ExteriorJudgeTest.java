package org.epdinspect.rules.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Exterior;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExteriorJudgeTest {
    @ParameterizedTest
    @CsvSource({
        "29.2, 29.2, PASS",
        "29.34, 29.2, PASS",
        "29.35, 29.2, REVIEW",
        "29.46, 29.2, REVIEW",
        "29.47, 29.2, FAIL",
        "28.9, 29.2, FAIL",
        "29.5, 29.3, FAIL",
        "28.4, 28.4, PASS",
        "28.7, 28.4, FAIL"
    })
    void theGlassIsHeldToItsToleranceOrToAReferenceThatReadsOutsideIt(double mm, double reference, Verdict verdict) {
        Exterior seen = new Exterior(new Exterior.Size(mm, reference), new Exterior.Size(59.2, 59.2), false, false);

        assertThat(judge(Modules.WAVE, seen).verdict()).isEqualTo(verdict);
        assertThat(judge(Modules.DKE, seen).verdict())
                .as("no tolerance on this sheet")
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aSideThatWasNotSeenIsListedAndTheOtherDimensionStillJudged() {
        Judgement judgement = judge(Modules.WAVE, new Exterior(new Exterior.Size(29.7, 29.2), null, false, false));

        assertThat(judgement.checksNotMade()).contains(Check.OUTLINE);
        assertThat(judgement.findings().get(0).message().en())
                .isEqualTo("The glass's width is 29.7 mm; 29.2 ± 0.2 mm is allowed");
    }

    @Test
    void aMissingCableFailsWhereTheSheetListsItAndAMissingTabGoesToReview() {
        Exterior noCable = new Exterior(null, null, true, false);

        assertThat(judge(Modules.DKE, noCable).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(judge(Modules.CUBIC, noCable).verdict()).isEqualTo(Verdict.REVIEW);
        assertThat(Modules.named("all"))
                .allMatch(profile ->
                        judge(profile, new Exterior(null, null, false, true)).verdict() == Verdict.REVIEW);
    }

    @ParameterizedTest
    @CsvSource({
        "okra+bw, 2.5, 0.25, PASS",
        "okra+bw, 3.5, 0.25, FAIL",
        "okra+bw, 2, 0.4, FAIL",
        "cubic, 2, 0.2, PASS",
        "wave, 2, 0.4, REVIEW"
    })
    void aBulgeIsHeldToThreeByPointThreeAndLeftToTheChecklistInTheFirstRevision(
            String models, double xMm, double yMm, Verdict verdict) {
        List<Flaw> bulge = List.of(Modules.flaw(Zone.B, xMm, yMm).reclassifiedAs(FlawKind.EDGE_BULGE));

        for (Profile profile : Modules.named(models)) {
            assertThat(Modules.judge(profile, bulge).verdict()).isEqualTo(verdict);
            assertThat(Modules.judge(Modules.first(profile), bulge).verdict()).isEqualTo(Verdict.PASS);
        }
    }

    private static Judgement judge(Profile profile, Exterior seen) {
        return Judge.judge(profile, new Modules().measurements().withExterior(seen));
    }
}
