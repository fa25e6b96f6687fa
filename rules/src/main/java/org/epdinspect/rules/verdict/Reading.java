package org.epdinspect.rules.verdict;

import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One measured quantity beside its limits.
 *
 * @param id stable, such as {@code white.l}, {@code red.ghosting} or {@code contrast}
 * @param clause absent where the sheet does not mention the quantity
 */
public record Reading(
        String id,
        Text label,
        double value,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable String clause,
        Outcome outcome) {}
