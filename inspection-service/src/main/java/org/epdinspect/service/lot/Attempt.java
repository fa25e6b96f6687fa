package org.epdinspect.service.lot;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One inspection as its lot counts it. {@code verdict} includes people's decisions, and is absent while it runs. */
public record Attempt(
        UUID id,
        Instant startedAt,
        @Nullable Verdict verdict,
        Set<Severity> defects,
        boolean simulated,
        Grounds grounds) {

    /**
     * What its verdict rests on, which says what it can clear and what can clear it.
     *
     * @param after the attempts that are known to be earlier; absent if that is all before it in the unit's list
     * @param judged the profile's verdict, before any decision
     * @param measured the checks that it made
     * @param retest the checks that a retest must make to clear its findings; absent if only QA can clear them
     * @param decidedKnowing present if a person decided it: the attempts that they saw as they stand now
     */
    @Internal
    public record Grounds(
            String station,
            @Nullable Set<UUID> after,
            @Nullable Verdict judged,
            Set<Check> measured,
            @Nullable Set<Check> retest,
            @Nullable Set<UUID> decidedKnowing) {}

    /** The machine's word on one station, with the same checks made each time. */
    public Attempt(UUID id, Instant startedAt, @Nullable Verdict verdict, Set<Severity> defects, boolean simulated) {
        this(
                id,
                startedAt,
                verdict,
                defects,
                simulated,
                new Grounds(
                        "", null, verdict, Set.of(), Set.of(Severity.MI).containsAll(defects) ? Set.of() : null, null));
    }

    /** Whether it says something about the module: it was measured, or QA failed it, and it is not void. */
    boolean isEvidence() {
        return verdict != null && verdict != Verdict.ERROR;
    }

    boolean isVoid() {
        return verdict == Verdict.ERROR && grounds.decidedKnowing() != null;
    }

    boolean isStationError() {
        return verdict == Verdict.ERROR && grounds.judged() == Verdict.ERROR;
    }
}
