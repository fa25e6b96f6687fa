package org.epdinspect.camera.source;

import java.util.OptionalInt;
import org.epdinspect.rules.fault.StationFault;
import org.opencv.core.Mat;

/** The lowest seam to a video camera. It promises nothing: frames may be old, settings ignored, and any call may hang. */
public interface VideoDevice {
    /** One connection, used by one thread. It is dead for good once the device has been unplugged. */
    interface Stream extends AutoCloseable {
        /** Asks for a value. Only {@link #get} tells whether it was taken. */
        void set(Control control, int value);

        /** Empty if the device has no such control. */
        OptionalInt get(Control control);

        /** Takes the next frame without decoding it. False if none came. */
        boolean grab();

        /** Decodes the frame last grabbed to 8-bit BGR. False if it cannot. */
        boolean retrieve(Mat frame);

        @Override
        void close();
    }

    /** For messages. */
    String name();

    /**
     * Connects and asks for a frame size, which the device may not grant.
     *
     * @throws StationFault if the device is absent or cannot be opened
     */
    Stream open(int width, int height);
}
