package org.epdinspect.service.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.CLEAN;
import static org.epdinspect.service.testing.Captures.ERROR;
import static org.epdinspect.service.testing.Captures.MAJOR;
import static org.epdinspect.service.testing.Captures.MINOR;
import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Captures.PASS;
import static org.epdinspect.service.testing.Captures.REVIEW;
import static org.epdinspect.service.testing.Records.QA;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Strictness;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where units and lots stand, rule by rule. */
class StandingTest {
    private static Records records;

    private String lot;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    /** A lot of 40 has samples of 32 for MA and 13 for MI, each with Ac 0. */
    @BeforeEach
    void openLot() {
        lot = UUID.randomUUID().toString();
        records.lots.open(new NewLot(lot, MODEL, 40, lot, null, null), "qa");
    }

    private UUID scan(String serial, Capture capture) {
        return records.record(lot, serial, capture).summary().id();
    }

    private void pass(int units) {
        IntStream.range(0, units).forEach(i -> scan("good-" + i, PASS));
    }

    private Verdict verdictOf(String serial) {
        return records.units.find(lot, serial).orElseThrow().verdict();
    }

    private Standing standing() {
        return records.dispositions.standing(records.lots.get(lot));
    }

    private List<Integer> defective() {
        return standing().samples().stream().map(Standing.Sample::defective).toList();
    }

    private void decide(UUID id, Verdict verdict) {
        records.reviews.decide(id, verdict, null, QA);
    }

    private void accept() {
        records.dispositions.close(lot, Disposition.ACCEPTED, QA);
    }

    private static Capture checklist(String... failed) {
        return Captures.of(CLEAN.withChecklist(List.of(failed)));
    }

    @Test
    void aSerialWithOnlyErrorsBlocksTheLotUntilItIsMeasuredOrVoidedAndIsInNoCarton() {
        scan("dead", ERROR);
        UUID again = scan("dead", ERROR);
        scan("loose", ERROR);
        pass(32);
        assertThatThrownBy(this::accept).hasMessageContaining("only ERROR results: 2 (dead, loose)");
        scan("loose", PASS);
        records.reviews.voidAttempt(again, QA);
        accept();
        assertThat(standing().shippable()).isEqualTo(39);
    }

    @Test
    void aDeadModuleThatQaFailsCountsInTheSampleThatItWasDrawnFor() {
        UUID dead = scan("dead", ERROR);
        pass(32);
        decide(dead, Verdict.FAIL);
        assertThatThrownBy(this::accept).hasMessageContaining("1 units with MA defects");
    }

    @Test
    void theOrderOfAttemptsAndDecisionsIsNotTheClocks() {
        scan("A", PASS);
        UUID doubtful = scan("B", REVIEW);
        decide(doubtful, Verdict.PASS);
        records.clock.advance(Duration.ofDays(-2));
        assertThat(records.events.aheadOfClock()).isPresent();
        scan("A", MINOR);
        decide(doubtful, Verdict.FAIL);
        assertThat(List.of(verdictOf("A"), verdictOf("B"))).containsOnly(Verdict.FAIL);

        records.clock.advance(Duration.ofDays(-2));
        scan("A", PASS);
        decide(doubtful, Verdict.PASS);
        assertThat(List.of(verdictOf("A"), verdictOf("B"))).containsOnly(Verdict.PASS);
        records.clock.advance(Duration.ofDays(4));
        assertThat(records.events.aheadOfClock()).isEmpty();
    }

    @Test
    void aRetestClearsOnlyAMinorFindingThatItMeasuredAgain() {
        scan("bubbles", checklist("bubbles"));
        scan("bubbles", PASS);
        assertThat(verdictOf("bubbles")).isEqualTo(Verdict.FAIL);
        scan("bubbles", checklist());
        assertThat(verdictOf("bubbles")).isEqualTo(Verdict.PASS);

        scan("torn", checklist("flex-cable"));
        UUID retest = scan("torn", checklist());
        assertThat(verdictOf("torn")).isEqualTo(Verdict.FAIL);
        decide(retest, Verdict.PASS);
        assertThat(verdictOf("torn")).isEqualTo(Verdict.PASS);
    }

    @Test
    void settlingALaterReviewDoesNotPassATornCable() {
        scan("torn", checklist("flex-cable"));
        decide(scan("torn", REVIEW), Verdict.PASS);
        assertThat(verdictOf("torn")).isEqualTo(Verdict.FAIL);
    }

