package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.settings.Settings;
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
}
