package org.epdinspect.service.page.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.challenge.ChallengeRuns;
import org.epdinspect.service.challenge.Parts;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.inspection.Wipes;
import org.epdinspect.service.lot.Draws;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On two wired nests without start buttons, where only the operator knows which nest holds a module. */
class ScanDialogueTest {
    private static final EmulatedDevices DEVICES = new EmulatedDevices();
    private static Records records;
    private static Stations stations;
    private static ScanDialogue dialogue;

    private Pending pending = Pending.NONE;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(
                data,
                "station: {name: line-1}\nnests:\n" + DEVICES.entry(1, ", passLamp: 5, failLamp: 6")
                        + DEVICES.entry(2, ""));
        stations = new Stations(records, Fixtures.real(NestPlans.from(records.settings), DEVICES));
        for (int nest = 1; nest <= 2; nest++) {
            stations.calibrations.adopt(Integer.toString(nest), EmulatedDevices.calibration(), "test", "qa");
            DEVICES.socket(nest).load(ModuleKind.CLEAN, 1);
        }
        records.lots.open(NewLot.of("L1", EmulatedDevices.MODEL.id(), 500), "test");
        records.lots.open(NewLot.of("other", Captures.MODEL, 500), "test");
        ChallengeRuns challenges = new Parts(records).runsOn(stations);
        Wipes wipes = new Wipes(records.database, records.inspections, records.reviews, records.events);
        Questions questions = new Questions(
                stations.station,
                records.lots,
                records.models,
                records.inspections,
                wipes,
                challenges,
                records.station);
        dialogue = new ScanDialogue(
                stations.station,
                records.serials,
                records.admission,
                records.lots,
                new Draws(records.database, records.lists, records.models),
                questions,
                challenges,
                records.clock);
    }

    @AfterEach
    void freeTheNests() {
        stations.station.nests().stream().filter(nest -> nest.unit() != null).forEach(nest -> {
            assertThat(scan("EPDCMDSTOP0" + nest.name()).message().text().en()).contains("is stopped");
            stations.station.await(nest.unit().id());
        });
    }

    @AfterAll
    static void close() {
        stations.close();
        records.close();
    }

    @Test
    void nothingStartsUntilTheNestIsNamed() {
        assertThat(scan("A1").needsNest()).isTrue();
        assertThat(scan("EPDCMDGO00").needsNest()).isTrue();
        assertThat(scan("EPDCMDNEST03").message().text().en()).isEqualTo("There is no nest 3 here.");
        assertThat(attempts("A1")).isEmpty();

        scan("EPDCMDNEST02");

        assertThat(attempts("A1")).extracting(Summary::nest).containsExactly("2");
    }

    @Test
    void theNestMayBeScannedFirstAndHoldsForOneUnit() {
        scan("EPDCMDNEST01");
        scan("B1");
        assertThat(attempts("B1")).extracting(Summary::nest).containsExactly("1");

        assertThat(scan("B2").needsNest()).isTrue();
        assertThat(scan("EPDCMDNEST01").message().code()).isEqualTo("nest-busy");
        scan("EPDCMDNEST02");
        assertThat(attempts("B2")).extracting(Summary::nest).containsExactly("2");
    }

    @Test
    void aSerialFromAnotherLotWaitsForEnterAndNotForASecondScan() {
        records.record("other", "C1", Captures.MINOR);
        scan("EPDCMDNEST01");

        assertThat(scan("C1").earlier()).extracting(Summary::lotId).containsExactly("other");
        scan("C1");
        assertThat(attempts("C1")).hasSize(1);

        scan("EPDCMDGO00");
        assertThat(attempts("C1")).extracting(Summary::lotId).containsExactly("L1", "other");
    }

    @Test
    void anErrorInThisLotNeedsNoConfirmation() {
        scan("D1");
        scan("EPDCMDNEST01");
        freeTheNests();
        assertThat(attempts("D1")).extracting(Summary::verdict).containsExactly(Verdict.ERROR);
        assertThat(scan("D1").earlier()).isEmpty();
    }

    @Test
    void anotherScanEndsTheOpenQuestionEvenIfItIsRefused() {
        scan("E1");
        assertThat(scan("E2").message().text().en()).isEqualTo("E1 was not started.");

        assertThat(scan("Ｅ３").message().text().en()).contains("input method");
        scan("EPDCMDNEST01");

        assertThat(attempts("E2")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ｆ１", "other", "F2"})
    void aScanThatIsRefusedOrAskedAboutPutsTheLastLampOut(String typed) {
        scan("EPDCMDNEST01");
        scan("lit-" + UUID.randomUUID());
        Await.until("its cycle runs", () -> stations.station.nest("1").secondsLeft() > 0);
        freeTheNests();
        assertThat(stations.station.isSignalling("1")).isTrue();
        scan(typed);
        assertThat(stations.station.isSignalling("1")).isFalse();
        assertThat(DEVICES.lamps).doesNotContainValue(true);
    }

    @Test
    void anotherOpenLotsBarcodeIsRefusedAndThatLotOffered() {
        assertThat(scan("other").message())
                .extracting(Prompt.Message::code, Prompt.Message::otherLot)
                .containsExactly("lot-barcode", "other");
        assertThat(scan("L1").message().otherLot()).isNull();
        assertThat(pending).isEqualTo(Pending.NONE);
    }

    private Prompt scan(String typed) {
        Prompt prompt = dialogue.answer(new ScanDialogue.Context("operator", "L1", pending), typed);
        pending = prompt.pending();
        return prompt;
    }

    private static List<Summary> attempts(String serial) {
        return records.inspections
                .search(Inspections.Filter.ofSerial(serial), Paging.first(10))
                .items();
    }
}
