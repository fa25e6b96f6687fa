package org.epdinspect.service.nest;

import java.time.Duration;
import java.util.Optional;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.Seat;
import org.jspecify.annotations.Nullable;

/** One nest's devices. */
public interface Fixture {
    /** How the station learns that the module of a given serial lies in the nest. */
    enum Loading {
        /** The start itself says so. A unit cannot wait, since the module before it would be inspected in its name. */
        BEFORE_START,
        /** The operator presses the nest's button. */
        BY_BUTTON,
        /** A simulated nest makes the module from its serial. */
        BY_ITSELF
    }

    String name();

    Loading loading();

    Duration calibrationMaxAge();

    /** Whether its results are marked as simulated. */
    @Internal
    default boolean simulated() {
        return loading() == Loading.BY_ITSELF;
    }

    /** Opens what is not open yet, or throws the {@code StationFault} that says why it cannot. */
    default void connect() {}

    Seat seat(Profile profile, String serial);

    /** Powers nothing. */
    Photo photograph(Profile profile, Subject subject);

    /** Present if the nest has a Pi camera whose values each calibration must find. */
    @Internal
    default Optional<PiView> cameraToSet() {
        return Optional.empty();
    }

    default void onButton(Runnable action) {}

    /** Sets the lamps; null puts them out. */
    default void signal(@Nullable Verdict verdict) {}

    /** Sets the busy output, which tells a PLC to leave the nest alone. */
    @Internal
    default void busy(boolean atWork) {}
}
