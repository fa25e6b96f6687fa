package org.epdinspect.rules.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchingTest {
    /** A is an accepted lot, R a rejected one. */
    private static Switching after(Switching start, String lots) {
        Switching state = start;
        for (char lot : lots.replace(" ", "").toCharArray()) {
            state = state.afterLot(new SamplingPlan(state.strictness(), 80, 1), lot == 'A' ? 1 : 2);
        }
        return state;
    }

    @ParameterizedTest
    @CsvSource({
        "R, NORMAL",
        "RR, TIGHTENED",
        "RAAAR, TIGHTENED",
        "RAAAAR, NORMAL",
        "RAAAARAR, TIGHTENED",
        "RR AAAA, TIGHTENED",
        "RR AAAAA, NORMAL",
        "RR AAAARAAAA, TIGHTENED",
        "RR AAAAA R, NORMAL"
    })
    void twoRejectionsInFiveTightenAndFiveAcceptancesRelax(String lots, Strictness expected) {
        assertThat(after(Switching.START, lots).strictness()).isEqualTo(expected);
    }

    @Test
    void fiveRejectionsUnderTightenedStopSamplingUntilQaResumes() {
        assertThat(after(Switching.START, "RR RARARAR").stopped()).isFalse();
        Switching stopped = after(Switching.START, "RR RARARARAR");
        assertThat(after(stopped, "AAAAA").stopped()).isTrue();
        assertThat(stopped.resume()).isEqualTo(after(Switching.START, "RR"));
    }

    @Test
    void reducedNeedsAScoreOfThirtyAndQasApproval() {
        assertThatThrownBy(after(Switching.START, "A".repeat(14))::reduce)
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("28");
        Switching earned = after(Switching.START, "A".repeat(15));
        assertThat(earned.strictness()).isEqualTo(Strictness.NORMAL);
        assertThat(after(earned.reduce(), "AA").strictness()).isEqualTo(Strictness.REDUCED);
        assertThat(after(earned.reduce(), "AR")).isEqualTo(Switching.START);
        assertThat(earned.reduce().restoreNormal()).isEqualTo(Switching.START);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 6", "1, 1, 6", "1, 2, 0", "2, 1, 7", "2, 2, 0", "5, 3, 7", "5, 4, 0", "21, 14, 7", "21, 15, 0"})
    void theScoreGrowsOnlyIfTheNextTighterAqlWouldAccept(int accept, int nonconforming, int score) {
        SamplingPlan plan = new SamplingPlan(Strictness.NORMAL, 200, accept);
        assertThat(after(Switching.START, "AA").afterLot(plan, nonconforming).score())
                .isEqualTo(score);
    }

    @Test
    void aLotSampledBeforeTheSwitchDoesNotEndTightenedInspection() {
        Switching state = after(Switching.START, "RR AAAA");
        assertThat(state.afterLot(new SamplingPlan(Strictness.NORMAL, 80, 2), 0))
                .isEqualTo(state);
    }

    @Test
    void qaCannotLeaveTightenedInspectionByHand() {
        Switching tightened = after(Switching.START, "RR");
        assertThatThrownBy(tightened::restoreNormal).isInstanceOf(BadInput.class);
        assertThatThrownBy(tightened::resume).isInstanceOf(BadInput.class);
    }
}
