package org.epdinspect.service.event;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.epdinspect.service.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * @param seq its place in the log
 * @param subject the id of a lot, an inspection or a model
 * @param payload JSON; a completed inspection's record never changes, so it is not repeated here
 * @param replicated it happened on another server of the plant
 */
public record Event(
        long seq,
        UUID id,
        EventType type,
        Instant at,
        String subject,
        @Nullable String payload,
        boolean replicated) {

    public <T> T payloadAs(Class<T> type) {
        return Json.read(Objects.requireNonNull(payload), type);
    }
}
