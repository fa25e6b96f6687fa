package org.epdinspect.service.quality;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The shift that is under way, up to {@code now}.
 *
 * @param nests every one that worked in it or in the day before it, and this station's own
 */
@Internal
public record ShiftFigures(Shifts.Shift shift, Instant now, boolean simulated, Tally total, List<Nest> nests) {
    /**
     * @param idle the shift so far, less its finished cycles
     * @param lastAt when its last cycle of this shift ended
     */
    public record Nest(
            String station,
            String nest,
            Tally tally,
            Duration idle,
            double idleShare,
            @Nullable Instant lastAt) {}

    public double unitsPerHour() {
        // A first unit in the first seconds of a shift is no rate yet.
        return total.units()
                * 3600.0
                / Math.max(60, Duration.between(shift.from(), now).toSeconds());
    }
}
