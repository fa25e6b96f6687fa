package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.camera.source.Bench.assertFault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Glass;
import org.epdinspect.camera.simulation.Pictures;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.simulation.SimulatedVideoDevice;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class SharedCameraTest {
    private static final Crop LEFT = new Crop(21, 33, 140, 200);
    private static final Crop RIGHT = new Crop(280, 33, 140, 200);

    private final Bench bench = new Bench();

    @Test
    void aRegionHasExactlyThePixelsOfTheWholePicture() {
        Pictures whole = Pictures.of(new Bench().view.capture());
        Pictures part = Pictures.of(new SharedCamera(bench.view).region(LEFT).capture());
        assertThat(part.width()).isEqualTo(140);
        assertThat(IntStream.range(0, 140 * 200 * 3))
                .allMatch(i -> part.value(i / 3 % 140, i / 3 / 140, i % 3)
                        == whole.value(21 + i / 3 % 140, 33 + i / 3 / 140, i % 3));
    }

    @Test
    void aNestNeedNotWaitForItsNeighbourToStopFlashing() {
        AtomicInteger frames = new AtomicInteger();
        SimulatedCamera view = new SimulatedCamera(Pictures.tinyRig(), () -> {
            Ink flash = frames.incrementAndGet() % 2 == 0 ? Ink.BLACK : Ink.WHITE;
            Frame frame = new Frame(122, 250, (column, row) -> row > 150 ? flash : Ink.WHITE);
            return new Glass(frame, frame);
        });
        view.seat(Pictures.BATCH.reference(), 1);
        VideoSettings settings = bench.settings().withTimeout(Duration.ofSeconds(2));
        SharedCamera shared = new SharedCamera(new VideoCamera(new SimulatedVideoDevice(view), settings));
        try (Camera still = shared.region(LEFT);
                Camera flashing = shared.region(RIGHT)) {
            assertThat(Pictures.of(still.capture()).width()).isEqualTo(140);
            assertFault(flashing, "camera-unsettled");
        }
    }

    @Test
    void nestsThatCaptureAtOnceEachGetAPictureOfTheirOwn() {
        SharedCamera shared = new SharedCamera(new VideoCamera(bench.device, bench.settings()));
        List<Camera> nests =
                IntStream.range(0, 4).mapToObj(i -> shared.region(LEFT)).toList();
        List<CompletableFuture<Photo>> photos = nests.stream()
                .map(nest -> CompletableFuture.supplyAsync(nest::capture, task -> new Thread(task).start()))
                .toList();
        assertThat(photos.stream().map(photo -> Arrays.hashCode(photo.join().bytes())))
                .doesNotHaveDuplicates();
        nests.forEach(Camera::close);
    }

    @Test
    void theCameraClosesWithItsLastRegion() {
        SharedCamera shared = new SharedCamera(new VideoCamera(bench.device, bench.settings()));
        Camera left = shared.region(LEFT);
        Camera right = shared.region(RIGHT);
        left.close();
        left.close();
        right.capture();
        assertThat(bench.device.openStreams()).isEqualTo(1);
        right.close();
        assertThat(bench.device.openStreams()).isZero();
    }

    @Test
    void croppingDoesNotHideThatAPictureWasCutShort(@TempDir Path folder) throws IOException {
        byte[] whole = bench.view.capture().bytes();
        Files.write(folder.resolve("white.jpg"), Arrays.copyOf(whole, whole.length / 2));
        Camera saved = new FolderCamera(new FolderSettings(folder, true));
        assertFault(new SharedCamera(saved).region(LEFT), "truncated-picture");
    }

    @Test
    void aRegionOutsideThePictureIsAFault() {
        assertFault(new SharedCamera(bench.view).region(new Crop(400, 0, 100, 100)), "camera-region-outside")
                .withMessageContaining("480×270");
    }
}
