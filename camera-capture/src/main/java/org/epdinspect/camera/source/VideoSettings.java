package org.epdinspect.camera.source;

import java.time.Duration;
import org.epdinspect.rules.text.Text;

/**
 * How a video camera takes a picture.
 *
 * @param staleFrames how many frames are thrown away first. Cameras lag by three even with a buffer of one; raise it
 *     if a picture ever shows the previous pattern
 * @param stillFor how long the view must stay unchanged. Raise it if the ink still moves after BUSY has fallen
 * @param stillLevels by how much of 255 any part of the view may change in that time. Raise it if a still nest is
 *     reported as unsettled under a lamp that flickers
 * @param timeout the longest that one capture takes, reconnecting included
 */
public record VideoSettings(
        int width,
        int height,
        VideoControls controls,
        int staleFrames,
        Duration stillFor,
        int stillLevels,
        Duration timeout) {

    public static final int DEFAULT_STALE_FRAMES = 5;
    public static final Duration DEFAULT_STILL_FOR = Duration.ofMillis(100);
    public static final int DEFAULT_STILL_LEVELS = 3;
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(15);

    public VideoSettings {
        Ranges.require(new Text("width", "宽度"), width, 64, 16_384);
        Ranges.require(new Text("height", "高度"), height, 64, 16_384);
        Ranges.require(new Text("size in megapixels", "像素数（百万）"), width * (height / 1e6), 0, 64);
        Ranges.require(new Text("number of stale frames", "丢弃帧数"), staleFrames, 3, 100);
        Ranges.require(new Text("stillness in levels", "静止阈值"), stillLevels, 1, 30);
        Ranges.requireTimeout(timeout);
        Ranges.require(
                new Text("still time in seconds", "静止时间（秒）"),
                CameraFaults.seconds(stillFor),
                0,
                CameraFaults.seconds(timeout) / 2);
    }

    public static VideoSettings of(int width, int height, VideoControls controls) {
        return new VideoSettings(
                width,
                height,
                controls,
                DEFAULT_STALE_FRAMES,
                DEFAULT_STILL_FOR,
                DEFAULT_STILL_LEVELS,
                DEFAULT_TIMEOUT);
    }

    public VideoSettings withTimeout(Duration other) {
        return new VideoSettings(width, height, controls, staleFrames, stillFor, stillLevels, other);
    }
}
