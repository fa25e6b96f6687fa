package org.epdinspect.service.reliability;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One module of a run. The first verdict of each stage stands; only an ERROR may be tried again. */
@Schema(name = "ReliabilitySample")
public record Sample(
        String serial,
        @Nullable Seen before,
        @Nullable Cycling cycling,
        @Nullable Seen after) {
    public record Seen(UUID trialId, Instant at, Verdict verdict) {}

    static boolean isJudged(@Nullable Seen seen) {
        return seen != null && seen.verdict() != Verdict.ERROR;
    }

    /** Only a module that was good before, and cycled without a fault, can pass; only one that was good can fail. */
    public @Nullable Verdict verdict() {
        if (before == null || after == null || after.verdict() == Verdict.ERROR) {
            return null;
        }
        boolean faulted = cycling != null && cycling.gaps().stream().anyMatch(gap -> gap.fault() != null);
        return before.verdict() != Verdict.PASS || (faulted && after.verdict() == Verdict.PASS)
                ? Verdict.REVIEW
                : after.verdict();
    }

    Sample with(Cycling progress) {
        return new Sample(serial, before, progress, after);
    }
}
