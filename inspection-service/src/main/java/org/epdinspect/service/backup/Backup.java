package org.epdinspect.service.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DatabaseSettings;
import org.epdinspect.service.storage.DurableFiles;

/**
 * Writes a backup while the server runs. The zip file is laid out as the data folder, whose {@code format} file gives
 * its version. The database is copied first: files are on disk before a record names them, so none can be missing.
 */
public final class Backup {
    static final String H2_FILE = "database/records.mv.db";
    static final String POSTGRES_DUMP = "database/postgresql.dump";

    private final DataFolder folder;
    private final ZipOutputStream zip;
    private int files;

    private Backup(DataFolder folder, ZipOutputStream zip) {
        this.folder = folder;
        this.zip = zip;
    }

    /** Gives the number of files. The backup exists under its name only once it is whole and on disk. */
    public static int write(DataFolder folder, Settings settings, Path out) {
        Path target = out.toAbsolutePath().normalize();
        requireUsable(folder, target);
        AtomicInteger files = new AtomicInteger();
        try {
            DurableFiles.stream(target, file -> files.set(fill(file, folder, settings)));
            return files.get();
        } catch (IOException e) {
            throw new BadInput("The backup {0} could not be written: {1}", "无法写入备份 {0}：{1}", target, e);
        }
    }

    private static void requireUsable(DataFolder folder, Path target) {
        if (!Files.exists(folder.formatFile())) {
            throw new BadInput(
                    "{0} is not a data folder. Name one with --data.", "{0} 不是数据目录。请用 --data 指定。", folder.root());
        }
        if (Files.exists(target)) {
            throw new BadInput("{0} exists already. Name a new file.", "{0} 已存在。请指定新的文件名。", target);
        }
        if (target.startsWith(folder.root())) {
            throw new BadInput(
                    "A backup inside the data folder would be lost with it. Name a file on another disk.",
                    "数据目录内的备份会随目录一同丢失。请指定其他磁盘上的文件。");
        }
    }

    private static int fill(OutputStream file, DataFolder folder, Settings settings) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file));
        Backup backup = new Backup(folder, zip);
        zip.setLevel(Deflater.BEST_SPEED);
        backup.addDatabase(settings);
        // Nearly all the rest is pictures, which are compressed already.
        zip.setLevel(Deflater.NO_COMPRESSION);
        backup.addTree(folder.root());
        zip.finish();
        zip.flush();
        return backup.files;
    }

    private void addDatabase(Settings settings) throws IOException {
        Optional<DatabaseSettings> postgres = DatabaseSettings.from(settings);
        DurableFiles.createFolders(folder.run());
        Path snapshot = folder.run().resolve("snapshot-" + UUID.randomUUID());
        try {
            if (postgres.isPresent()) {
                new PostgresTools(postgres.get()).dump(snapshot);
                addFile(POSTGRES_DUMP, snapshot);
            } else {
                snapshotH2(settings, snapshot);
                try (ZipInputStream in = new ZipInputStream(Files.newInputStream(snapshot))) {
                    if (in.getNextEntry() == null) {
                        throw new IOException("the database gave an empty copy");
                    }
                    add(H2_FILE, in);
                }
            }
        } finally {
            Files.deleteIfExists(snapshot);
        }
    }

    private void snapshotH2(Settings settings, Path snapshot) {
        try (Database database = Database.visit(folder, settings)) {
            database.read(session -> session.doReturningWork(connection -> {
                try (PreparedStatement statement = connection.prepareStatement("backup to ?")) {
                    statement.setString(1, snapshot.toString());
                    return statement.execute();
                }
            }));
        }
    }

    /** Follows links, since pictures may live on another disk. Retention may remove files meanwhile. */
    private void addTree(Path path) throws IOException {
        String name = String.valueOf(path.getFileName());
        if (path.equals(folder.run())
                || path.equals(folder.database())
                || name.startsWith(".draft")
                || name.equals(Restore.LOST_AND_FOUND)) {
            return;
        }
        try {
            if (Files.isDirectory(path)) {
                for (Path child : entriesOf(path)) {
                    addTree(child);
                }
            } else {
                addFile(folder.root().relativize(path).toString(), path);
            }
        } catch (NoSuchFileException e) {
            if (Files.isSymbolicLink(path)) {
                throw e;
            }
        }
    }

    static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private void addFile(String name, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            add(name, in);
        }
    }

    private void add(String name, InputStream content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        content.transferTo(zip);
        zip.closeEntry();
        files++;
    }
}
