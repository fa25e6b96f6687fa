package org.epdinspect.reports.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void flawsArePairedByPlaceAndIgnoredOnesLeftOut() {
        List<Flaw> before = List.of(spot(1, 0.3), spot(5, 0.3), spot(9, 0.3), spot(13, 0.1));
        List<Flaw> after = List.of(spot(20, 0.5), spot(5.1, 0.38), spot(1.1, 0.31), spot(17, 0.1));
        assertThat(Comparison.of(before, judged(before), after, judged(after), 0.02)
                        .flaws())
                .map(Text::en)
                .containsExactly(
                        "Changed: spot at x 5.1, y 5.0, from 0.300 × 0.300 mm to 0.380 × 0.380 mm",
                        "Gone: spot at x 9.0, y 5.0, 0.300 × 0.300 mm",
                        "New: spot at x 20.0, y 5.0, 0.500 × 0.500 mm");
    }

    private static Judgement judged(List<Flaw> flaws) {
        return Judge.judge(Profiles.builtIn().get("OKRA0213RWS800F41"), Measurements.NONE.withFlaws(flaws));
    }

    private static Flaw spot(double x, double size) {
        return new Flaw(
                FlawKind.SPOT, Zone.A, x, 5, size, size, -30, List.of(Ink.WHITE), new Box(x, 5, size, size), null);
    }
}
