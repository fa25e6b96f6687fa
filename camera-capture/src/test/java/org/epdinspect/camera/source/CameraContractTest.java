package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.epdinspect.camera.simulation.Pictures;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What every camera promises. */
@Timeout(60)
class CameraContractTest {
    abstract static class Contract {
        final Bench bench = new Bench();

        @TempDir
        Path folder;

        Camera camera;

        abstract Camera open() throws IOException;

        void show(TestPattern pattern) throws IOException {
            bench.show(pattern);
        }

        @BeforeEach
        void start() throws IOException {
            camera = open();
            show(TestPattern.WHITE);
        }

        @AfterEach
        void stop() {
            camera.close();
        }

        @Test
        void eachPictureShowsWhatIsThereNow() throws IOException {
            for (int cycle = 0; cycle < 2; cycle++) {
                assertThat(photograph(TestPattern.BLACK)).isLessThan(60);
                assertThat(photograph(TestPattern.WHITE)).isGreaterThan(185);
            }
        }

        @Test
        void theLiveViewNeedsNoPatternAndMayRunOnAnotherThread() {
            assertThat(Pictures.of(CompletableFuture.supplyAsync(camera::capture)
                                    .join())
                            .middle())
                    .isGreaterThan(185);
        }

        @Test
        void aClosedCameraRefusesAndMayBeClosedAgain() {
            camera.close();
            camera.expect(TestPattern.WHITE);
            Bench.assertFault(camera, "camera-closed");
        }

        double photograph(TestPattern pattern) throws IOException {
            camera.expect(pattern);
            show(pattern);
            return Pictures.of(camera.capture(pattern)).middle();
        }
    }

    abstract static class Fallible extends Contract {
        abstract void disconnect() throws IOException;

        abstract void reconnect() throws IOException;

        @Test
        void aFaultNamesCauseAndCureInBothLanguagesAndTheNextCaptureWorks() throws IOException {
            photograph(TestPattern.BLACK);
            disconnect();
            assertThatExceptionOfType(StationFault.class)
                    .isThrownBy(() -> camera.capture(TestPattern.WHITE))
                    .extracting(StationFault::fault)
                    .satisfies(fault -> assertThat(List.of(fault.cause(), fault.cure()))
                            .allSatisfy(text -> assertThat(text.zh()).containsPattern("\\p{IsHan}"))
                            .allSatisfy(text -> assertThat(text.en()).endsWith(".")));
            reconnect();
            assertThat(photograph(TestPattern.WHITE)).isGreaterThan(185);
        }
    }

    @Nested
    class Simulated extends Contract {
        @Override
        Camera open() {
            return bench.view;
        }
    }

    @Nested
    class Folder extends Fallible {
        @Override
        Camera open() throws IOException {
            bench.show(TestPattern.BLACK);
            Files.write(folder.resolve("black.jpg"), bench.view.capture().bytes());
            reconnect();
            return new FolderCamera(new FolderSettings(folder, true));
        }

        @Override
        void disconnect() throws IOException {
            Files.delete(folder.resolve("white.jpg"));
        }

        @Override
        void reconnect() throws IOException {
            bench.show(TestPattern.WHITE);
            Files.write(folder.resolve("white.jpg"), bench.view.capture().bytes());
        }
    }

    @Nested
    class Video extends Fallible {
        @Override
        Camera open() {
            return new VideoCamera(bench.device, bench.settings());
        }

        @Override
        void disconnect() {
            bench.device.unplug();
        }

        @Override
        void reconnect() {
            bench.device.replug();
        }
    }

    @Nested
    class RegionOfVideo extends Video {
        @Override
        Camera open() {
            return new SharedCamera(super.open()).region(new Crop(140, 60, 200, 150));
        }
    }

    @Nested
    @DisabledOnOs(OS.WINDOWS)
    class Command extends Fallible {
        @Override
        Camera open() {
            return new CommandCamera(
                    CommandSettings.of(List.of("cp", folder.resolve("view").toString(), "{output}.jpg")));
        }

        @Override
        void show(TestPattern pattern) throws IOException {
            super.show(pattern);
            reconnect();
        }

        @Override
        void disconnect() throws IOException {
            Files.delete(folder.resolve("view"));
        }

        @Override
        void reconnect() throws IOException {
            Files.write(folder.resolve("view"), bench.view.capture().bytes());
        }
    }

    @Nested
    @DisabledOnOs(OS.WINDOWS)
    class RegionOfCommand extends Command {
        @Override
        Camera open() {
            return new SharedCamera(super.open()).region(new Crop(140, 60, 200, 150));
        }
    }
}
