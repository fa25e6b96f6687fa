package org.epdinspect.camera.source;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;

/**
 * One camera over several nests. Each nest gets a camera of its own for its region, and each of its captures is a new
 * picture. The nests take turns, so a capture may wait for one of each other nest.
 */
public final class SharedCamera {
    private final Camera whole;
    private int users;
    private boolean closed;

    /** Takes over the camera, and closes it with the last of its regions. */
    public SharedCamera(Camera whole) {
        this.whole = whole;
    }

    public synchronized Camera region(Crop crop) {
        if (closed) {
            throw CameraFaults.closed();
        }
        users++;
        return new Part(crop);
    }

    private synchronized void leave() {
        if (--users == 0) {
            closed = true;
            whole.close();
        }
    }

    private final class Part implements Camera {
        private final Crop crop;
        private final AtomicBoolean left = new AtomicBoolean();

        Part(Crop crop) {
            this.crop = crop;
        }

        @Override
        public Photo capture() {
            return cropped(whole::capture);
        }

        @Override
        public Photo capture(TestPattern sent) {
            return cropped(() -> whole.capture(sent));
        }

        @Override
        public Map<Control, Integer> looseControls() {
            return whole.looseControls();
        }

        @Override
        public void close() {
            if (!left.getAndSet(true)) {
                leave();
            }
        }

        private Photo cropped(Supplier<Photo> picture) {
            if (left.get()) {
                throw CameraFaults.closed();
            }
            // A video camera waits for stillness, which the whole view never has while another nest refreshes.
            return whole instanceof VideoCamera video ? video.capture(crop) : crop.cut(picture.get());
        }
    }
}
