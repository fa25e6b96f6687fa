package org.epdinspect.service.inspection;

import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * What a station knew when it stored a result. It is the payload of the result's event, and lets a plant server order
 * a unit's attempts without trusting a clock.
 *
 * @param after the ids of the unit's earlier attempts on that station
 * @param heard how far the station had read the plant server's event log
 * @param wiped the operator wiped the module before this attempt
 */
@Internal
public record Lineage(List<UUID> after, long heard, boolean wiped) {
    /** The marker that holds a station's place in its plant server's log. */
    public static final String PLANT_CURSOR = "plant.cursor";

    /** Absent for a result of release 1.0. */
    public static @Nullable Lineage of(Event completed) {
        return completed.payload() == null ? null : completed.payloadAs(Lineage.class);
    }
}
