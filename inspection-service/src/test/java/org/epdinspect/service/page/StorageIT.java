package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageIT {
    @Test
    void aFillingDiskIsShownOnEveryPageAndAnOldPassShowsItsSmallCopy(@TempDir Path home) throws IOException {
        Photo original = new Photo(Files.readAllBytes(Product.ROOT.resolve("docs/images/station.png")));
        UUID id;
        try (Records records = new Records(home.resolve("data"))) {
            records.clock.advance(
                    Duration.between(records.clock.instant(), Instant.now()).minusDays(40));
            records.lots.open(NewLot.of("L", Captures.MODEL, 5), "test");
            Capture pass = new Capture(
                    Captures.CLEAN,
                    Captures.PASS.judgement(),
                    null,
                    Map.of(TestPattern.WHITE, original),
                    Map.of(),
                    null,
                    Map.of(),
                    Map.of());
            id = records.record("L", "old", pass).summary().id();
            // A day ago, a fifth more was free.
            Files.writeString(
                    records.folder.run().resolve("free-space.json"),
                    Json.write(List.of(Map.of(
                            "at",
                            Instant.now().minus(Duration.ofDays(1)),
                            "freeBytes",
                            records.folder.freeBytes() / 5 * 6))));
        }
        try (RunningServer server =
                        new RunningServer(home, "storage: {keepPassPicturesDays: 30, keepSmallPassPictures: true}");
                Browser browser = Browser.signedIn(server, Role.QA)) {
            Api qa = server.as(Role.QA);
            Await.until(
                    "the pass is thinned",
                    () -> qa.get("inspections/" + id).json().get("pictures").isEmpty());
            Api.Reply copy = qa.get("inspections/" + id + "/pictures/white").expect(200);
            assertThat(copy.header("Content-Type")).isEqualTo("image/jpeg");
            assertThat(copy.bytes()).hasSizeLessThan(original.bytes().length);

            browser.open("/units/" + id).sees(".viewer", "compressed copies").screenshot("small-copy");
            browser.sees(".bar .badge", "d left").submit(".bar .badge");
            browser.sees("#forecast", "will be full in")
                    .sees("#kept", "For 30 days; after that, 0 %")
                    .screenshot("storage");
        }
    }
}
