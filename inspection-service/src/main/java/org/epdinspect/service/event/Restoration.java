package org.epdinspect.service.event;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/** What an MES is told after a restore: whatever it got from this server after {@code cursor} is no longer on record. */
@Internal
public record Restoration(
        @Schema(description = "The feeds' cursor at the last event that the backup holds")
        String cursor,

        @Schema(description = "The time of that event") @Nullable
        Instant lastEventAt) {}
