package org.epdinspect.service.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.cycle.Brake;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;

/** Lends the nests to a command. Ctrl+C and SIGTERM wait until the module is asleep and unpowered. */
final class Workbench {
    private static final long STOP_PATIENCE_SECONDS = 20;

    private Workbench() {}

    static <T> T use(DataOptions data, Profiles profiles, boolean simulate, Function<Fixtures, T> work) {
        Settings settings = data.settings();
        SettingsCheck.all(settings);
        if (!simulate) {
            requireServerStopped(data.folder());
        }
        Brake brake = new Brake();
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(brake, done)));
        RunMode mode = simulate ? RunMode.SIMULATED : RunMode.HARDWARE;
        try (Fixtures fixtures = Fixtures.of(mode, settings, () -> profiles, Clock.systemUTC())) {
            return brake.guard(() -> work.apply(fixtures));
        } finally {
            done.countDown();
        }
    }

    private static void stop(Brake brake, CountDownLatch done) {
        brake.pull(PanelFaults.aborted().fault());
        try {
            if (!done.await(STOP_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("The nest did not stop in time, so the module may still have power.");
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    /** A running server holds the pins and the cameras, and may be in the middle of a unit. */
    private static void requireServerStopped(DataFolder folder) {
        if (isClaimed(folder)) {
            throw Refusal.conflict(
                    "station-running",
                    "The station is running on {0} and holds the nests. Stop it first.",
                    "工站正在 {0} 上运行并占用工位。请先停止工站。",
                    folder.root());
        }
    }

    private static boolean isClaimed(DataFolder folder) {
        try (FileChannel lock = FileChannel.open(folder.run().resolve("lock"), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            return true;
        } catch (IOException neverClaimed) {
            return false;
        }
    }
}
