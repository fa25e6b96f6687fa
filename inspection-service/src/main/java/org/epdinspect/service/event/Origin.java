package org.epdinspect.service.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a change comes from. One that is copied from another server keeps its event's id, so it is applied once. */
public record Origin(@Nullable UUID eventId) {
    public static final Origin HERE = new Origin(null);
}
