package org.epdinspect.rules.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnFilmTest {
    private static final Flaw COARSE = dirt(0.7, 0.6);

    @ParameterizedTest
    @CsvSource({
        "all, DIRT, 0.15, 0.12, PASS",
        "all, DIRT, 0.33, 0.3, PASS",
        "all, DIRT, 6, 0.08, PASS",
        "all, DIRT, 0.7, 0.6, ERROR",
        "all, DIRT, 6, 0.6, ERROR",
        "all, STUCK, 0.7, 0.6, REVIEW",
        "all, TAPE, 3, 2, PASS",
        "okra+bw, SCRATCH, 9, 0.07, PASS",
        "cubic, SCRATCH, 9, 0.07, PASS",
        "wave, SCRATCH, 1.5, 0.02, PASS",
        "wave, SCRATCH, 9, 0.07, FAIL"
    })
    void aMarkOnTheFilmMattersOnlyByWhatItCouldHideOrWhereTheSheetLimitsIt(
            String profiles, Surface surface, double lengthMm, double widthMm, Verdict verdict) {
        for (Profile profile : Modules.named(profiles)) {
            assertThat(Modules.judge(
                                    profile,
                                    List.of(Modules.flaw(Zone.A, lengthMm, widthMm)
                                            .on(surface)))
                            .verdict())
                    .as(profile.id())
                    .isEqualTo(verdict);
        }
    }

    @Test
    void theErrorNamesThePlaceKeepsTheMeasurementsAndLetsNobodyPassTheModule() {
        Measurements measured = measured(dirt(0.1, 0.1), COARSE);

        Judgement judgement = Judge.judge(Modules.DKE, measured);

        assertThat(judgement.fault().orElseThrow().code()).isEqualTo("dirty-film");
        assertThat(judgement.fault().orElseThrow().message().en())
                .isEqualTo("Dirt on the film could hide a flaw, near x 5 mm, y 5 mm. Wipe it and scan again.");
        assertThat(judgement.findings())
                .singleElement()
                .extracting(Finding::flaws)
                .isEqualTo(List.of(1));
        assertThat(judgement.readings()).isNotEmpty();
        assertThat(Judge.isComplete(Modules.DKE, measured)).isFalse();
    }

    @Test
    void dirtThatCouldHideTheFifthCountedSpotNeedsAWipe() {
        Flaw spot = Modules.flaw(Zone.A, 0.33, 0.3);

        assertThat(verdict(measured(spot, spot, spot, dirt(0.33, 0.3)))).isEqualTo(Verdict.PASS);
        assertThat(verdict(measured(spot, spot, spot, spot, dirt(0.33, 0.3)))).isEqualTo(Verdict.ERROR);
    }

    @Test
    void aModuleThatFailsAnywayIsNotWiped() {
        assertThat(verdict(measured(COARSE, Modules.flaw(Zone.A, 0.6, 0.6)))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void afterAWipeOnlyDirtInItsOldPlaceGoesToReview() {
        Flaw elsewhere = new Flaw(FlawKind.SPOT, Zone.A, 9, 20, 0.7, 0.6, 40, List.of(Ink.BLACK), COARSE.bounds(), null)
                .on(Surface.DIRT);

        assertThat(verdict(OnFilm.afterWipe(measured(COARSE), measured(COARSE))))
                .isEqualTo(Verdict.REVIEW);
        assertThat(verdict(OnFilm.afterWipe(measured(COARSE, elsewhere), measured(COARSE))))
                .isEqualTo(Verdict.ERROR);
    }

    private static Flaw dirt(double lengthMm, double widthMm) {
        return Modules.flaw(Zone.A, lengthMm, widthMm).on(Surface.DIRT);
    }

    private static Measurements measured(Flaw... flaws) {
        return new Modules().measurements().withFlaws(List.of(flaws));
    }

    private static Verdict verdict(Measurements measured) {
        return Judge.judge(Modules.DKE, measured).verdict();
    }
}
