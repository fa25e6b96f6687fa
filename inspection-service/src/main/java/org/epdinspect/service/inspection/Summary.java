package org.epdinspect.service.inspection;

import java.time.Instant;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An inspection without its evidence. The times and verdicts that may be absent are so while it runs.
 *
 * @param verdict the machine's
 * @param finalVerdict after people's reviews
 * @param picturesKept false once the retention setting has removed them
 */
public record Summary(
        UUID id,
        String lotId,
        String serial,
        String model,
        int profileRevision,
        String station,
        String nest,
        String operator,
        boolean simulated,
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Verdict verdict,
        @Nullable Verdict finalVerdict,
        @Nullable String errorCode,
        boolean picturesKept) {

    public Summary withoutPictures() {
        return new Summary(
                id,
                lotId,
                serial,
                model,
                profileRevision,
                station,
                nest,
                operator,
                simulated,
                startedAt,
                finishedAt,
                verdict,
                finalVerdict,
                errorCode,
                false);
    }
}
