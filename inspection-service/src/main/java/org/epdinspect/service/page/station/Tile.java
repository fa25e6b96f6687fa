package org.epdinspect.service.page.station;

import java.util.Objects;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.challenge.ChallengeRuns;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.page.unit.Reason;
import org.epdinspect.service.station.NestStatus;
import org.jspecify.annotations.Nullable;

/**
 * One nest on the station's screen.
 *
 * @param inks of the model in the nest, to draw its pattern
 * @param last the nest's last unit, unless a challenge part came after it
 * @param signalling no scan has cleared that unit's signal
 * @param check how the challenge part ended, if that was the nest's last work
 * @param held it misjudged a challenge part
 * @param due the serials of the challenge parts that it must judge first; empty if there are none
 */
record Tile(
        NestStatus nest,
        Command stop,
        int inks,
        @Nullable Result last,
        boolean signalling,
        ChallengeRuns.@Nullable Ending check,
        boolean held,
        String due) {
    /**
     * @param verdict what the lamps show, with any decision made since
     * @param fromOther it is the verdict of another attempt, which this one did not clear
     */
    record Result(Summary unit, Verdict verdict, @Nullable Reason reason, boolean fromOther, boolean offersWipe) {}

    public boolean showsVerdict() {
        return nest.state() == NestStatus.State.IDLE && last != null;
    }

    public boolean showsCheck() {
        return nest.state() == NestStatus.State.IDLE && check != null;
    }

    /** The verdict whose sound the challenge part's ending takes. */
    public String checkTone() {
        return switch (Objects.requireNonNull(check).result()) {
            case RIGHT -> "pass";
            case MISJUDGED -> "fail";
            case INCONCLUSIVE -> "error";
        };
    }
}
