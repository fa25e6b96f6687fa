package org.epdinspect.camera.source;

import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.fault.StationFault;
import org.jspecify.annotations.Nullable;
import org.opencv.core.CvException;
import org.opencv.core.Mat;

/**
 * Talks to a video device on a thread of its own. A call into a driver cannot be interrupted, and releasing a device
 * under a running call crashes the JVM, so a reader that hangs is left behind to close its stream when it wakes.
 */
final class VideoReader {
    private final VideoDevice device;
    private final VideoSettings settings;
    private final FrameDrain drain;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread reader = new Thread(task, "video-reader");
        reader.setDaemon(true);
        return reader;
    });
    private VideoDevice.@Nullable Stream stream;

    VideoReader(VideoDevice device, VideoSettings settings) {
        this.device = device;
        this.settings = settings;
        this.drain = new FrameDrain(device.name(), settings);
    }

    Future<Photo> capture(Crop watched, Function<Mat, Photo> encoder) {
        // The rest of the time is for the last pair of frames, so that a restless view is not reported as a hang.
        long deadline = System.nanoTime() + settings.timeout().toNanos() * 6 / 10;
        return thread.submit(() -> {
            try (Mats mats = new Mats()) {
                Mat frame = mats.create();
                readOrReconnect(watched, deadline, frame);
                return encoder.apply(frame);
            }
        });
    }

    Future<Map<Control, Integer>> looseControls() {
        return thread.submit(() -> settings.controls().loose(connected()));
    }

    /** The future ends once the device is released. */
    Future<?> retire() {
        Future<?> released = thread.submit(this::disconnect);
        thread.shutdown();
        return released;
    }

    boolean ended() {
        return thread.isTerminated();
    }

    /** A connection that has lain idle may have died with a replug, which the operator need not hear of. */
    private void readOrReconnect(Crop watched, long deadline, Mat frame) {
        boolean reused = stream != null;
        try {
            read(watched, deadline, frame);
        } catch (StationFault fault) {
            if (!reused
                    || System.nanoTime() - deadline >= 0
                    || Thread.currentThread().isInterrupted()) {
                throw fault;
            }
            read(watched, deadline, frame);
        }
    }

    private void read(Crop watched, long deadline, Mat frame) {
        try {
            VideoDevice.Stream connected = connected();
            drain.read(connected, watched, deadline, frame);
        } catch (StationFault fault) {
            // Other nests may share the connection, and a restless view says nothing against it.
            if (!fault.fault().code().equals(FrameDrain.UNSETTLED)) {
                disconnect();
            }
            throw fault;
        } catch (CvException brokenFrame) {
            disconnect();
            StationFault fault = CameraFaults.noFrames(device.name());
            fault.initCause(brokenFrame);
            throw fault;
        }
    }

    private VideoDevice.Stream connected() {
        VideoDevice.Stream current = stream;
        if (current == null) {
            current = device.open(settings.width(), settings.height());
            stream = current;
            // Some cameras reset their controls when streaming starts, which the first grab does.
            drain.grab(current);
            settings.controls().apply(current, device.name());
        } else if (settings.controls().check(current, device.name()).isPresent()) {
            settings.controls().apply(current, device.name());
        }
        return current;
    }

    private void disconnect() {
        VideoDevice.Stream current = stream;
        stream = null;
        if (current != null) {
            current.close();
        }
    }
}
