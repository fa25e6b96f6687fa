package org.epdinspect.rules.measurement;

import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The module's shape and attachments, as the camera sees them beside the reference module's.
 *
 * @param width of the glass; absent if one of its sides does not show against the nest; likewise {@code height}
 * @param flexCableMissing the reference shows one, and this module does not; likewise {@code pullTabMissing}
 */
@Internal
public record Exterior(@Nullable Size width, @Nullable Size height, boolean flexCableMissing, boolean pullTabMissing) {
    /** One dimension of the glass, and what the same camera read on the reference module. */
    @Internal
    public record Size(double mm, double referenceMm) {}
}
