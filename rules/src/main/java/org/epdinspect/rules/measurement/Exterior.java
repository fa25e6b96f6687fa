package org.epdinspect.rules.measurement;

import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The module's shape and attachments, as the camera sees them beside the reference module's.
 *
 * @param outline absent if a side of the glass could not be seen
 * @param flexCableMissing the reference shows one, and this module does not; likewise {@code pullTabMissing}
 */
@Internal
public record Exterior(@Nullable Outline outline, boolean flexCableMissing, boolean pullTabMissing) {
    /** The size of the glass, and what the same camera read on the reference module. */
    @Internal
    public record Outline(double widthMm, double heightMm, double referenceWidthMm, double referenceHeightMm) {}
}
