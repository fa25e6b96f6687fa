package org.epdinspect.service.challenge;

import java.time.Instant;
import java.util.UUID;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.proof.Filed;
import org.epdinspect.service.proof.Signed;
import org.jspecify.annotations.Nullable;

/**
 * A module whose verdict is known.
 *
 * @param clause the one that a bad part must fail, if any is named
 */
public record ChallengePart(
        UUID id,
        String serial,
        String model,
        Verdict expected,
        @Nullable String clause,
        int everyHours,
        Instant registeredAt,
        String registeredBy,
        @Nullable Signed retired)
        implements Filed {
    @Override
    public String subject() {
        return serial;
    }

    @Override
    public boolean isOpen() {
        return retired == null;
    }

    /** A REVIEW is a miss too: a challenge part is chosen to leave no doubt. */
    ChallengeCheck.Result grade(Judgement judgement) {
        if (judgement.verdict() == Verdict.ERROR) {
            return ChallengeCheck.Result.INCONCLUSIVE;
        }
        boolean rightClause = clause == null
                || judgement.findings().stream()
                        .anyMatch(finding -> finding.outcome() == Outcome.FAIL
                                && finding.clause().equals(clause));
        return judgement.verdict() == expected && rightClause
                ? ChallengeCheck.Result.RIGHT
                : ChallengeCheck.Result.MISJUDGED;
    }

    ChallengePart retire(Signed by) {
        return new ChallengePart(id, serial, model, expected, clause, everyHours, registeredAt, registeredBy, by);
    }
}
