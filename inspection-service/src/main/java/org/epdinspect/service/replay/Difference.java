package org.epdinspect.service.replay;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.proof.Filed;
import org.jspecify.annotations.Nullable;

/**
 * An attempt that came out otherwise, or could not be replayed.
 *
 * @param recorded the machine's verdict at the time
 * @param replayed absent if it could not be replayed; {@code changes} then says why
 */
public record Difference(
        UUID id,
        UUID replayId,
        UUID inspectionId,
        String serial,
        Verdict recorded,
        @Nullable Verdict replayed,
        @Nullable String calibrationId,
        List<Text> changes)
        implements Filed {
    /** Lists are read one kind at a time, so that a changed verdict is never buried. */
    @Schema(name = "DifferenceKind")
    public enum Kind {
        VERDICT,
        VALUES,
        SKIPPED
    }

    static String subject(UUID replayId, Kind kind) {
        return replayId + "/" + kind;
    }

    @Override
    public String subject() {
        return subject(replayId, replayed == null ? Kind.SKIPPED : replayed == recorded ? Kind.VALUES : Kind.VERDICT);
    }
}
