package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.station.Bench.assertError;
import static org.epdinspect.service.station.Bench.assertPass;
import static org.epdinspect.service.station.Bench.assertRefused;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.NestStatus.State;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationTest {
    private static final Profile MODEL = EmulatedDevices.MODEL;

    @TempDir
    private Path data;

    @Test
    void aVerdictIsOnDiskBeforeLampsOrListenersTellIt() {
        try (Bench bench = new Bench(data, List.of(", passLamp: 5, failLamp: 6")).calibrated()) {
            List<NestStatus> heard = new CopyOnWriteArrayList<>();
            List<Boolean> toldEarly = new CopyOnWriteArrayList<>();
            bench.station.listen(status -> {
                heard.add(status);
                toldEarly.add((status.last() != null || bench.devices.lamps.get(5))
                        && bench.stored("A").isRunning());
            });
            bench.load(1, ModuleKind.CLEAN);

            Inspection result = bench.inspect("A", 1);

            assertPass(result);
            assertThat(toldEarly).containsOnly(false);
            assertThat(heard.stream()
                            .map(NestStatus::pattern)
                            .filter(Objects::nonNull)
                            .distinct())
                    .containsExactlyElementsOf(MODEL.patterns());
            assertThat(bench.devices.lamps).isEqualTo(Map.of(5, true, 6, false));
            Evidence evidence = result.evidence();
            assertThat(evidence.pictures()).hasSameSizeAs(MODEL.patterns()).allMatch(picture -> picture.pose() != null);
            assertThat(evidence.calibrationId())
                    .isEqualTo(bench.stations.calibrations.all().get(0).id());
            assertThat(evidence.stageMillis())
                    .containsKeys("queue", "refresh", "capture", "analysis", "measure", "judge", "cycle");
            assertThat(evidence.measurements().supply().meanMilliamps()).isBetween(3.0, 4.5);
            assertThat(evidence.judgement().checksNotMade())
                    .contains(Check.SLEEP_CURRENT)
                    .doesNotContain(Check.SUPPLY_CURRENT);
            assertThat(result.summary().simulated()).isFalse();

            assertThatThrownBy(() -> bench.start(" ", null)).isInstanceOf(BadInput.class);
            assertThat(bench.devices.lamps).as("after a refused scan").doesNotContainValue(true);
        }
    }

    @Test
    void aRejectedChecklistRowFailsAFlawlessModule() {
        try (Bench bench = new Bench(data, List.of(", passLamp: 5, failLamp: 6")).calibrated()) {
            bench.load(1, ModuleKind.CLEAN);
            UUID id = Ids.at(bench.records.clock.instant());
            assertThatThrownBy(() -> bench.station.start(new Order(id, Bench.LOT, "A", null, "op", List.of("typo"))))
                    .hasMessageContaining("is not a row of this model's checklist");

            bench.station.start(new Order(
                    id,
                    Bench.LOT,
                    "A",
                    null,
                    "op",
                    List.of(MODEL.checklist().get(0).id())));

            assertThat(bench.station.await(id).summary().verdict()).isEqualTo(Verdict.FAIL);
            assertThat(bench.devices.lamps).isEqualTo(Map.of(5, false, 6, true));
        }
    }

    @Test
    void anErrorBlinksTheFailLamp() {
        try (Bench bench = new Bench(data, List.of(", passLamp: 5, failLamp: 6")).calibrated()) {
            bench.load(1, ModuleKind.CLEAN).inject(InjectedFault.WRITE_FAILS);

            assertError(bench.inspect("A", 1), "spi-write-failed");

            Await.until("the fail lamp is dark", () -> !bench.devices.lamps.get(6));
            Await.until("the fail lamp is lit again", () -> bench.devices.lamps.get(6));
            assertThat(bench.devices.lamps).containsEntry(5, false);
        }
    }

    @Test
    void aRefusedStartRecordsAndPowersNothingAndLeavesTheNestFree() {
        StartGate gate = start -> {
            throw Refusal.conflict("held", "Held.", "已暂停。");
        };
        try (Bench bench = new Bench(data, List.of(""), gate)) {
            assertRefused("calibration-missing", () -> bench.start("A", 1));
            bench.calibrated();
            assertRefused("held", () -> bench.start("A", 1));
            assertRefused("not-found", () -> bench.start("A", 2));
            bench.records.clock.advance(Duration.ofDays(30));
            assertRefused("calibration-expired", () -> bench.start("A", 1));

            assertThat(bench.devices.powerOns).hasValue(0);
            assertThat(bench.records
                            .inspections
                            .search(Inspections.Filter.ALL, Paging.first(1))
                            .items())
                    .isEmpty();
            bench.station.reserve("1", Text.verbatim("free")).close();
        }
    }

    @Test
    void withoutButtonsTheStationNeitherGuessesTheNestNorQueues() {
        try (Bench bench = new Bench(data, List.of("", "")).calibrated()) {
            assertRefused("nest-required", () -> bench.start("A", null));
            bench.startSlowly("A", 1);
            assertRefused("nest-busy", () -> bench.start("B", 1));
        }
    }

    @Test
    void withAButtonUnitsQueueAndEachWaitsForAPressOfItsOwn() {
        try (Bench bench = new Bench(data, List.of(", startButton: 5")).calibrated()) {
            Runnable button = bench.devices.buttons.get(5);
            button.run();
            UUID first = bench.start("A", null);
            UUID second = bench.start("B", null);
            UUID third = bench.start("C", null);
            bench.awaitState(1, State.WAITING);
            assertThat(bench.station.nest("1").queued()).isEqualTo(2);
            bench.station.abort(third, "op");
            assertError(bench.stored("C"), "aborted");
            assertThat(bench.devices.powerOns).hasValue(0);

            bench.load(1, ModuleKind.CLEAN);
            button.run();
            button.run();
            assertPass(bench.station.await(first));
            bench.awaitState(1, State.WAITING);
            bench.load(1, ModuleKind.DEAD_ROW);
            button.run();
            assertThat(bench.station.await(second).summary().verdict()).isEqualTo(Verdict.FAIL);
        }
    }

    @Test
    void theQueueIsBoundedAndAShutdownStoresAllThatWaited() {
        try (Bench bench = new Bench(data, List.of(", startButton: 5", "")).calibrated()) {
            for (int i = 0; i <= Placement.MOST_WAITING; i++) {
                bench.start("Q" + i, null);
            }
            assertRefused("queue-full", () -> bench.start("one-more", null));
            EmulatedModule module = bench.startSlowly("A", 2);

            bench.station.close();

            assertThat(module.asleep() && !module.powered()).isTrue();
            assertThat(bench.records
                            .inspections
                            .searchWhole(Inspections.Filter.ALL, Paging.first(200))
                            .items())
                    .hasSize(Placement.MOST_WAITING + 2)
                    .allSatisfy(inspection -> assertError(inspection, "station-stopped"));
            assertRefused("station-stopping", () -> bench.start("late", 2));
        }
    }

    @Test
    void aReservedNestRefusesProductionAndRecordsNothing() {
        try (Bench bench = new Bench(data, List.of("")).calibrated()) {
            EmulatedModule module = bench.load(1, ModuleKind.CLEAN);
            try (Reservation nest = bench.station.reserve("1", Text.verbatim("Gauge study."))) {
                assertThatThrownBy(() -> bench.start("A", null)).hasMessage("Nest 1 is busy. Gauge study.");
                assertRefused("nest-busy", () -> bench.station.reserve("1", Text.verbatim("other")));

                assertThat(nest.inspect(MODEL, "A").judgement().verdict()).isEqualTo(Verdict.PASS);
                nest.show(MODEL, "A", TestPattern.BARS_V);
                int powerOns = bench.devices.powerOns.get();
                Photo photo = nest.photograph(MODEL, "A", TestPattern.BARS_V);

                assertThat(module.glass().current()).isEqualTo(MODEL.frame(TestPattern.BARS_V));
                assertThat(PictureQuality.of(photo).edgesFound()).isTrue();
                assertThat(bench.devices.powerOns).hasValue(powerOns);
            }
            assertThat(bench.station.nest("1").state()).isEqualTo(State.IDLE);
            assertThat(bench.records.lots.get(Bench.LOT).counts().attempts()).isZero();
        }
    }

    @Test
    void anAbortEndsOneCallOfAReservationAndLeavesItsThreadUninterrupted() {
        try (Bench bench = new Bench(data, List.of("")).calibrated();
                Reservation nest = bench.station.reserve("1", Text.verbatim("test"))) {
            EmulatedModule module = bench.devices.socket(1).load(ModuleKind.CLEAN, 1);
            module.onRefresh(glass -> bench.station.abort("1", "op"));

            assertThat(nest.inspect(MODEL, "A").fault().code()).isEqualTo("aborted");

            assertThat(Thread.interrupted()).isFalse();
            assertThat(module.asleep() && !module.powered()).isTrue();
            EmulatedModule next = bench.load(1, ModuleKind.CLEAN);
            nest.show(MODEL, "B", TestPattern.BLACK);
            assertThat(next.glass().current()).isEqualTo(MODEL.frame(TestPattern.BLACK));
        }
    }

    @Test
    void aServerWithoutNestsSaysSo() {
        try (Bench bench = new Bench(data, List.of())) {
            assertThatThrownBy(() -> bench.start("A", null)).hasMessageContaining("no \"nests\" section");
        }
    }

    @Test
    void simulatedNestsShareOneCalibrationAndTheirQueues() {
        try (Records records = new Records(data);
                Stations stations = Stations.simulated(records, 2)) {
            records.lots.open(NewLot.of("S", "WAVESHARE-2.13-V1", 50), "test");
            List<UUID> ids = Stream.of("A-CLEAN", "B-BROKEN-GLASS", "C-BUSY-STUCK-HIGH")
                    .map(serial -> stations.start("S", serial, null))
                    .toList();
            List<Inspection> results = ids.stream().map(stations.station::await).toList();

            assertThat(results)
                    .extracting(result -> result.summary().verdict())
                    .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.ERROR);
            assertThat(results).allMatch(result -> result.summary().simulated());
            assertThat(results.get(1).evidence().chip())
                    .containsEntry("chipId", "01")
                    .containsEntry("panelBroken", "true");
            assertThat(stations.calibrations.all())
                    .extracting(CalibrationRecord::nest)
                    .containsExactlyInAnyOrder("1", "2");
            assertThat(stations.calibrations.all().stream()
                            .map(CalibrationRecord::sha256)
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void aRetestThatCannotClearAFailureLightsTheFailLampAndAStartByButtonPutsItOut() {
        try (Bench bench = new Bench(data, List.of(", passLamp: 5, failLamp: 6, startButton: 13")).calibrated()) {
            Start first =
                    new Start(Ids.at(bench.records.clock.instant()), Bench.LOT, "A", MODEL, "1", "op", false, false);
            bench.records.recorder.finish(
                    bench.records.recorder.begin(first).summary().id(), Captures.MAJOR);
            bench.load(1, ModuleKind.CLEAN);
            UUID retest = bench.start("A", null);
            bench.awaitState(1, NestStatus.State.WAITING);
            bench.devices.buttons.get(13).run();
            assertPass(bench.station.await(retest));
            assertThat(bench.devices.lamps).isEqualTo(Map.of(5, false, 6, true));

            bench.start("B", null);
            assertThat(bench.devices.lamps).doesNotContainValue(true);
        }
    }

    @Test
    void anAbortThatCannotBeStoredIsStoredLaterAndFreesTheLot() {
        try (Bench bench = new Bench(data, List.of(", startButton: 13")).calibrated()) {
            UUID waiting = bench.start("A", null);
            bench.awaitState(1, NestStatus.State.WAITING);
            UUID queued = bench.start("B", null);
            Consumer<String> sql = statement -> bench.records.database.change(
                    session -> session.createNativeMutationQuery(statement).executeUpdate());
            sql.accept("alter table evidence add constraint disk_full check (1 = 0) nocheck");
            bench.station.abort(queued, "op");
            sql.accept("alter table evidence drop constraint disk_full");
            bench.station.abort(waiting, "op");
            Await.until(
                    "no unit runs",
                    () -> bench.records.lots.get(Bench.LOT).counts().running() == 0);
            assertError(bench.stored("B"), "aborted");
        }
    }
}
