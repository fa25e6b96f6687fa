package org.epdinspect.service.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    private Path home;

    private Path zip() {
        return home.resolve("备份/station.zip");
    }

    private void restore(Path file) {
        Restore.into(new DataFolder(home.resolve("restored")), file, null, Clock.systemUTC());
    }

    @Test
    void aBackupMadeUnderLoadHoldsEveryEarlierRecordWithItsPicturesAndTheFeedGoesOn() throws IOException {
        Inspection before;
        long readerIsAt;
        try (Records records = new Records(home.resolve("data"))) {
            Files.writeString(records.folder.settings(), "station: {name: line-9}");
            records.lots.open(NewLot.of("L", Captures.MODEL, 100_000), "test");
            before = records.record("L", "first", Captures.MINOR);
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> line = CompletableFuture.runAsync(() -> {
                for (int i = 0; !done.get(); i++) {
                    records.record("L", "SN" + i, Captures.PASS);
                    records.database.tidy();
                }
            });
            try {
                Backup.write(records.folder, Settings.NONE, zip());
            } finally {
                done.set(true);
                line.join();
            }
            records.record("L", "lost", Captures.PASS);
            readerIsAt = records.events.end();
        }

        restore(zip());

        try (Records records = new Records(home.resolve("restored"))) {
            records.recorder.recover();
            assertThat(records.folder.settings()).hasContent("station: {name: line-9}");
            assertThat(records.inspections.get(before.summary().id()).evidence())
                    .isEqualTo(before.evidence());
            List<Inspection> all = new ArrayList<>();
            records.inspections.forEach(Inspections.Filter.ALL, all::add);
            assertThat(all).hasSize(records.lots.get("L").counts().attempts());
            all.forEach(inspection -> assertThat(inspection.evidence().pictures())
                    .allMatch(picture -> records.pictures
                            .read(inspection.summary().id(), picture)
                            .isPresent()));

            Inspection later = records.record("L", "later", Captures.PASS);
            assertThat(records.events
                            .feed(EnumSet.of(EventType.INSPECTION_COMPLETED), new Paging(readerIsAt, 9))
                            .items())
                    .anyMatch(
                            event -> event.subject().equals(later.summary().id().toString()));
        }
    }

    @Test
    void anIncrementalBackupCopiesOnlyNewPicturesAndItsChainRestoresTheFolderAsItStood() throws IOException {
        Path full = home.resolve("full.zip");
        Path monday = home.resolve("monday.zip");
        Path tuesday = home.resolve("tuesday.zip");
        Path recordsOnly = home.resolve("records.zip");
        List<String> present;
        try (Records records = new Records(home.resolve("data"))) {
            records.lots.open(NewLot.of("L", Captures.MODEL, 9), "test");
            UUID thinned = records.record("L", "A", Captures.PASS).summary().id();
            records.record("L", "B", Captures.PASS);
            Backup.write(records.folder, Settings.NONE, full);
            records.clock.advance(Duration.ofDays(-3));
            UUID underAWrongClock =
                    records.record("L", "C", Captures.PASS).summary().id();
            Backup.write(records.folder, Settings.NONE, monday, full, false);
            assertThat(picturesIn(monday)).isNotEmpty().allMatch(name -> name.contains(underAWrongClock.toString()));

            records.pictures.delete(thinned);
            records.record("L", "D", Captures.PASS);
            Backup.write(records.folder, Settings.NONE, tuesday, monday, false);
            assertThat(picturesIn(tuesday)).hasSameSizeAs(picturesIn(monday));
            Backup.write(records.folder, Settings.NONE, recordsOnly, null, true);
            assertThat(picturesIn(recordsOnly)).isEmpty();
            present = filesUnder(records.folder.pictures());
        }

        restore(tuesday);
        assertThat(filesUnder(home.resolve("restored/pictures"))).isEqualTo(present);

        DataFolder second = new DataFolder(home.resolve("second"));
        Files.move(recordsOnly, full, StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> Restore.into(second, tuesday, null, Clock.systemUTC()))
                .hasMessageContainingAll("full.zip", "another backup", "--records-only");
        assertThat(Restore.into(second, tuesday, null, Clock.systemUTC(), true)).isZero();
        try (Records records = new Records(second.root())) {
            assertThat(records.lots.get("L").counts().attempts()).isEqualTo(4);
        }
    }

    @Test
    void morePicturesThanOneFileTakesGoIntoParts() throws IOException {
        try (Records records = new Records(home.resolve("data"))) {
            records.lots.open(NewLot.of("L", Captures.MODEL, 9), "test");
            List.of("A", "B", "C").forEach(serial -> records.record("L", serial, Captures.PASS));
            Backup.write(records.folder, Settings.NONE, zip(), null, 2);
        }
        assertThat(filesUnder(zip().getParent())).containsExactly("station.zip", "station.zip.part1");
        restore(zip());
        assertThat(filesUnder(home.resolve("restored/pictures")))
                .hasSize(3)
                .isEqualTo(filesUnder(home.resolve("data/pictures")));
    }

    @Test
    void aBackupOfTheFirstReleaseCanBeContinued() throws IOException {
        Path old = Files.copy(
                Product.ROOT.resolve("inspection-service/src/test/resources/released/format-1/backup.zip"),
                home.resolve("old.zip"));
        restore(old);
        Backup.write(new DataFolder(home.resolve("restored")), Settings.NONE, home.resolve("new.zip"), old, false);
        assertThat(picturesIn(home.resolve("new.zip"))).isEmpty();
        assertThat(Restore.into(
                        new DataFolder(home.resolve("second")),
                        home.resolve("new.zip"),
                        null,
                        Clock.systemUTC(),
                        false))
                .isPositive()
                .isEqualTo(picturesIn(old).size());
    }

    private static List<String> picturesIn(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith("pictures/"))
                    .toList();
        }
    }

    private static List<String> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void nothingIsOverwrittenAndADamagedBackupLeavesNothingBehind() throws IOException {
        DataFolder folder = new DataFolder(home.resolve("data"));
        assertThatThrownBy(() -> Backup.write(folder, Settings.NONE, zip()))
                .hasMessageContaining("is not a data folder");
        new Records(folder.root()).close();
        Files.writeString(folder.settings(), "# marker in a stored entry");
        Backup.write(folder, Settings.NONE, zip());
        assertThatThrownBy(() -> Backup.write(folder, Settings.NONE, zip())).hasMessageContaining("exists already");
        assertThatThrownBy(
                        () -> Backup.write(folder, Settings.NONE, folder.root().resolve("b.zip")))
                .hasMessageContaining("another disk");
        assertThatThrownBy(() -> Restore.into(folder, zip(), null, Clock.systemUTC()))
                .hasMessageContaining("is not empty");

        byte[] whole = Files.readAllBytes(zip());
        byte[] flipped = whole.clone();
        flipped[new String(whole, ISO_8859_1).indexOf("marker in a stored entry")] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2))) {
            Path file = Files.write(home.resolve("damaged.zip"), damaged);
            assertThatThrownBy(() -> restore(file)).hasMessageContaining("is damaged");
            assertThat(home.resolve("restored")).isEmptyDirectory();
        }
    }

    @Test
    void aBackupOfANewerReleaseOrWithAnEntryOutsideItsFolderIsRefused() throws IOException {
        Path newer = zipOf(Map.of("format", "99"));
        assertThatThrownBy(() -> restore(newer)).hasMessageContaining("newer release");
        Path straying = zipOf(Map.of("format", "1", "../../stray", "x"));
        assertThatThrownBy(() -> restore(straying)).hasMessageContaining("outside the data folder");
        assertThat(home.resolve("stray")).doesNotExist();
    }

    private Path zipOf(Map<String, String> files) throws IOException {
        Path file = Files.createTempFile(home, "made", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
