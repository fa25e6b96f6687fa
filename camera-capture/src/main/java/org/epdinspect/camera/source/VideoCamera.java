package org.epdinspect.camera.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/**
 * Takes stills from a video device. It connects at the first capture and again after any fault, and each time sets and
 * reads back the controls. It never returns a frame that is old, moving or repeated.
 */
public final class VideoCamera implements Camera {
    /** With full colour resolution, this changes a pixel by less than the sensor's noise does. */
    private static final int JPEG_QUALITY = 96;

    /** Each reader that hangs holds a thread and a device handle. */
    private static final int MOST_HUNG_READERS = 4;

    private final VideoDevice device;
    private final VideoSettings settings;
    private final Turns turns = new Turns();
    private final List<VideoReader> hung = new ArrayList<>();
    private @Nullable VideoReader reader;

    public VideoCamera(VideoDevice device, VideoSettings settings) {
        this.device = device;
        this.settings = settings;
    }

    @Override
    public Photo capture() {
        return turns.take(() -> read(new Crop(0, 0, settings.width(), settings.height()), VideoCamera::jpeg));
    }

    /** Only that part must be still. */
    Photo capture(Crop part) {
        return turns.take(() -> read(part, part::cut));
    }

    @Override
    public Map<Control, Integer> looseControls() {
        return turns.take(() -> ask(VideoReader::looseControls));
    }

    /** Waits for a capture under way and for the device's release, each for at most the time-out. */
    @Override
    public void close() {
        turns.close(() -> {
            if (reader != null) {
                awaitRelease(reader.retire());
                reader = null;
            }
        });
    }

    private Photo read(Crop watched, Function<Mat, Photo> encoder) {
        return ask(current -> current.capture(watched, encoder));
    }

    private <T> T ask(Function<VideoReader, Future<T>> question) {
        VideoReader current = reader();
        Future<T> answer = question.apply(current);
        try {
            return answer.get(settings.timeout().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            answer.cancel(true);
            Future<?> unused = current.retire();
            hung.add(current);
            reader = null;
            throw CameraFaults.hung(device.name(), settings.timeout());
        } catch (InterruptedException stopped) {
            answer.cancel(true);
            throw CameraFaults.interrupted();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private VideoReader reader() {
        if (reader == null) {
            hung.removeIf(VideoReader::ended);
            if (hung.size() >= MOST_HUNG_READERS) {
                throw CameraFaults.hung(device.name(), settings.timeout());
            }
            reader = new VideoReader(device, settings);
        }
        return reader;
    }

    private void awaitRelease(Future<?> released) {
        try {
            released.get(settings.timeout().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException stuck) {
            System.getLogger(VideoCamera.class.getName())
                    .log(System.Logger.Level.WARNING, "Could not release the camera " + device.name(), stuck);
        }
    }

    private static Photo jpeg(Mat frame) {
        try (Mats mats = new Mats()) {
            MatOfByte file = mats.own(new MatOfByte());
            MatOfInt options = mats.own(new MatOfInt(
                    Imgcodecs.IMWRITE_JPEG_QUALITY,
                    JPEG_QUALITY,
                    Imgcodecs.IMWRITE_JPEG_SAMPLING_FACTOR,
                    Imgcodecs.IMWRITE_JPEG_SAMPLING_FACTOR_444));
            Imgcodecs.imencode(".jpg", frame, file, options);
            return new Photo(file.toArray());
        }
    }
}
