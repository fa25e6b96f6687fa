package org.epdinspect.panel.driver;

import org.jspecify.annotations.Nullable;

/**
 * What a chip says of itself. A component is null where the chip has no such register.
 *
 * @param status the whole status byte of command 2F
 * @param supplyLow whether VCI was under 2.2 V with the booster running
 * @param waveformVersion four bytes in hex
 * @param userId ten bytes in hex
 * @param panelBroken the result of the IL3895's panel-break test
 */
public record ChipReport(
        int chipId,
        int status,
        @Nullable Boolean highVoltageReady,
        @Nullable Boolean supplyLow,
        @Nullable Double temperatureCelsius,
        @Nullable String waveformVersion,
        @Nullable String userId,
        @Nullable Boolean panelBroken) {}
