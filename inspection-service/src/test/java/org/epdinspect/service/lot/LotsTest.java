package org.epdinspect.service.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.epdinspect.service.testing.Captures.ERROR;
import static org.epdinspect.service.testing.Captures.MAJOR;
import static org.epdinspect.service.testing.Captures.MINOR;
import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Captures.PASS;
import static org.epdinspect.service.testing.Captures.REVIEW;
import static org.epdinspect.service.testing.Records.QA;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.sampling.Strictness;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LotsTest {
    private static Records records;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    /** Each lot has a supplier of its own, so that no test switches another's plan. */
    private static Lot open(String lotId, int size, Coverage coverage) {
        return records.lots.open(new NewLot(lotId, MODEL, size, lotId, coverage, null), "qa");
    }

    private static void pass(String lotId, int from, int to) {
        for (int i = from; i <= to; i++) {
            records.record(lotId, "S" + i, PASS);
        }
    }

    private static Lot accept(String lotId) {
        return records.dispositions.close(lotId, Disposition.ACCEPTED, QA);
    }

    @Test
    void errorsAreLeftOutOfYieldAndARetestKeepsTheFirstAttempt() {
        open("yield", 10, Coverage.FULL);
        records.record("yield", "A", ERROR);
        records.record("yield", "A", PASS);
        records.record("yield", "B", MINOR);
        records.record("yield", "B", PASS);
        records.record("yield", "C", MINOR);
        records.record("yield", "C", ERROR);
        records.record("yield", "D", ERROR);
        records.record("yield", "E", REVIEW);

        Lot lot = records.lots.get("yield");
        assertThat(lot.counts()).isEqualTo(new Counts(4, 2, 1, 1, 1, 8, 3, 1, 0, 8));
        assertThat(lot.yields()).isEqualTo(new Counts.Yield(0.25, 0.5));
    }

    @Test
    void eachClassIsCountedOnItsOwnSampleSize() {
        Lot lot = open("own", 400, Coverage.SAMPLE);
        assertThat(lot.samplingPlan())
                .extracting(ClassPlan::defectClass, ClassPlan::sampleSize, ClassPlan::accept)
                .containsExactly(tuple(Severity.CR, 50, 0), tuple(Severity.MA, 32, 0), tuple(Severity.MI, 50, 1));
        pass("own", 1, 32);
        records.record("own", "S33", MAJOR);
        records.record("own", "S34", MINOR);
        pass("own", 35, 49);
        assertThatThrownBy(() -> accept("own")).hasMessageContaining("49 of the 50 required units");

        pass("own", 50, 50);
        assertThat(records.dispositions.standing(records.lots.get("own")).samples())
                .extracting(Standing.Sample::inspected, Standing.Sample::defective)
                .containsExactly(tuple(50, 0), tuple(32, 0), tuple(50, 1));
        assertThat(accept("own").disposition()).isEqualTo(Disposition.ACCEPTED);
    }

    @Test
    void aRetestDoesNotTakeADefectOutOfTheSample() {
        open("retest", 2, Coverage.SAMPLE);
        records.record("retest", "A", MINOR);
        records.record("retest", "A", PASS);
        records.record("retest", "B", PASS);

        assertThatThrownBy(() -> accept("retest")).hasMessageContaining("1 units with MI defects; the plan accepts 0");
    }

    @Test
    void anOpenReviewStopsAcceptanceEvenAfterARetest() {
        open("review", 1, Coverage.FULL);
        UUID id = records.record("review", "A", REVIEW).summary().id();
        records.record("review", "A", PASS);
        assertThatThrownBy(() -> accept("review")).hasMessageContaining("Reviews still open: 1");

        records.reviews.decide(id, Verdict.PASS, null, QA);
        assertThat(accept("review").counts().firstPassed()).isEqualTo(1);
    }

    @Test
    void aClosedLotChangesOnlyAfterARecordedReopening() {
        open("closed", 1, Coverage.FULL);
        UUID id = records.record("closed", "A", PASS).summary().id();
        accept("closed");

        assertThatThrownBy(() -> records.record("closed", "A", PASS)).hasMessageContaining("is accepted");
        assertThatThrownBy(() -> records.reviews.decide(id, Verdict.FAIL, null, QA))
                .hasMessageContaining("is accepted");
        assertThatThrownBy(() -> records.dispositions.close("closed", Disposition.HELD, QA))
                .hasMessageContaining("is accepted");
        assertThatThrownBy(() -> records.lots.change("closed", new Lots.LotChange(5, null, null), "qa"))
                .hasMessageContaining("is accepted");

        assertThat(records.dispositions.reopen("closed", QA).history())
                .extracting(Lot.SignOff::disposition)
                .containsExactly(Disposition.ACCEPTED, Disposition.OPEN);
        assertThat(records.record("closed", "A", MINOR).summary().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aLotIsNotClosedUnderARunningCycle() {
        open("running", 5, Coverage.FULL);
        records.recorder.begin(records.start("running", "A"));

        assertThatThrownBy(() -> records.dispositions.close("running", Disposition.REJECTED, QA))
                .hasMessageContaining("being inspected");
    }

    @Test
    void twoRejectedLotsTightenOnlyTheirOwnClassAndAResubmissionDoesNotCount() {
        rejectForMinor("switch-1");
        records.dispositions.reopen("switch-1", QA);
        records.dispositions.close("switch-1", Disposition.REJECTED, QA);
        assertThat(rejectForMinor("switch-2").samplingPlan()).allMatch(plan -> plan.severity() == Strictness.NORMAL);

        assertThat(records.lots
                        .open(new NewLot("switch-3", MODEL, 400, "SWITCHER", null, null), "qa")
                        .samplingPlan())
                .extracting(ClassPlan::severity)
                .containsExactly(Strictness.NORMAL, Strictness.NORMAL, Strictness.TIGHTENED);
    }

    @Test
    void samplingStopsAfterFiveRejectionsUnderTightenedUntilQaResumesIt() {
        for (int i = 0; i < 7; i++) {
            reject("stop-" + i, "Stopper");
        }
        NewLot next = new NewLot("stop-next", MODEL, 2, "Stopper", null, null);
        assertThatThrownBy(() -> records.lots.open(next, "qa")).hasMessageContaining("is stopped");

        records.switching.act(MODEL, "Stopper", Severity.MI, SwitchingStates.Action.RESUME, QA);
        assertThat(records.lots.open(next, "qa").samplingPlan().get(2).severity())
                .isEqualTo(Strictness.TIGHTENED);
    }

    private static Lot rejectForMinor(String lotId) {
        return reject(lotId, "Switcher");
    }

    private static Lot reject(String lotId, String supplier) {
        records.lots.open(new NewLot(lotId, MODEL, 2, supplier, null, null), "qa");
        records.record(lotId, "A", MINOR);
        return records.dispositions.close(lotId, Disposition.REJECTED, QA);
    }

    @Test
    void aFullLotTakesRetestsButNoNewSerial() {
        open("full", 1, Coverage.FULL);
        records.record("full", "A", MINOR);

        assertThatThrownBy(() -> records.record("full", "B", PASS)).hasMessageContaining("B is not one of them");
        assertThat(records.record("full", "A", PASS).summary().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aLotWithASerialListTakesNoOtherSerial() {
        open("listed", 5, Coverage.FULL);
        assertThat(records.lists.replace("listed", List.of("007", "008", "007"), "qa"))
                .isEqualTo(2);

        assertThatThrownBy(() -> records.record("listed", "7", PASS)).hasMessageContaining("not on the serial list");
        assertThat(records.record("listed", "007", PASS).summary().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void searchTakesWildcardsAsTextAndPagesWithoutRepeats() {
        List.of("find 100%", "find 1000", "FIND 100%/批次").forEach(id -> open(id, 5, Coverage.FULL));
        Lots.Filter filter = new Lots.Filter("find 100%", null, null, null, null, null);

        Page<Lot> first = records.lots.search(filter, Paging.first(1));
        Page<Lot> second = records.lots.search(filter, Paging.of(first.next(), 1));
        assertThat(first.items()).extracting(Lot::lotId).containsExactly("FIND 100%/批次");
        assertThat(second.items()).extracting(Lot::lotId).containsExactly("find 100%");
        assertThat(second.next()).isNull();
    }

    @Test
    void conditionsOutsideTheSheetsRangeAreNamed() {
        assertThat(new Conditions(26.0, 65.1, null)
                        .outside(records.models.profiles().get(MODEL).room()))
                .containsExactly("humidityPercent");
    }
}
