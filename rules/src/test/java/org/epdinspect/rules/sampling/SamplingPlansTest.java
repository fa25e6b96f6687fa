package org.epdinspect.rules.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.rules.sampling.InspectionLevel.II;
import static org.epdinspect.rules.sampling.Strictness.NORMAL;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.Test;

class SamplingPlansTest {
    @Test
    void everyRowOfTheStandardsTablesHoldsAtBothEndsOfItsLotSizes() throws IOException {
        List<String> rows = Files.readAllLines(SharedFiles.resolve("sampling/iso2859-single.csv"));
        assertThat(rows).hasSize(1 + 3 * 15 * 3 * 11);
        for (String row : rows.subList(1, rows.size())) {
            String[] cell = row.split(",", -1);
            int largest = cell[2].isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(cell[2]);
            for (int lot : new int[] {Integer.parseInt(cell[1]), largest}) {
                SamplingPlan plan = SamplingPlans.plan(
                        lot,
                        InspectionLevel.valueOf(cell[3]),
                        Aql.of(Double.parseDouble(cell[4])),
                        Strictness.valueOf(cell[0].toUpperCase(Locale.ROOT)));
                assertThat(List.of(plan.sampleSize(), plan.accept(), plan.reject()))
                        .as(row)
                        .containsExactly(
                                Math.min(lot, Integer.parseInt(cell[5])),
                                Integer.parseInt(cell[6]),
                                Integer.parseInt(cell[7]));
            }
        }
    }

    @Test
    void eachClassHasItsOwnSample() {
        assertThat(SamplingPlans.codeLetter(560, II)).isEqualTo('J');
        assertThat(SamplingPlans.critical(560, II, NORMAL)).isEqualTo(new SamplingPlan(NORMAL, 80, 0));
        assertThat(SamplingPlans.plan(560, II, Aql.of(0.4), NORMAL)).isEqualTo(new SamplingPlan(NORMAL, 125, 1));
        assertThat(SamplingPlans.plan(560, II, Aql.of(1), NORMAL)).isEqualTo(new SamplingPlan(NORMAL, 80, 2));
    }

    @Test
    void aLotOfOneIsInspectedWhole() {
        assertThat(SamplingPlans.plan(1, II, Aql.of(1), NORMAL).sampleSize()).isEqualTo(1);
        assertThat(SamplingPlans.critical(1, II, Strictness.REDUCED).sampleSize())
                .isEqualTo(1);
    }

    @Test
    void anEmptyLotOrAnUnlistedAqlIsRefused() {
        assertThatThrownBy(() -> SamplingPlans.codeLetter(0, II)).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> Aql.of(0.5)).isInstanceOf(BadInput.class).hasMessageContaining("0.40, 0.65");
    }
}
