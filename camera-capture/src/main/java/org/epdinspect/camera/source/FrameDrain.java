package org.epdinspect.camera.source;

import java.util.ArrayDeque;
import java.util.Deque;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Reads a stream until a frame is fresh and still. Not thread-safe. */
final class FrameDrain {
    /** Sensor noise makes every live frame differ from all others in these sums. */
    private record Fingerprint(Scalar sums, double squares) {}

    static final String UNSETTLED = "camera-unsettled";

    /** A frozen driver may go round its ring of buffers, so more than the last frame is remembered. */
    private static final int REMEMBERED_FRAMES = 32;

    /** Cameras repeat a frame to keep their rate during a long exposure. More repeats in a row mean frozen. */
    private static final int MOST_REPEATS = 8;

    /** Means over cells this wide have no noise to speak of, yet show an edge that moves by a pixel. */
    private static final int CELL_PIXELS = 32;

    private final String device;
    private final VideoSettings settings;
    private final Deque<Fingerprint> seen = new ArrayDeque<>();

    FrameDrain(String device, VideoSettings settings) {
        this.device = device;
        this.settings = settings;
    }

    /** Only the watched part must be still: other nests in the view may be in the middle of a refresh. */
    void read(VideoDevice.Stream stream, Crop watched, long deadlineNanos, Mat frame) {
        for (int i = 0; i < settings.staleFrames(); i++) {
            grab(stream);
        }
        try (Mats mats = new Mats()) {
            Mat before = mats.create();
            Mat after = mats.create();
            nextNewFrame(stream, frame);
            shrink(frame, watched, before);
            do {
                long until = System.nanoTime() + settings.stillFor().toNanos();
                while (System.nanoTime() - until < 0) {
                    grab(stream);
                }
                nextNewFrame(stream, frame);
                shrink(frame, watched, after);
                if (Core.norm(before, after, Core.NORM_INF) <= settings.stillLevels()) {
                    return;
                }
                after.copyTo(before);
            } while (System.nanoTime() - deadlineNanos < 0);
        }
        throw new StationFault(
                UNSETTLED,
                Text.of("The picture of the camera {0} does not come to rest.", "相机 {0} 的画面一直不稳定。", device),
                new Text(
                        "Keep hands out of the view, and check for vibration and flickering light.",
                        "请将手移出视野，并检查是否有振动或光源闪烁。"));
    }

    void grab(VideoDevice.Stream stream) {
        if (Thread.currentThread().isInterrupted()) {
            throw CameraFaults.interrupted();
        }
        if (!stream.grab()) {
            throw CameraFaults.noFrames(device);
        }
    }

    private void nextNewFrame(VideoDevice.Stream stream, Mat frame) {
        for (int repeats = 0; repeats <= MOST_REPEATS; repeats++) {
            grab(stream);
            if (!stream.retrieve(frame)) {
                throw CameraFaults.noFrames(device);
            }
            requireSize(frame);
            Fingerprint fingerprint = new Fingerprint(Core.sumElems(frame), Core.norm(frame, Core.NORM_L2SQR));
            if (!seen.contains(fingerprint)) {
                seen.addFirst(fingerprint);
                if (seen.size() > REMEMBERED_FRAMES) {
                    seen.removeLast();
                }
                return;
            }
        }
        throw CameraFaults.frozen(device);
    }

    private void requireSize(Mat frame) {
        if (frame.cols() != settings.width() || frame.rows() != settings.height()) {
            throw new StationFault(
                    "camera-wrong-size",
                    Text.of(
                            "The camera {0} was set to {1}×{2} but gives {3}×{4}.",
                            "相机 {0} 已设为 {1}×{2}，但输出 {3}×{4}。",
                            device,
                            settings.width(),
                            settings.height(),
                            frame.cols(),
                            frame.rows()),
                    new Text(
                            "Choose a size and format that \"v4l2-ctl --list-formats-ext\" lists for it.",
                            "请选用“v4l2-ctl --list-formats-ext”为它列出的分辨率和格式。"));
        }
    }

    private static void shrink(Mat frame, Crop watched, Mat cells) {
        try (Mats mats = new Mats()) {
            int columns = watched.width() / CELL_PIXELS;
            int rows = watched.height() / CELL_PIXELS;
            Imgproc.resize(mats.own(watched.of(frame)), cells, new Size(columns, rows), 0, 0, Imgproc.INTER_AREA);
        }
    }
}
