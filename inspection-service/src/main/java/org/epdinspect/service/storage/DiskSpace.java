package org.epdinspect.service.storage;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Settings;
import org.jboss.logging.Logger;

/** Stops new work before the disk fills, and holds back enough space to record it if it fills all the same. */
@Singleton
public final class DiskSpace {
    private static final Logger LOG = Logger.getLogger(DiskSpace.class);
    private static final long MB = 1024 * 1024;
    private static final int RESERVE_BYTES = 4 * 1024 * 1024;

    private final DataFolder folder;
    private final long minFreeMb;
    private final Path reserve;

    public DiskSpace(DataFolder folder, Settings settings) {
        this.folder = folder;
        this.minFreeMb = StorageSettings.from(settings).minFreeMb();
        this.reserve = folder.run().resolve("reserve");
    }

    /** Refuses when the disk is nearly full. */
    public synchronized void requireRoom() {
        long freeMb = folder.freeBytes() / MB;
        if (freeMb < minFreeMb || !holdReserve()) {
            throw new Refusal(
                    Refusal.Kind.NO_SPACE,
                    "disk-nearly-full",
                    Text.of(
                            "The data folder's disk has {0} MB free and {1} MB are required. Free some space, then start again.",
                            "数据目录所在磁盘剩余 {0} MB，至少需要 {1} MB。请释放空间后重新开始。", freeMb, minFreeMb));
        }
    }

    /** Whether a write that has just failed may have failed for want of space. */
    public boolean isFull() {
        return folder.freeBytes() < MB;
    }

    /** Gives the held-back space to the database. */
    public synchronized void releaseReserve() {
        try {
            Files.deleteIfExists(reserve);
        } catch (IOException e) {
            LOG.warnf("Could not release %s: %s", reserve, e);
        }
    }

    private boolean holdReserve() {
        if (Files.exists(reserve)) {
            return true;
        }
        // Zeros would take no space on a compressing file system.
        byte[] filler = new byte[RESERVE_BYTES];
        new Random().nextBytes(filler);
        try {
            DurableFiles.write(reserve, filler);
            return true;
        } catch (IOException e) {
            LOG.warnf("Could not write %s: %s", reserve, e);
            return false;
        }
    }
}
