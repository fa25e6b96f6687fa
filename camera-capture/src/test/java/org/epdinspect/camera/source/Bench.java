package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.epdinspect.camera.simulation.Pictures.THREE_INKS;

import java.time.Duration;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.epdinspect.camera.simulation.Glass;
import org.epdinspect.camera.simulation.Pictures;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.simulation.SimulatedVideoDevice;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;

/** A simulated module that shows white until told otherwise, with a camera and a video device over it. */
final class Bench {
    private volatile Frame shown = THREE_INKS.frame(TestPattern.WHITE);
    final SimulatedCamera view = new SimulatedCamera(Pictures.tinyRig(), () -> new Glass(shown, shown));
    final SimulatedVideoDevice device = new SimulatedVideoDevice(view);

    Bench() {
        view.seat(Pictures.BATCH.reference(), 1);
    }

    void show(TestPattern pattern) {
        shown = THREE_INKS.frame(pattern);
    }

    /** Without a still time, which would also drain the old frames and so hide a camera that does not. */
    VideoSettings settings() {
        VideoSettings usual = device.settings();
        return new VideoSettings(
                usual.width(),
                usual.height(),
                usual.controls(),
                usual.staleFrames(),
                Duration.ZERO,
                usual.stillLevels(),
                usual.timeout());
    }

    static ThrowableAssertAlternative<StationFault> assertFault(Camera camera, String code) {
        return assertThatExceptionOfType(StationFault.class)
                .isThrownBy(() -> camera.capture(TestPattern.WHITE))
                .matches(fault -> fault.fault().code().equals(code), code);
    }
}
