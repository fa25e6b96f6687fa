package org.epdinspect.service.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.epdinspect.rules.Internal;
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
        into(folder, backup, given, clock, false);
    }

    /**
     * Gives the number of pictures. Those that earlier backups hold are taken from their files, which must lie beside
     * this one.
     *
     * @param recordsOnly to leave all pictures out, and so need no earlier backup
     */
    @Internal
    public static long into(
            DataFolder folder, Path backup, @Nullable Settings given, Clock clock, boolean recordsOnly) {
        DataFolder staged = new DataFolder(folder.root().resolve(".restoring"));
        try {
            requireEmpty(folder, staged);
            try (Catalogue catalogue = new Catalogue(backup)) {
                unpackRecords(catalogue.zip(), staged);
                staged.checkFormat();
                long pictures = recordsOnly ? 0 : unpackPictures(catalogue, backup, staged);
                Settings settings = given != null
                        ? given
                        : Files.exists(staged.settings()) ? Settings.read(staged.settings()) : Settings.NONE;
                restoreDatabase(staged, settings, backup, clock);
                for (Path entry : Backup.entriesOf(staged.root())) {
                    Files.move(entry, folder.root().resolve(String.valueOf(entry.getFileName())));
                }
                DurableFiles.sync(folder.root());
                return pictures;
            } finally {
                DurableFiles.deleteTree(staged.root());
            }
        } catch (ZipException e) {
            throw new BadInput(
                    "{0} is damaged, cut short or not a backup: {1}",
                    "{0} 已损坏、不完整或不是备份文件：{1}", backup, String.valueOf(e.getMessage()));
        } catch (IOException | UncheckedIOException e) {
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

    private static void unpackRecords(ZipFile zip, DataFolder staged) throws IOException {
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            String name = entries.nextElement().getName();
            if (!name.endsWith("/")
                    && !Catalogue.isPicture(name)
                    && !name.equals(Catalogue.CHAIN)
                    && !name.equals(Catalogue.PICTURES)) {
                extract(zip, name, staged);
            }
        }
    }

    /** Pictures are listed by their day, so one earlier backup is open at a time. */
    private static long unpackPictures(Catalogue catalogue, Path backup, DataFolder staged) throws IOException {
        long count = 0;
        int open = -1;
        ZipFile earlier = null;
        try {
            for (Iterator<Catalogue.Picture> pictures = catalogue.pictures(); pictures.hasNext(); count++) {
                Catalogue.Picture picture = pictures.next();
                if (picture.holder() >= catalogue.chain().size() - 1) {
                    extract(catalogue.zip(), picture.name(), staged);
                    continue;
                }
                if (earlier == null || picture.holder() != open) {
                    close(earlier);
                    open = picture.holder();
                    earlier = openBeside(backup, catalogue.chain().get(open));
                }
                extract(earlier, picture.name(), staged);
            }
        } finally {
            close(earlier);
        }
        return count;
    }

    private static ZipFile openBeside(Path backup, Catalogue.Link link) throws IOException {
        Path file = backup.resolveSibling(link.file());
        try {
            ZipFile zip = new ZipFile(file.toFile());
            if (Catalogue.fingerprint(zip).equals(link.fingerprint())) {
                return zip;
            }
            zip.close();
            throw new ZipException("it is another backup");
        } catch (IOException e) {
            throw new BadInput(
                    "{0} needs pictures from the earlier backup {1}, which cannot be used ({2}). Put the right file there, or restore without pictures by adding --records-only.",
                    "{0} 需要较早的备份 {1} 中的图片，但该文件无法使用（{2}）。请将正确的文件放到该位置，或加上 --records-only 只恢复记录。", backup, file, e);
        }
    }

    private static void close(@Nullable ZipFile zip) throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    /** An entry's content, which fails at its end if the checksum is wrong. ZipFile does not check that itself. */
    static InputStream checked(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(zip.getName() + " lacks " + name);
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(name + " in " + zip.getName() + " has a wrong checksum");
                }
                return count;
            }
        };
    }

    private static void extract(ZipFile zip, String name, DataFolder staged) throws IOException {
        Path file = staged.root().resolve(name).normalize();
        if (!file.startsWith(staged.root())) {
            throw new ZipException(name + " lies outside the data folder");
        }
        DurableFiles.createFolders(DurableFiles.parentOf(file));
        try (InputStream in = checked(zip, name)) {
            Files.copy(in, file);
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
