package org.epdinspect.camera.source;

import java.nio.file.Path;
import java.time.Duration;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A camera on a Raspberry Pi's camera connector.
 *
 * @param program {@code rpicam-still}, or its full path
 * @param number as {@code rpicam-still --list-cameras} counts them
 * @param width null, with the height, for half the sensor's, at which it bins its pixels and keeps its whole view
 * @param tuningFile null for the one that libcamera has for the sensor
 * @param timeout for starting the camera, and for one photo
 */
@Internal
public record PiCameraSettings(
        String program,
        int number,
        @Nullable Integer width,
        @Nullable Integer height,
        @Nullable Path tuningFile,
        Duration timeout) {
    public PiCameraSettings {
        Ranges.require(new Text("number", "编号"), number, 0, 15);
        Ranges.requireTimeout(timeout);
        if (width != null && height != null && width % 2 == 0 && height % 2 == 0) {
            Ranges.require(new Text("width", "宽度"), width, 64, 16_384);
            Ranges.require(new Text("height", "高度"), height, 64, 16_384);
        } else if (width != null || height != null) {
            throw new BadInput(
                    "Give the camera's width and height as two even numbers, or neither.",
                    "相机的 width 和 height 须同时给出且均为偶数，或同时省略。");
        }
    }
}
