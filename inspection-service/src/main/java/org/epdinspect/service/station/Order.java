package org.epdinspect.service.station;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A request to inspect one unit.
 *
 * @param id from {@code Ids}
 * @param nest where the module lies; null lets the station choose, where that is safe
 * @param failedChecklistItems ids of the rows that the operator rejected; null if the checklist was not gone through
 * @param wiped the operator has wiped the module, as the station offered
 */
public record Order(
        UUID id,
        String lotId,
        String serial,
        @Nullable String nest,
        String operator,
        @Nullable List<String> failedChecklistItems,
        boolean wiped) {

    public Order(
            UUID id,
            String lotId,
            String serial,
            @Nullable String nest,
            String operator,
            @Nullable List<String> failedChecklistItems) {
        this(id, lotId, serial, nest, operator, failedChecklistItems, false);
    }
}
