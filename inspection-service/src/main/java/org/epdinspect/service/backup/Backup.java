package org.epdinspect.service.backup;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DatabaseSettings;
import org.epdinspect.service.storage.DurableFiles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a backup while the server runs. The zip file is laid out as the data folder, whose {@code format} file gives
 * its version. The database is copied first: files are on disk before a record names them, so none can be missing.
 */
public final class Backup {
    static final String H2_FILE = "database/records.mv.db";
    static final String POSTGRES_DUMP = "database/postgresql.dump";

    /** A zip file's index is held in memory until the file ends, beside that of the backup before it. */
    private static final int PICTURES_PER_FILE = 400_000;

    private final DataFolder folder;
    private final ZipOutputStream zip;
    private final @Nullable Catalogue earlier;
    private final Writer pictureList;
    private int files;
    private int room;
    private boolean leftSomeOut;

    private Backup(DataFolder folder, ZipOutputStream zip, @Nullable Catalogue earlier, int room, Writer pictureList) {
        this.folder = folder;
        this.zip = zip;
        this.earlier = earlier;
        this.room = room;
        this.pictureList = pictureList;
    }

    /** Gives the number of files. The backup exists under its name only once it is whole and on disk. */
    public static int write(DataFolder folder, Settings settings, Path out) {
        return write(folder, settings, out, null, false);
    }

    /**
     * The same, with fewer pictures. The records are always whole.
     *
     * @param since an earlier backup, whose pictures are listed and not copied again
     * @param recordsOnly to copy no picture at all
     */
    @Internal
    public static int write(DataFolder folder, Settings settings, Path out, @Nullable Path since, boolean recordsOnly) {
        return write(folder, settings, out, since, recordsOnly ? 0 : PICTURES_PER_FILE);
    }

    /** Pictures beyond one file's room go into a chain of parts, of which the last gets the name that was asked for. */
    static int write(DataFolder folder, Settings settings, Path out, @Nullable Path since, int room) {
        Path target = out.toAbsolutePath().normalize();
        requireUsable(folder, target);
        try {
            int files = 0;
            Path before = since;
            for (int number = 1; ; number++) {
                Path part = target.resolveSibling(target.getFileName() + ".part" + number);
                if (Files.exists(part)) {
                    continue;
                }
                List<Backup> written = new ArrayList<>();
                try (Catalogue earlier = before == null ? null : catalogueOf(before)) {
                    DurableFiles.stream(part, file -> written.add(fill(file, folder, settings, earlier, room)));
                }
                files += written.get(0).files;
                if (room == 0 || !written.get(0).leftSomeOut) {
                    Files.move(part, target);
                    DurableFiles.sync(DurableFiles.parentOf(target));
                    return files;
                }
                before = part;
            }
        } catch (IOException | UncheckedIOException e) {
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

    private static Catalogue catalogueOf(Path since) {
        try {
            return new Catalogue(since);
        } catch (IOException e) {
            throw new BadInput("{0} is missing, damaged or not a backup: {1}", "{0} 不存在、已损坏或不是备份文件：{1}", since, e);
        }
    }

    private static Backup fill(
            OutputStream file, DataFolder folder, Settings settings, @Nullable Catalogue earlier, int room)
            throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file));
        DurableFiles.createFolders(folder.run());
        Path list = Files.createTempFile(folder.run(), "pictures", null);
        try (Writer pictureList = Files.newBufferedWriter(list)) {
            Backup backup = new Backup(folder, zip, earlier, room, pictureList);
            zip.setLevel(Deflater.BEST_SPEED);
            backup.addDatabase(settings);
            // Nearly all the rest is pictures, which are compressed already.
            zip.setLevel(Deflater.NO_COMPRESSION);
            backup.addTree(folder.root());
            pictureList.flush();
            zip.setLevel(Deflater.BEST_SPEED);
            backup.addFile(Catalogue.PICTURES, list);
            Catalogue.Chain chain = new Catalogue.Chain(earlier == null ? List.of() : earlier.chain());
            backup.add(Catalogue.CHAIN, new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(chain)));
            zip.finish();
            zip.flush();
            return backup;
        } finally {
            Files.delete(list);
        }
    }

    private void addDatabase(Settings settings) throws IOException {
        Optional<DatabaseSettings> postgres = DatabaseSettings.from(settings);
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
                || (path.equals(folder.pictures()) && room == 0 && earlier == null)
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
                addUnlessHeld(folder.root().relativize(path).toString(), path);
            }
        } catch (NoSuchFileException e) {
            if (Files.isSymbolicLink(path)) {
                throw e;
            }
        }
    }

    private void addUnlessHeld(String name, Path file) throws IOException {
        if (!Catalogue.isPicture(name)) {
            addFile(name, file);
            return;
        }
        Catalogue.Picture held = earlier == null ? null : earlier.find(name);
        if (held != null) {
            pictureList.write(held.line());
        } else if (room == 0) {
            leftSomeOut = true;
        } else {
            addFile(name, file);
            room--;
            pictureList.write(
                    new Catalogue.Picture(earlier == null ? 0 : earlier.chain().size(), name).line());
        }
    }

    static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted(Comparator.comparing(Path::toString)).toList();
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
