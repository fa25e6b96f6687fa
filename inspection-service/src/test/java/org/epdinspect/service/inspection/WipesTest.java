package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.testing.Captures.MODEL;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WipesTest {
    private static final Flaw SPOT = Captures.flaw(FlawKind.SPOT, 0.6, 0.6);
    private static final Flaw ELSEWHERE = new Flaw(
            FlawKind.SPOT, Zone.A, 5, 40, 0.7, 0.7, -30, List.of(Ink.WHITE), new Box(4.65, 39.65, 0.7, 0.7), null);

    private static Records records;
    private static Wipes wipes;

    private final String lot = UUID.randomUUID().toString();

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        wipes = new Wipes(records.database, records.inspections, records.reviews, records.events);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    @BeforeEach
    void openLot() {
        records.lots.open(NewLot.of(lot, MODEL, 40), "qa");
    }

    private void afterAWipe(Capture capture) {
        records.recorder.finish(
                records.recorder.begin(records.start(lot, "A")).summary().id(), capture, true);
    }

    private boolean sampleRejects() {
        return records.dispositions.standing(records.lots.get(lot)).sampleRejects();
    }

    @Test
    void aFlawThatIsGoneIsDirtAndLeavesTheSampleEvenIfAnErrorCameBetween() {
        UUID first = records.record(lot, "A", Captures.with(SPOT)).summary().id();
        afterAWipe(Captures.ERROR);
        assertThat(List.of(wipes.isOffered(lot, "A"), sampleRejects())).containsOnly(true);
        afterAWipe(Captures.PASS);

        Inspection dirty = records.inspections.get(first);
        assertThat(dirty.summary().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(dirty.ruling().measurements().flaws().get(0).kind()).isEqualTo(FlawKind.REMOVABLE_DIRT);
        assertThat(dirty.reviews().get(0).account()).isEqualTo("operator");
        assertThat(sampleRejects()).isFalse();
        assertThat(records.lots.get(lot).yields().firstPass()).isEqualTo(1);
    }

    @Test
    void aFlawThatStaysCountsThoughItNowMeasuresWithinTheLimit() {
        UUID first = records.record(lot, "A", Captures.with(SPOT, ELSEWHERE))
                .summary()
                .id();
        afterAWipe(Captures.with(Captures.flaw(FlawKind.SPOT, 0.35, 0.35)));
        assertThat(records.inspections.get(first).ruling().measurements().flaws())
                .extracting(Flaw::kind)
                .containsExactly(FlawKind.SPOT, FlawKind.REMOVABLE_DIRT);
        assertThat(sampleRejects()).isTrue();
    }

    @Test
    void onlyTheFirstRetestCanBeAWipe() {
        records.record(lot, "A", Captures.with(SPOT));
        afterAWipe(Captures.with(SPOT));
        assertThat(wipes.isOffered(lot, "A")).isFalse();
        afterAWipe(Captures.PASS);
        assertThat(sampleRejects()).isTrue();
    }

    @Test
    void noWipeIsOfferedForMoreThanSpotsAndLinesOrUnderASideLight() {
        Capture spotted = Captures.with(SPOT);
        Map.of(
                        "crack", Captures.with(SPOT, Captures.flaw(FlawKind.CRACK, 6, 0.1)),
                        "checklist", Captures.of(spotted.measurements().withChecklist(List.of("bubbles"))),
                        "side",
                                new Capture(
                                        spotted.measurements(),
                                        spotted.judgement(),
                                        null,
                                        Map.of(
                                                TestPattern.BLACK,
                                                spotted.photos().get(TestPattern.WHITE)),
                                        Map.of(),
                                        null,
                                        Map.of(),
                                        Map.of(),
                                        spotted.photos().get(TestPattern.WHITE)))
                .forEach((serial, capture) -> {
                    records.record(lot, serial, capture);
                    assertThat(wipes.isOffered(lot, serial)).as(serial).isFalse();
                });
    }
}
