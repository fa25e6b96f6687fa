package org.epdinspect.panel.driver;

import java.time.Duration;
import org.epdinspect.rules.measurement.Supply;
import org.jspecify.annotations.Nullable;

/**
 * One completed refresh.
 *
 * @param took how long BUSY was high
 * @param supply null without a current sensor
 */
public record Refresh(Duration took, @Nullable Supply supply) {}
