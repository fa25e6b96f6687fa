package org.epdinspect.service.lot;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One inspection as its lot counts it. {@code verdict} includes people's decisions, and is absent while it runs. */
public record Attempt(
        UUID id, Instant startedAt, @Nullable Verdict verdict, Set<Severity> defects, boolean simulated) {}
