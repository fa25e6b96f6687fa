package org.epdinspect.service.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.Enumeration;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DatabaseSettings;
import org.epdinspect.service.storage.DurableFiles;
import org.jspecify.annotations.Nullable;

/** Makes a data folder from a backup. It overwrites nothing, and leaves nothing behind if the backup is unusable. */
public final class Restore {
    /** An empty disk holds this. */
    static final String LOST_AND_FOUND = "lost+found";

    private Restore() {}

    /** {@code given} are the settings to use in place of those in the backup. */
    public static void into(DataFolder folder, Path backup, @Nullable Settings given, Clock clock) {
        DataFolder staged = new DataFolder(folder.root().resolve(".restoring"));
        try {
            requireEmpty(folder, staged);
            try {
                unpack(backup, staged);
                staged.checkFormat();
                Settings settings = given != null
                        ? given
                        : Files.exists(staged.settings()) ? Settings.read(staged.settings()) : Settings.NONE;
                restoreDatabase(staged, settings, backup, clock);
                for (Path entry : Backup.entriesOf(staged.root())) {
                    Files.move(entry, folder.root().resolve(String.valueOf(entry.getFileName())));
                }
                DurableFiles.sync(folder.root());
            } finally {
                DurableFiles.deleteTree(staged.root());
            }
        } catch (ZipException e) {
            throw new BadInput(
                    "{0} is damaged, cut short or not a backup: {1}",
                    "{0} 已损坏、不完整或不是备份文件：{1}", backup, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new BadInput("{0} could not be restored: {1}", "无法恢复 {0}：{1}", backup, e);
        }
    }

    private static void requireEmpty(DataFolder folder, DataFolder staged) throws IOException {
        DurableFiles.deleteTree(staged.root());
        if (Files.exists(folder.root())
                && Backup.entriesOf(folder.root()).stream().anyMatch(entry -> !entry.endsWith(LOST_AND_FOUND))) {
            throw new BadInput(
                    "{0} is not empty. Move it aside, or restore into a new folder.",
                    "{0} 不是空目录。请先将其移走，或恢复到新目录。", folder.root());
        }
    }

    private static void unpack(Path backup, DataFolder staged) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            if (zip.getEntry("format") == null) {
                throw new ZipException("it has no format file");
            }
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                Path file = staged.root().resolve(entry.getName()).normalize();
                if (!file.startsWith(staged.root())) {
                    throw new ZipException(entry.getName() + " lies outside the data folder");
                }
                if (!entry.isDirectory()) {
                    extract(zip, entry, file);
                }
            }
        }
    }

    /** ZipFile does not check the sums itself. */
    private static void extract(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        DurableFiles.createFolders(DurableFiles.parentOf(file));
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
            Files.copy(in, file);
        }
        if (sum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " has a wrong checksum");
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        DurableFiles.sync(file);
        DurableFiles.sync(DurableFiles.parentOf(file));
    }

    private static void restoreDatabase(DataFolder staged, Settings settings, Path backup, Clock clock)
            throws IOException {
        Optional<DatabaseSettings> postgres = DatabaseSettings.from(settings);
        Path copy = staged.root().resolve(postgres.isPresent() ? Backup.POSTGRES_DUMP : Backup.H2_FILE);
        if (!Files.exists(copy)) {
            throw new BadInput(
                    "The settings ask for {0}, and {1} holds no such database. Name the right settings with --config.",
                    "设置要求使用 {0}，但 {1} 中没有这种数据库。请用 --config 指定正确的设置。",
                    postgres.isPresent() ? "PostgreSQL" : "H2",
                    backup);
        }
        if (postgres.isPresent()) {
            new PostgresTools(postgres.get()).restore(copy);
            Files.delete(copy);
        }
        try (Database database = Database.open(staged, settings)) {
            new Events(database, clock).skipAhead();
            new AuditTrail(database, clock)
                    .add(Signature.SYSTEM, "data.restored", String.valueOf(backup.getFileName()), "");
        }
    }
}
