package org.epdinspect.service.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.epdinspect.service.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A backup's list of pictures, each with the backup that holds it: this one, or an earlier one of its chain. A year has
 * millions, so the list is in the order in which a backup walks the folder, and is only ever read from start to end.
 * Since it goes by names, a wrong clock cannot make a backup miss a picture.
 */
final class Catalogue implements AutoCloseable {
    static final String CHAIN = "backup/chain.json";
    static final String PICTURES = "backup/pictures.txt";

    /** A backup by its file's name, and by what tells it from another of that name. */
    record Link(String file, String fingerprint) {}

    /** @param earlier the backups that this one continues, the oldest first */
    record Chain(List<Link> earlier) {}

    /** @param holder a place in the chain */
    record Picture(int holder, String name) {
        static Picture parse(String line) {
            int space = line.indexOf(' ');
            return new Picture(Integer.parseInt(line, 0, space, 10), line.substring(space + 1));
        }

        String line() {
            return holder + " " + name + "\n";
        }
    }

    private final ZipFile zip;
    private final List<Link> chain = new ArrayList<>();
    private final Iterator<Picture> pictures;
    private @Nullable Picture passed;

    Catalogue(Path backup) throws IOException {
        this.zip = new ZipFile(backup.toFile());
        try {
            if (zip.getEntry("format") == null) {
                throw new ZipException("it has no format file");
            }
            if (zip.getEntry(CHAIN) != null) {
                chain.addAll(Json.MAPPER
                        .readValue(Restore.checked(zip, CHAIN).readAllBytes(), Chain.class)
                        .earlier());
            }
            chain.add(new Link(String.valueOf(backup.getFileName()), fingerprint(zip)));
            this.pictures = listed().iterator();
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    static boolean isPicture(String name) {
        return name.startsWith("pictures/") && name.lines().count() == 1;
    }

    /** The database's copy differs in every backup that has anything new. */
    static String fingerprint(ZipFile zip) {
        ZipEntry database = zip.getEntry(zip.getEntry(Backup.H2_FILE) == null ? Backup.POSTGRES_DUMP : Backup.H2_FILE);
        return database == null ? "" : Long.toHexString(database.getCrc()) + "-" + database.getSize();
    }

    ZipFile zip() {
        return zip;
    }

    /** This backup is the last. */
    List<Link> chain() {
        return chain;
    }

    Iterator<Picture> pictures() {
        return pictures;
    }

    /** Ask for names in the order of the walk. */
    @Nullable
    Picture find(String name) {
        while ((passed == null || compare(passed.name(), name) < 0) && pictures.hasNext()) {
            passed = pictures.next();
        }
        return passed != null && passed.name().equals(name) ? passed : null;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A backup of release 1.0 has no list, and holds all its pictures itself. */
    private Stream<Picture> listed() throws IOException {
        if (zip.getEntry(PICTURES) == null) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory() && isPicture(entry.getName()))
                    .map(entry -> new Picture(0, entry.getName()));
        }
        Restore.checked(zip, PICTURES).transferTo(OutputStream.nullOutputStream());
        return new BufferedReader(new InputStreamReader(Restore.checked(zip, PICTURES), UTF_8))
                .lines()
                .map(Picture::parse);
    }

    private static int compare(String one, String other) {
        return Arrays.compare(one.split("/", -1), other.split("/", -1));
    }
}
