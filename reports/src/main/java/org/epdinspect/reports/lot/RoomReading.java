package org.epdinspect.reports.lot;

import org.jspecify.annotations.Nullable;

/** The room in which the lot was inspected. A value that was not recorded is absent. */
public record RoomReading(
        @Nullable Double temperatureC,
        @Nullable Double humidityPercent,
        @Nullable Double illuminanceLux) {}
