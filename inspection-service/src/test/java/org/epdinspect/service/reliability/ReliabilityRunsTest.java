package org.epdinspect.service.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.proof.Proofs.MODEL;
import static org.epdinspect.service.proof.Proofs.nextId;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ReliabilityTest;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.proof.Proofs;
import org.epdinspect.service.reliability.ReliabilityRun.Stage;
import org.epdinspect.service.station.Order;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityRunsTest {
    private static Records records;
    private static UnderTest gate;
    private static Stations stations;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        gate = new UnderTest(records.database);
        stations = Stations.simulated(records, 1, gate);
        records.lots.open(NewLot.of("L", MODEL, 9), "qa");
    }

    @AfterAll
    static void close() {
        stations.close();
        records.close();
    }

    @Test
    void aStorageRunWaitsForRecoveryAndReportsTheChange() {
        ReliabilityRuns runs = runs();
        ReliabilityTest test = first(records.models.profiles().get(MODEL), ReliabilityTest.Kind.STORAGE);
        UUID id = runs.start(new ReliabilityRuns.NewRun(MODEL, test.id(), List.of("S-FADING")), "qa")
                .id();
        assertThatThrownBy(() -> runs.expose(id, "Chamber 2", List.of(), "qa")).hasMessageContaining("Inspect before");
        runs.inspect(id, nextId(records), "S-FADING", null, "operator");
        runs.expose(id, "Chamber 2", List.of(), "qa");
        assertThatThrownBy(() -> stations.start("L", "S-FADING", "1")).hasMessageContaining("is in a reliability test");

        records.clock.advance(Duration.ofDays(10));
        runs.recover(id, "qa");
        assertThatThrownBy(() -> runs.inspect(id, nextId(records), "S-FADING", null, "operator"))
                .hasMessageContaining("must rest for another " + test.recovery().toMinutes());
        records.clock.advance(test.recovery());
        ReliabilityRun run = runs.inspect(id, nextId(records), "S-FADING", null, "operator");

        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(new ReliabilityReports(Proofs.trials(records, stations), records.clock)
                        .of(run)
                        .samples()
                        .get(0)
                        .change()
                        .readings())
                .filteredOn(shift -> shift.id().equals("white.l"))
                .singleElement()
                .satisfies(shift -> assertThat(shift.change()).isLessThan(-5));
        assertThatThrownBy(() -> runs.inspect(id, nextId(records), "S-FADING", null, "operator"))
                .hasMessageContaining("Done");
    }

    @Test
    void anOperationTestResumesAfterARestartWithTheGapOnRecord() {
        Profile sheet = records.models.profiles().get(MODEL);
        Profile shortened = Profile.parse(
                "short",
                sheet.source()
                        .replace("revision: " + sheet.revision(), "revision: " + (sheet.revision() + 1))
                        .replaceAll("duration: \\d+ h", "duration: 15 min"));
        records.models.add(shortened, Records.QA, "", Origin.HERE);
        UUID id = runs().start(
                        new ReliabilityRuns.NewRun(
                                MODEL,
                                first(shortened, ReliabilityTest.Kind.OPERATION).id(),
                                List.of("O-CLEAN")),
                        "qa")
                .id();
        runs().inspect(id, nextId(records), "O-CLEAN", null, "operator");
        runs().expose(id, "40 °C", List.of(), "qa");
        cycle(cycler(), 12);
        assertThat(cycling(id).refreshes()).isEqualTo(4);

        stations.close();
        records.clock.advance(Duration.ofHours(3));
        stations = Stations.simulated(records, 1, gate);
        assertThatThrownBy(() -> stations.station.start(
                        new Order(Ids.at(records.clock.instant()), "L", "A", "1", "operator", null)))
                .hasMessageContaining("operation test");
        Cycler resumed = cycler();
        cycle(resumed, 30);
        assertThat(cycling(id).refreshes()).isEqualTo(6);
        assertThat(cycling(id).gaps())
                .map(gap -> Duration.between(gap.from(), gap.to()))
                .containsExactly(Duration.ofHours(3));

        assertThat(runs().recover(id, "qa").stage(records.clock.instant())).isEqualTo(Stage.RECOVERY);
        resumed.tick();
        records.clock.advance(Duration.ofHours(24));
        ReliabilityRun run = runs().inspect(id, nextId(records), "O-CLEAN", null, "operator");
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.with(run.sample("O-CLEAN").with(Cycling.starting("1", Instant.EPOCH)))
                        .verdict())
                .as("cut short")
                .isEqualTo(Verdict.REVIEW);
    }

    @ParameterizedTest
    @CsvSource({"D1-CLEAN, 24, PASS", "D2-FADING, 24, FAIL", "D3-FADING, 40, REVIEW"})
    void driftIsJudgedAfterADayWithoutARefresh(String serial, int hours, Verdict verdict) {
        DriftChecks checks = new DriftChecks(
                stations.station,
                Proofs.trials(records, stations),
                gate,
                records.models,
                records.database,
                records.audit,
                records.clock);
        UUID id = checks.start(nextId(records), MODEL, serial, null, "operator").id();
        records.clock.advance(Duration.ofHours(23));
        assertThatThrownBy(() -> checks.finish(id, serial, "operator")).hasMessageContaining("another 1 h");
        assertThatThrownBy(() -> stations.start("L", serial, "1")).hasMessageContaining("drift check");
        records.clock.advance(Duration.ofHours(hours - 23));
        assertThat(checks.finish(id, serial, "operator").judgement().verdict()).isEqualTo(verdict);
    }

    private static void cycle(Cycler cycler, int ticks) {
        for (int i = 0; i < ticks; i++) {
            cycler.tick();
            records.clock.advance(Duration.ofSeconds(50));
        }
    }

    private static Cycling cycling(UUID id) {
        return runs().get(id).samples().get(0).cycling();
    }

    private static Cycler cycler() {
        return new Cycler(stations.station, runs(), gate, records.clock, Runnable::run);
    }

    private static ReliabilityRuns runs() {
        return new ReliabilityRuns(
                gate,
                Proofs.trials(records, stations),
                records.models,
                records.database,
                records.audit,
                records.station,
                records.clock);
    }

    private static ReliabilityTest first(Profile profile, ReliabilityTest.Kind kind) {
        return profile.reliabilityTests().stream()
                .filter(test -> test.kind() == kind)
                .findFirst()
                .orElseThrow();
    }
}
