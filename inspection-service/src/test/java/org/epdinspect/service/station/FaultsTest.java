package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.station.Bench.assertError;
import static org.epdinspect.service.station.Bench.assertPass;
import static org.epdinspect.service.station.Bench.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.storage.Ids;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All faults strike nest 1 of one station in turn, and after each the next unit must pass there. */
@Timeout(120)
class FaultsTest {
    @TempDir
    static Path data;

    private static Bench bench;
    private static int units;

    private final String serial = "SN" + ++units;
    private final EmulatedDevices.Socket socket = bench.devices.socket(1);

    @BeforeAll
    static void open() {
        bench = new Bench(data, List.of("", "")).calibrated();
    }

    @AfterAll
    static void close() {
        bench.close();
    }

    @AfterEach
    void theNextUnitRunsNormally() {
        bench.load(1, ModuleKind.CLEAN);
        assertPass(bench.inspect(serial + "-next", 1));
    }

    /** A short circuit loses its power without waiting for the sleep command. */
    @ParameterizedTest
    @CsvSource({
        "BUSY_STUCK_HIGH,busy-stuck,true",
        "BUSY_NEVER_RISES,contact-lost,true",
        "WRITE_FAILS,spi-write-failed,true",
        "SHORT_CIRCUIT,short-circuit,false"
    })
    void aFaultOnTheWiresIsStoredAndLeavesTheModuleUnpowered(InjectedFault fault, String code, boolean asleep) {
        EmulatedModule module = bench.load(1, ModuleKind.CLEAN);
        module.injectDuringRefresh(fault, 1);

        bench.inspect(serial, 1);

        assertError(bench.stored(serial), code);
        assertThat(module.powered()).isFalse();
        assertThat(module.asleep()).isEqualTo(asleep);
    }

    @Test
    void aModulePulledOutMidCycleKeepsThePhotosSoFar() {
        EmulatedModule module = bench.load(1, ModuleKind.CLEAN);
        AtomicInteger refreshes = new AtomicInteger();
        module.onRefresh(glass -> {
            if (refreshes.incrementAndGet() == 2) {
                socket.empty();
            }
        });

        Inspection result = bench.inspect(serial, 1);

        assertError(result, "empty-nest");
        assertThat(result.evidence().picture(TestPattern.BLACK)).isPresent();
        assertThat(module.powered()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"unplugged,camera-absent", "frozen,camera-frozen"})
    void aCameraFaultEndsTheCycleAndTheCameraComesBackByItself(String fault, String code) {
        EmulatedModule module = bench.load(1, ModuleKind.CLEAN);
        module.onRefresh(glass ->
                (fault.equals("frozen") ? (Runnable) socket.camera::freeze : (Runnable) socket.camera::unplug).run());

        assertError(bench.inspect(serial, 1), code);
        assertThat(module.asleep() && !module.powered()).isTrue();
        socket.camera.replug();
    }

    @Test
    void anAbortStopsTheRefreshAndLeavesTheOtherNestAtWork() {
        bench.load(2, ModuleKind.CLEAN);
        UUID neighbour = bench.start(serial + "-neighbour", 2);
        EmulatedModule module = bench.startSlowly(serial, 1);
        UUID id = bench.station.nest("1").unit().id();

        bench.station.abort("1", "shift lead");

        Inspection result = bench.station.await(id);
        assertError(result, "aborted");
        assertThat(result.evidence().fault().cause().en()).contains("shift lead");
        assertThat(module.asleep() && !module.powered()).isTrue();
        assertPass(bench.station.await(neighbour));
        assertRefused("nothing-to-abort", () -> bench.station.abort(id, "shift lead"));
    }

    @Test
    void aGoodModuleWhosePicturesCannotBeWrittenDoesNotPass() throws IOException {
        EmulatedModule module = bench.load(1, ModuleKind.CLEAN);
        UUID id = Ids.at(bench.records.clock.instant());
        Path inTheWay = bench.records.pictures.folderOf(id);
        Files.createDirectories(inTheWay.getParent());
        Files.createFile(inTheWay);

        bench.station.start(new Order(id, Bench.LOT, serial, "1", "operator", null));

        assertError(bench.station.await(id), "not-stored");
        assertThat(module.asleep() && !module.powered()).isTrue();
    }

    @Test
    void whileNothingCanBeStoredTheNestHoldsItsResultAndTakesNoUnit() {
        bench.load(1, ModuleKind.CLEAN);
        sql("alter table evidence add constraint disk_full check (1 = 0) nocheck");
        UUID id = bench.start(serial, 1);

        assertRefused("not-stored", () -> bench.station.await(id));
        assertThat(bench.station.nest("1").state()).isEqualTo(NestStatus.State.BLOCKED);
        assertRefused("nest-busy", () -> bench.start(serial + "-early", 1));

        sql("alter table evidence drop constraint disk_full");
        bench.awaitState(1, NestStatus.State.IDLE);
        assertThat(bench.stored(serial).isRunning()).isFalse();
    }

    @Test
    void anEmptyNestNeverFailsASerial() {
        socket.empty();

        assertError(bench.inspect(serial, 1), "empty-nest");
        assertError(bench.inspect(serial, 1), "empty-nest");
    }

    private static void sql(String statement) {
        bench.records.database.change(
                session -> session.createNativeMutationQuery(statement).executeUpdate());
    }
}
