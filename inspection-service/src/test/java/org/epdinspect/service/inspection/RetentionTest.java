package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.StorageSettings;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetentionTest {
    @Test
    void onlyOldUndisputedPassesThatHaveBeenForwardedLoseTheirPictures(@TempDir Path data) throws IOException {
        try (Records records = new Records(data, "storage: {keepPassPicturesDays: 30}")) {
            records.lots.open(NewLot.of("L", Captures.MODEL, 50), "test");
            UUID old = records.record("L", "old", Captures.PASS).summary().id();
            UUID unsent = records.record("L", "unsent", Captures.PASS).summary().id();
            records.record("L", "failed", Captures.MINOR);
            records.record("L", "retested", Captures.MINOR);
            records.record("L", "retested", Captures.PASS);
            records.reviews.decide(
                    records.record("L", "waived", Captures.REVIEW).summary().id(), Verdict.PASS, null, Records.QA);
            records.reviews.decide(
                    records.record("L", "overruled", Captures.PASS).summary().id(), Verdict.FAIL, null, Records.QA);
            records.clock.advance(Duration.ofDays(2));
            records.record("L", "recent", Captures.PASS);
            records.clock.advance(Duration.ofDays(29));

            new Retention(Settings.NONE, records.database, records.pictures, records.audit, records.clock)
                    .thin(ids -> Set.of());
            assertThat(records.pictures.folderOf(old)).exists();
            new Retention(records.settings, records.database, records.pictures, records.audit, records.clock)
                    .thin(ids -> Set.of(unsent.toString()));

            assertThat(records.lots.get("L").counts().attempts()).isEqualTo(8);
            assertThat(records.inspections.get(old).evidence().measurements()).isEqualTo(Captures.CLEAN);
            records.inspections.forEach(Inspections.Filter.ALL, inspection -> {
                Summary summary = inspection.summary();
                assertThat(Files.exists(records.pictures.folderOf(summary.id())))
                        .as(summary.serial())
                        .isEqualTo(summary.picturesKept())
                        .isEqualTo(!summary.id().equals(old));
            });
        }
    }

    @Test
    void aShareOfOldPassesKeepsItsPicturesAndTheRestKeepSmallCopies(@TempDir Path data) throws IOException {
        BufferedImage grain = new BufferedImage(96, 64, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) grain.getRaster().getDataBuffer()).getData());
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(grain, "png", png);
        Capture pass = new Capture(
                Captures.CLEAN,
                Captures.PASS.judgement(),
                null,
                Map.of(TestPattern.WHITE, new Photo(png.toByteArray())),
                Map.of(),
                null,
                Map.of(),
                Map.of());
        try (Records records = new Records(
                data, "storage: {keepPassPicturesDays: 1, keepPassPicturesPercent: 50, keepSmallPassPictures: true}")) {
            records.lots.open(NewLot.of("L", Captures.MODEL, 50), "test");
            List<UUID> ids = IntStream.range(0, 30)
                    .mapToObj(i -> records.record("L", "S" + i, pass).summary().id())
                    .toList();
            UUID undecodable =
                    records.record("L", "odd", Captures.PASS).summary().id();
            records.clock.advance(Duration.ofDays(2));

            new Retention(records.settings, records.database, records.pictures, records.audit, records.clock)
                    .thin(all -> Set.of());

            assertThat(records.pictures.folderOf(undecodable)).exists();
            for (UUID id : ids) {
                Evidence.Picture picture =
                        records.inspections.get(id).evidence().pictures().get(0);
                boolean kept = Retention.isInKeptShare(id, 50);
                assertThat(records.pictures.read(id, picture).isPresent()).isEqualTo(kept);
                assertThat(records.pictures.hasSmallCopies(id)).isEqualTo(!kept);
                if (!kept) {
                    byte[] small = records.pictures
                            .readSmallCopy(id, picture)
                            .orElseThrow()
                            .bytes();
                    assertThat(small).hasSizeLessThan(png.size() / 4);
                    assertThat(ImageIO.read(new ByteArrayInputStream(small)).getWidth())
                            .isEqualTo(96);
                }
            }
        }
    }

    @Test
    void theShareIsTheOneAskedForAndNoneIsTakenWithoutTheDays() {
        Random random = new Random(1);
        assertThat(Stream.generate(() -> new UUID(0, random.nextLong()))
                        .limit(100_000)
                        .filter(id -> Retention.isInKeptShare(id, 2.5))
                        .count())
                .isBetween(2350L, 2650L);
        assertThatThrownBy(() -> StorageSettings.from(Settings.parse("s", "storage: {keepPassPicturesPercent: 5}")))
                .hasMessageContaining("Set keepPassPicturesDays too");
    }
}
