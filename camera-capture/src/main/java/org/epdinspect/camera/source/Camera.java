package org.epdinspect.camera.source;

import java.util.Map;
import java.util.Optional;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.Internal;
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

    /** The nest as it stands, under its side light alone. Empty where it has none. */
    @Internal
    default Optional<Photo> captureSide() {
        return Optional.empty();
    }

    /** False for an optional pattern that the saved capture set in use has no picture of. */
    @Internal
    default boolean offers(TestPattern pattern) {
        return true;
    }

    /** The controls that the camera has and the settings do not hold, with their values now. */
    @Internal
    default Map<Control, Integer> looseControls() {
        return Map.of();
    }

    /** Says that a refresh to this pattern is about to start, so that the camera can get ready. Returns at once. */
    default void expect(TestPattern next) {}

    @Override
    void close();
}
