package org.epdinspect.service.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.service.testing.Captures.PROFILE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.reports.gauge.Grade;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.testing.Captures;
import org.junit.jupiter.api.Test;

class GaugeStudyTest {
    private static final UUID ID = new UUID(1, 2);

    @Test
    void everyPartVisitsEveryNestInEachRoundAndAnErrorIsRepeated() {
        GaugeStudy study = study(List.of("A", "B", "C"), List.of("1", "2"), 2, null);
        GaugeDesign.Step first = study.next();
        study = run(study, Captures.ERROR);
        assertThat(study.next()).isEqualTo(first);

        List<GaugeDesign.Step> steps = new ArrayList<>();
        while (study.isOpen()) {
            steps.add(study.next());
            study = run(study, spot(0.3 + 0.001 * steps.size()));
        }
        assertThat(steps).hasSize(12);
        assertThat(steps.subList(0, 6)).doesNotHaveDuplicates();
        assertThat(study.result().gaugeRr().anova()).isNotEmpty();
        assertThat(study.runs()).hasSize(13);
    }

    @Test
    void aBiasedGaugeIsToldToWidenItsGuardBand() {
        GaugeStudy study = study(List.of("A"), List.of("1"), 10, 0.3);
        for (int i = 0; i < 10; i++) {
            study = run(study, spot(i % 2 == 0 ? 0.319 : 0.321));
        }
        assertThat(study.design().tolerance()).isEqualTo(0.4);
        assertThat(study.result().typeOne().bias()).isCloseTo(0.02, within(1e-9));
        assertThat(GaugeReports.of(study, PROFILE, Instant::toString).advice().toString())
                .contains("rough estimate", "0.024 mm", "only 0.02 mm");
    }

    @Test
    void aGaugeThatOnceMissesTheFlawIsNotCapable() {
        GaugeStudy study = run(run(study(List.of("A"), List.of("1"), 10, 0.3), spot(0.301)), Captures.PASS);
        while (study.isOpen()) {
            study = run(study, spot(0.3));
        }
        assertThat(study.result().typeOne().cgk()).isGreaterThan(10);
        assertThat(study.result().grade()).isEqualTo(Grade.NOT_CAPABLE);
    }

    @Test
    void aDesignThatCannotBeEvaluatedIsRefused() {
        assertThatThrownBy(() -> study(List.of("A"), List.of("1"), 10, null))
                .hasMessageContaining("needs its reference");
        assertThatThrownBy(() -> study(List.of("A", "A"), List.of("1"), 2, null))
                .hasMessageContaining("listed twice");
        assertThatThrownBy(() -> study(List.of("A", "B"), List.of("1"), 1, null))
                .hasMessageContaining("from 2 to 5");
        assertThatThrownBy(() -> study(List.of("A"), List.of("1", "2"), 10, 0.3))
                .hasMessageContaining("one nest");
    }

    private static GaugeStudy study(List<String> parts, List<String> nests, int repeats, Double reference) {
        GaugeDesign design = GaugeDesign.of(
                new GaugeDesign.NewStudy(PROFILE.id(), "flaw.size", parts, nests, repeats, null, reference),
                PROFILE,
                nests);
        return new GaugeStudy(ID, Instant.EPOCH, "qa", "line-1", true, design, List.of(), null, null);
    }

    private static Capture spot(double sizeMm) {
        return Captures.with(Captures.flaw(FlawKind.SPOT, sizeMm, sizeMm));
    }

    private static GaugeStudy run(GaugeStudy study, Capture capture) {
        Evidence evidence = new Evidence(
                1,
                "1",
                null,
                capture.measurements(),
                capture.judgement(),
                capture.fault(),
                List.of(),
                Map.of(),
                Map.of());
        return study.with(
                new Trial(
                        ID,
                        Instant.EPOCH,
                        study.next().nest(),
                        study.next().serial(),
                        PROFILE.id(),
                        1,
                        "operator",
                        true,
                        evidence),
                PROFILE);
    }
}
