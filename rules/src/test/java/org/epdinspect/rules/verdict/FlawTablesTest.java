package org.epdinspect.rules.verdict;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The datasheets' tables, without the guard band. The figures here are the sheets', not read from the profiles. */
class FlawTablesTest {
    private static final double STEP_MM = 0.001;

    @ParameterizedTest(name = "{0}: {3} {1} in {2} at {4} x {5}, moving {6}")
    @CsvSource(textBlock = """
            # models, kind, zone, number, L, W, which is at its limit, then the verdict just under, at and just over it
            okra+bw, SPOT, A, 8, 0.3, 0.2, L, PASS, PASS, FAIL
            okra+bw, SPOT, A, 4, 0.5, 0.3, W, PASS, PASS, FAIL
            okra+bw, LINE, A, 9, 0.4, 0.05, L, PASS, PASS, FAIL
            okra+bw, LINE, A, 4, 1.0, 0.15, L, PASS, PASS, FAIL
            okra+bw, LINE, A, 1, 1.0, 0.08, L, PASS, PASS, REVIEW
            okra+bw, LINE, A, 1, 5.0, 0.08, L, REVIEW, REVIEW, FAIL
            okra+bw, LINE, A, 1, 3.0, 0.1, W, REVIEW, REVIEW, FAIL
            okra+bw, LINE, A, 1, 0.8, 0.2, W, PASS, PASS, REVIEW
            okra+bw, SPOT, A, 1, 0.8, 0.4, W, REVIEW, REVIEW, FAIL
            okra+bw, SPOT, A, 1, 0.7, 0.35, W, REVIEW, REVIEW, FAIL
            okra+bw, SPOT, A, 1, 1.0, 0.3, L, REVIEW, REVIEW, FAIL
            okra, LINE, B, 9, 20, 1, L, REVIEW, REVIEW, REVIEW
            okra, LINE, B, 2, 5, 0.08, L, PASS, PASS, REVIEW
            okra, LINE, B, 2, 3, 0.1, W, PASS, PASS, REVIEW
            okra, LINE, B, 3, 0.4, 0.05, L, PASS, PASS, REVIEW
            okra, SPOT, B, 9, 3, 2, L, PASS, PASS, PASS
            bw, SPOT, B, 4, 0.8, 0.6, L, PASS, PASS, PASS
            bw, LINE, B, 9, 1.0, 0.1, L, PASS, PASS, FAIL
            bw, LINE, B, 9, 0.9, 0.15, W, PASS, PASS, FAIL
            bw, LINE, B, 4, 4.0, 0.3, L, PASS, PASS, FAIL
            bw, LINE, B, 4, 3.0, 0.5, W, PASS, PASS, FAIL
            okra+bw, EDGE_CHIP, B, 9, 3, 0.3, L, PASS, PASS, FAIL
            okra+bw, EDGE_CHIP, B, 9, 1, 0.5, W, PASS, PASS, FAIL
            okra+bw, CORNER_CHIP, B, 4, 2, 1, L, PASS, FAIL, FAIL
            okra+bw, CORNER_CHIP, B, 4, 1, 2, W, PASS, FAIL, FAIL
            okra+bw, SCRATCH, A, 2, 5, 0.05, L, PASS, PASS, FAIL
            okra+bw, SCRATCH, B, 2, 3, 0.1, W, PASS, PASS, FAIL
            okra+bw, BUBBLE, A, 9, 0.3, 0.2, L, PASS, PASS, FAIL
            okra+bw, BUBBLE, A, 4, 0.5, 0.3, L, PASS, PASS, FAIL
            okra+bw, BUBBLE, B, 9, 2, 2, L, PASS, PASS, PASS
            okra+bw, REMOVABLE_DIRT, A, 9, 2, 2, L, PASS, PASS, PASS
            bw, ELECTROSTATIC_POINT, A, 8, 0.3, 0.2, L, PASS, PASS, FAIL
            bw, ELECTROSTATIC_POINT, A, 4, 0.5, 0.3, L, PASS, PASS, FAIL
            okra, ELECTROSTATIC_POINT, A, 1, 0.3, 0.3, L, REVIEW, REVIEW, REVIEW
            cubic, SPOT, A, 9, 0.25, 0.1, L, PASS, PASS, FAIL
            cubic, SPOT, A, 4, 0.4, 0.2, L, PASS, PASS, FAIL
            cubic, LINE, A, 9, 2, 0.1, W, PASS, PASS, FAIL
            cubic, LINE, A, 9, 5, 0.08, L, PASS, PASS, REVIEW
            cubic, LINE, A, 2, 3, 0.2, L, PASS, PASS, REVIEW
            cubic, LINE, A, 2, 2, 0.25, W, PASS, PASS, REVIEW
            cubic, LINE, A, 1, 5, 0.2, L, REVIEW, REVIEW, FAIL
            cubic, LINE, A, 1, 2, 0.3, W, REVIEW, REVIEW, FAIL
            cubic, LINE, A, 1, 9, 0.1, W, REVIEW, REVIEW, FAIL
            cubic, LINE, B, 9, 20, 1, L, PASS, PASS, PASS
            cubic, SCRATCH, A, 2, 3, 0.2, L, PASS, PASS, REVIEW
            cubic, BUBBLE, A, 4, 0.4, 0.2, L, PASS, PASS, FAIL
            cubic, EDGE_CHIP, B, 2, 3, 0.3, L, PASS, PASS, FAIL
            cubic, EDGE_CHIP, B, 2, 1, 0.5, W, PASS, PASS, FAIL
            cubic, CORNER_CHIP, B, 2, 2, 1, L, PASS, PASS, FAIL
            cubic, CORNER_CHIP, B, 2, 1, 2, W, PASS, PASS, FAIL
            wave, SPOT, A, 9, 0.25, 0.15, L, PASS, PASS, FAIL
            wave, SPOT, A, 3, 0.45, 0.35, L, PASS, PASS, FAIL
            wave, LINE, A, 3, 0.5, 0.12, L, PASS, PASS, FAIL
            wave, LINE, A, 3, 2, 0.04, L, PASS, PASS, REVIEW
            wave, LINE, A, 3, 1.5, 0.05, W, PASS, PASS, FAIL
            wave, LINE, A, 2, 1.5, 0.1, W, PASS, PASS, FAIL
            wave, LINE, A, 2, 4, 0.08, L, REVIEW, REVIEW, FAIL
            wave, SCRATCH, A, 2, 1.5, 0.1, W, PASS, PASS, FAIL
            wave, BUBBLE, A, 9, 0.25, 0.15, L, PASS, PASS, FAIL
            wave, BUBBLE, A, 2, 0.4, 0.3, L, PASS, REVIEW, FAIL
            wave, SPOT, B, 9, 1, 0.6, L, PASS, PASS, REVIEW
            wave, LINE, B, 9, 1, 0.1, L, PASS, PASS, REVIEW
            wave, EDGE_CHIP, B, 1, 1, 0.3, L, REVIEW, REVIEW, REVIEW
            all, CRACK, A, 1, 0.5, 0.02, L, FAIL, FAIL, FAIL
            all, CRACK, B, 1, 0.5, 0.02, L, FAIL, FAIL, FAIL
            """)
    void aSizeLimitHoldsExactlyAsPrinted(
            String models,
            FlawKind kind,
            Zone zone,
            int number,
            double length,
            double width,
            char moved,
            Verdict under,
            Verdict at,
            Verdict over) {
        for (Profile model : Modules.named(models)) {
            Profile exact = Modules.edited(model, "guard-band-mm: 0.02", "guard-band-mm: 0");
            Verdict[] expected = {under, at, over};
            for (int step = -1; step <= 1; step++) {
                Flaw flaw = Modules.flaw(
                        zone,
                        length + (moved == 'L' ? step * STEP_MM : 0),
                        width + (moved == 'W' ? step * STEP_MM : 0));
                Flaw typed = kind == FlawKind.SPOT || kind == FlawKind.LINE ? flaw : flaw.reclassifiedAs(kind);
                assertThat(Modules.judge(exact, nCopies(number, typed)).verdict())
                        .as("%s, step %d", model, step)
                        .isEqualTo(expected[step + 1]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            okra+bw, SPOT, A, 0.35, 0.3, 4, 12.6.1/2
            okra+bw, LINE, A, 0.8, 0.12, 4, 12.6.1/3
            okra+bw, BUBBLE, A, 0.35, 0.3, 4, 12.6.2/1
            okra+bw, SCRATCH, A, 3, 0.05, 2, 12.6.2/4
            bw, LINE, B, 2, 0.2, 4, 12.6.2/8
            bw, ELECTROSTATIC_POINT, A, 0.35, 0.3, 4, 12.6.2/10
            cubic, SPOT, A, 0.35, 0.3, 4, 19/spot
            cubic, LINE, A, 2, 0.2, 2, 19/line
            cubic, BUBBLE, A, 0.35, 0.3, 4, 19/bubble
            cubic, EDGE_CHIP, B, 1, 0.3, 2, 19/fragment
            cubic, CORNER_CHIP, B, 1, 1, 2, 19/fragment
            wave, SPOT, A, 0.35, 0.3, 3, 20/1
            wave, LINE, A, 1.5, 0.075, 2, 20/7
            wave, BUBBLE, A, 0.3, 0.25, 2, 20/8
            """)
    void oneFlawMoreThanAllowedFails(
            String models, FlawKind kind, Zone zone, double length, double width, int allowed, String clause) {
        Flaw flaw = Modules.flaw(zone, length, width).reclassifiedAs(kind);
        for (Profile model : Modules.named(models)) {
            Judgement atLimit = Modules.judge(model, nCopies(allowed, flaw));
            assertThat(atLimit.verdict()).isEqualTo(Verdict.PASS);
            assertThat(atLimit.flawOutcomes()).containsOnly(Outcome.HELD);
            Judgement over = Modules.judge(model, nCopies(allowed + 1, flaw));
            assertThat(over.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(over.findings().get(0).clause()).isEqualTo(clause);
            assertThat(over.findings().get(0).limit()).isEqualTo(allowed);
        }
    }
}
