package org.epdinspect.service.event;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

public enum EventType {
    LOT_OPENED,
    LOT_CHANGED,
    LOT_DISPOSED,
    LOT_REOPENED,
    INSPECTION_COMPLETED,
    INSPECTION_REVIEWED,
    PROFILE_REVISED,
    /** This server was restored from a backup. It is no news to a plant's other servers. */
    DATA_RESTORED;

    /** The name in the API and in webhooks, such as {@code lot.opened}. */
    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
}
