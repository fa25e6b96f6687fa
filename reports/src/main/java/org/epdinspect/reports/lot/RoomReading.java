package org.epdinspect.reports.lot;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The room at one time. A value that was not recorded is absent. */
public record RoomReading(
        Instant at,
        @Nullable Double temperatureC,
        @Nullable Double humidityPercent,
        @Nullable Double illuminanceLux) {}
