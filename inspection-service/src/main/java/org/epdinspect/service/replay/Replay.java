package org.epdinspect.service.replay;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.service.proof.Filed;
import org.jspecify.annotations.Nullable;

/** One pass over a lot's attempts. */
public record Replay(
        UUID id,
        String lotId,
        Basis calibration,
        Instant startedAt,
        String startedBy,
        String softwareVersion,
        boolean simulated,
        int attempts,
        State state,
        Tally tally)
        implements Filed {
    /** Which calibration the pictures are analysed under. */
    public enum Basis {
        /** The one in force on the nest; the recorded one where the nest has none. */
        CURRENT,
        RECORDED
    }

    @Schema(name = "ReplayState")
    public enum State {
        RUNNING,
        DONE,
        /** By a person, a failure or a restart. */
        STOPPED
    }

    /** {@code otherVerdict} is not counted in {@code otherValues}. */
    public record Tally(int same, int otherValues, int otherVerdict, int skipped) {
        static final Tally ZERO = new Tally(0, 0, 0, 0);

        public int done() {
            return same + otherValues + otherVerdict + skipped;
        }

        Tally plus(@Nullable Difference found) {
            if (found == null) {
                return new Tally(same + 1, otherValues, otherVerdict, skipped);
            }
            if (found.replayed() == null) {
                return new Tally(same, otherValues, otherVerdict, skipped + 1);
            }
            return found.replayed() == found.recorded()
                    ? new Tally(same, otherValues + 1, otherVerdict, skipped)
                    : new Tally(same, otherValues, otherVerdict + 1, skipped);
        }
    }

    @Override
    public String subject() {
        return lotId;
    }

    @Override
    public boolean isOpen() {
        return state == State.RUNNING;
    }

    Replay with(State now, Tally counted) {
        return new Replay(
                id, lotId, calibration, startedAt, startedBy, softwareVersion, simulated, attempts, now, counted);
    }
}
