package org.epdinspect.rules.profile;

import java.time.Duration;

/**
 * What a driver must know of a model.
 *
 * @param sourceOffset the first source line that the glass uses: 0 or 8
 */
public record ChipSettings(Controller controller, int sourceOffset, Duration refreshTime, Duration busyTimeout) {}
