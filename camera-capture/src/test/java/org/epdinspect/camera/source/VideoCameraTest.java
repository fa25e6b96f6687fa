package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.epdinspect.camera.source.Bench.assertFault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.simulation.Pictures;
import org.epdinspect.camera.simulation.SimulatedVideoDevice;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opencv.core.Mat;

@Timeout(60)
class VideoCameraTest {
    private final Bench bench = new Bench();
    private final SimulatedVideoDevice device = bench.device;
    private Camera camera = new VideoCamera(device, bench.settings());

    @AfterEach
    void close() {
        camera.close();
    }

    @Test
    void theSimulatedDeviceLagsByThreeFrames() {
        try (Mats mats = new Mats();
                VideoDevice.Stream stream = device.open(0, 0)) {
            Mat frame = mats.create();
            stream.grab();
            bench.show(TestPattern.BLACK);
            for (int i = 0; i < 4; i++) {
                assertThat(stream.grab() && stream.retrieve(frame)).isTrue();
                assertThat(frame.get(135, 220)[1] > 100).isEqualTo(i < 3);
            }
        }
    }

    @Test
    void settingsLostInAReplugAreSetAgainWithoutAFault() {
        assertWellExposed();
        device.replug();
        assertWellExposed();
        assertThat(device.openStreams()).isEqualTo(1);
    }

    @Test
    void settingsLostWhileConnectedAreSetAgain() {
        assertWellExposed();
        device.forgetSettings();
        assertWellExposed();
    }

    @ParameterizedTest
    @EnumSource(to = "FOCUS")
    void aControlThatIsIgnoredIsAFault(Control control) {
        device.ignore(control);
        assertFault(camera, "camera-setting-ignored")
                .withMessageContaining("set to " + control.label().en());
    }

    @ParameterizedTest
    @EnumSource(from = "SHARPNESS")
    void aProcessingControlIsHeldIfItIsGivenAndReportedIfNot(Control control) {
        device.offer(control, 5);
        assertWellExposed();
        assertThat(camera.looseControls()).isEqualTo(Map.of(control, 5));

        camera = new VideoCamera(
                device, VideoSettings.of(480, 270, new VideoControls(200, 0, 5000, 40, Map.of(control, 2))));
        assertWellExposed();
        assertThat(camera.looseControls()).isEmpty();

        device.offer(control, 5);
        device.ignore(control);
        assertFault(camera, "camera-setting-ignored")
                .withMessageContaining(control.label().en() + " 2 but reports 5");
    }

    @Test
    void aControlThatTheSettingsLeaveLooseIsAFault() {
        camera = new VideoCamera(device, VideoSettings.of(480, 270, new VideoControls(200, 0, 5000, null)));
        assertFault(camera, "camera-setting-missing").withMessageContaining("no focus");
    }

    @Test
    void anotherFrameSizeThanWasSetIsAFault() {
        camera = new VideoCamera(
                device, VideoSettings.of(1920, 1080, bench.settings().controls()));
        assertFault(camera, "camera-wrong-size").withMessageContaining("gives 480×270");
    }

    @Test
    void aFrozenCameraGivesNoPicture() {
        assertWellExposed();
        device.freeze();
        assertFault(camera, "camera-frozen");
        device.replug();
        assertWellExposed();
    }

    @Test
    void aViewThatNeverRestsGivesNoPicture() {
        camera = new VideoCamera(device, bench.settings().withTimeout(Duration.ofSeconds(2)));
        device.flicker();
        assertFault(camera, "camera-unsettled");
    }

    @Test
    void aReadThatHangsEndsAtTheTimeoutAndTheCameraRecovers() {
        camera = new VideoCamera(device, bench.settings().withTimeout(Duration.ofSeconds(2)));
        device.hang();
        assertFault(camera, "camera-timeout");
        device.replug();
        assertWellExposed();
    }

    @Test
    void readersThatHangDoNotPileUp() {
        camera = new VideoCamera(device, bench.settings().withTimeout(Duration.ofMillis(100)));
        device.hang();
        for (int i = 0; i < 7; i++) {
            assertFault(camera, "camera-timeout");
        }
        assertThat(device.openStreams()).isLessThanOrEqualTo(4);
        device.unplug();
    }

    @Test
    void anAbortEndsACaptureAndKeepsTheInterrupt() {
        Thread.currentThread().interrupt();
        assertFault(camera, "camera-interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertWellExposed();
    }

    @Test
    void closingReleasesTheDevice() {
        assertWellExposed();
        camera.close();
        assertThat(device.openStreams()).isZero();
    }

    @Test
    void anAbsentV4l2DeviceIsAFaultThatNamesItsPath(@TempDir Path folder) {
        Path path = folder.resolve("usb-camera-video-index0");
        camera = new VideoCamera(new V4l2Device(path, "MJPG"), bench.settings());
        assertFault(camera, "camera-absent").withMessageContaining(path.toString());
    }

    @Test
    void aFileThatIsNoV4l2DeviceIsAFault(@TempDir Path folder) throws IOException {
        camera = new VideoCamera(new V4l2Device(Files.createFile(folder.resolve("plain")), "MJPG"), bench.settings());
        assertFault(camera, "camera-unusable");
    }

    @Test
    void wrongSettingsAreRefusedWithTheCause() {
        VideoControls controls = bench.settings().controls();
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> new V4l2Device(Path.of("/dev/video0"), "MJPG"))
                .withMessageContaining("/dev/v4l/by-id");
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> VideoSettings.of(0, 1080, controls))
                .withMessage("The camera's width is 0; it must be from 64 to 16384.");
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> new VideoControls(200, -1, null, null))
                .withMessageContaining("gain is -1");
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> bench.settings().withTimeout(Duration.ZERO))
                .withMessageContaining("time-out");
    }

    private void assertWellExposed() {
        assertThat(Pictures.of(camera.capture()).middle()).isBetween(188.0, 202.0);
    }
}
