package org.epdinspect.service.challenge;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.proof.Filed;
import org.jspecify.annotations.Nullable;

/** One run of a challenge part on one nest. Its id is that of its trial. */
public record ChallengeCheck(
        UUID id,
        Instant at,
        UUID partId,
        String serial,
        String nest,
        String operator,
        boolean simulated,
        Verdict expected,
        Verdict verdict,
        Result result,
        @Nullable Text reason)
        implements Filed {
    @Schema(name = "ChallengeResult")
    public enum Result {
        RIGHT,
        MISJUDGED,
        /** The station could not measure, so the part is still due. */
        INCONCLUSIVE
    }

    static String subject(UUID partId, String nest, boolean simulated, Result result) {
        return String.join("/", partId.toString(), nest, simulated ? "simulated" : "real", result.name());
    }

    @Override
    public String subject() {
        return subject(partId, nest, simulated, result);
    }
}
