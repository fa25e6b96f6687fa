package org.epdinspect.camera.source;

import java.time.Duration;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** Checks the numbers in camera settings. */
final class Ranges {
    private Ranges() {}

    static void require(Text setting, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new BadInput(
                    "The camera's {0} is {1}; it must be from {2} to {3}.",
                    "相机的{0}为 {1}，应在 {2} 至 {3} 之间。", setting, value, min, max);
        }
    }

    static void requireTimeout(Duration timeout) {
        require(new Text("time-out in seconds", "超时（秒）"), CameraFaults.seconds(timeout), 0.1, 120);
    }
}
