package org.epdinspect.camera.source;

import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;

/** Photographs one nest. It is thread-safe, and a fault does not spoil it: the next capture tries afresh. */
public interface Camera extends AutoCloseable {
    /**
     * A still picture of the nest as it is after this call began, in bounded time. For the live view and calibration
     * targets.
     *
     * @throws StationFault if there is no such picture
     */
    Photo capture();

    /** As {@link #capture()}, in a cycle: the module has been sent this pattern. Saved folders pick their file by it. */
    default Photo capture(TestPattern sent) {
        return capture();
    }

    /** Says that a refresh to this pattern is about to start, so that the camera can get ready. Returns at once. */
    default void expect(TestPattern next) {}

    @Override
    void close();
}
