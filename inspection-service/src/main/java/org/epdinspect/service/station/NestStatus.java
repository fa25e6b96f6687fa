package org.epdinspect.service.station;

import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A nest at one moment.
 *
 * @param unit the inspection under way
 * @param pattern what the module is being driven to, as pattern {@code step} of {@code steps}
 * @param queued units that wait behind the one under way
 * @param note why the nest is reserved or blocked
 * @param last the last production result that this nest stored since the server started
 */
public record NestStatus(
        String name,
        State state,
        boolean simulated,
        @Nullable Summary unit,
        @Nullable TestPattern pattern,
        int step,
        int steps,
        int secondsLeft,
        int queued,
        @Nullable Text note,
        @Nullable Inspection last) {
    public enum State {
        IDLE,
        /** For the operator to load the unit and press the start button. */
        WAITING,
        /** A simulated nest, before its first unit of a model. */
        CALIBRATING,
        SHOWING,
        /** All patterns are photographed. */
        MEASURING,
        RESERVED,
        /** A result cannot be stored. The nest keeps it and tries again. */
        BLOCKED
    }
}
