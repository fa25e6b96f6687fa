package org.epdinspect.reports.lot;

import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;

class LotStatisticsTest {
    private static final Flaw BIG_SPOT = Samples.flaw(FlawKind.SPOT, 0.6, 0.6);

    @Test
    void aRetestMovesTheFinalYieldOnlyAndAnErrorMovesNeither() {
        LotStatistics lot = new LotStatistics(new Samples(false)
                .error("A")
                .add("A")
                .add("B", BIG_SPOT)
                .add("B")
                .add("C", BIG_SPOT)
                .error("C")
                .error("D")
                .lot("L"));
        assertThat(lot.yields()).isEqualTo(new LotYield("L", 3, 1, 2));
        assertThat(lot.units(Verdict.FAIL)).isEqualTo(1);
        assertThat(lot.units(Verdict.ERROR)).isEqualTo(1);
        assertThat(lot.readings().get(0).capability().count()).isEqualTo(3);
    }

    @Test
    void theParetoFollowsPeoplesDecisions() {
        LotStatistics lot = new LotStatistics(new Samples(false)
                .add("A", BIG_SPOT, BIG_SPOT)
                .add("B", BIG_SPOT)
                .add("C", BIG_SPOT)
                .decided(Verdict.PASS, "Dust")
                .add("D")
                .decided(Verdict.FAIL, "Torn flex cable")
                .lot("L"));
        assertThat(lot.byClause())
                .map(count -> count.clause() + " " + count.severity() + " " + count.units())
                .containsExactly("12.6.1/2 MI 2", " MA 1");
    }
}