    @Test
    void qasFailOnAnyAttemptStandsUntilQaSaysOtherwise() {
        UUID first = scan("A", MINOR);
        UUID retest = scan("A", PASS);
        decide(retest, Verdict.PASS);
        decide(first, Verdict.FAIL);
        scan("A", PASS);
        assertThat(verdictOf("A")).isEqualTo(Verdict.FAIL);
        decide(retest, Verdict.PASS);
        assertThat(verdictOf("A")).isEqualTo(Verdict.PASS);
    }

    @Test
    void passingAnOldAttemptLeavesTheUnitFailedAndTheResultSaysSo() {
        UUID old = scan("A", REVIEW);
        scan("A", MINOR);
        InspectionJson told = InspectionJson.of(records.reviews.decide(old, Verdict.PASS, null, QA));
        assertThat(List.of(told.attempt(), told.finalVerdict(), told.unitVerdict()))
                .containsExactly(1, Verdict.PASS, Verdict.FAIL);
    }

    @Test
    void aDecisionThatIsTakenBackLeavesTheOneBeforeIt() {
        UUID id = scan("A", REVIEW);
        decide(id, Verdict.FAIL);
        decide(id, Verdict.PASS);
        assertThatThrownBy(() -> records.reviews.takeBack(id, new Signature("other", "other", "slip")))
                .hasMessageContaining("only your own");
        assertThat(records.reviews.takeBack(id, QA).unitVerdict()).isEqualTo(Verdict.FAIL);
        Inspection again = records.reviews.takeBack(id, QA);
        assertThat(again.unitVerdict()).isEqualTo(Verdict.REVIEW);
        assertThat(again.reviews()).hasSize(4);
        assertThat(records.lots.get(lot).counts().openReviews()).isOne();
    }

    @Test
    void aLotsBarcodeIsNoSerialAndAVoidedMisScanLeavesTheSample() {
        records.lots.open(NewLot.of("other-lot", MODEL, 5), "qa");
        for (String barcode : List.of(lot, "other-lot")) {
            assertThatThrownBy(() -> scan(barcode, PASS)).hasMessageContaining("is a lot's barcode");
        }
        UUID tray = scan("tray-7", MAJOR);
        assertThat(standing().sampleRejects()).isTrue();
        records.reviews.voidAttempt(tray, QA);
        assertThat(records.lots.get(lot).counts().inspected()).isZero();
        pass(32);
        accept();
        assertThat(standing().shippable()).isEqualTo(40);
    }

    @Test
    void aUnitCountsOnceInItsWorstClassWhicheverAttemptFoundIt() {
        scan("both", Captures.with(Captures.flaw(FlawKind.SPOT, 0.6, 0.6), Captures.flaw(FlawKind.CRACK, 6, 0.1)));
        assertThat(defective()).containsExactly(0, 1, 0);
        scan("late", PASS);
        scan("late", MAJOR);
        assertThat(defective()).containsExactly(0, 2, 0);
    }

    @Test
    void aFailedSampleCountsForTheSwitchingRulesThoughTheLotIsThenSortedAndAccepted() {
        String supplier = lot;
        for (int i = 0; i < 2; i++) {
            lot = supplier + i;
            records.lots.open(new NewLot(lot, MODEL, 3, supplier, null, null), "qa");
            scan("bad", MINOR);
            records.lots.change(lot, new Lots.LotChange(null, Coverage.FULL, null), "qa");
            pass(2);
            accept();
        }
        Lot next = records.lots.open(new NewLot(supplier + "next", MODEL, 400, supplier, null, null), "qa");
        assertThat(next.samplingPlan().get(2).severity()).isEqualTo(Strictness.TIGHTENED);
    }

    @Test
    void aLargerPlanDoesNotRescueAFailedSample() {
        scan("bad", MINOR);
        records.lots.change(lot, new Lots.LotChange(400, null, null), "qa");
        assertThat(standing().sampleRejects()).isFalse();
        assertThat(standing().obstacles()).anyMatch(why -> why.en().contains("every unit must be inspected"));
    }

    @Test
    void aLotIsFoundByItsWorkOrderAndAttributes() {
        records.lots.change(
                lot, new Lots.LotChange(null, null, null, "WO-100%", Map.of("客户", "华东 \"A\"", "film", "7")), "qa");
        BiFunction<String, String, List<Lot>> found = (order, attribute) -> records.lots
                .search(new Lots.Filter(null, null, null, null, null, null, order, attribute), Paging.first(9))
                .items();
        assertThat(found.apply("wo-100%", "客户 = 华东 \"A\""))
                .extracting(Lot::lotId)
                .containsExactly(lot);
        assertThat(found.apply(null, "东 \"A")).hasSize(1);
        assertThat(found.apply(null, "film=77")).isEmpty();
        assertThat(InspectionJson.of(records.record(lot, "A", PASS)).workOrder())
                .isEqualTo("WO-100%");
    }
}
