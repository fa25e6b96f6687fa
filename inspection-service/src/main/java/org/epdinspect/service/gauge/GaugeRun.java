package org.epdinspect.service.gauge;

import java.time.Instant;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.proof.Trial;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of a study. It has a {@code value}, or a {@code remark} on why its step must be repeated.
 *
 * @param missed the station measured, and did not find the flaw that it had found before
 */
public record GaugeRun(
        UUID trialId,
        Instant at,
        String serial,
        String nest,
        String operator,
        @Nullable String calibrationId,
        @Nullable Double value,
        @Nullable Place flawAt,
        boolean missed,
        @Nullable Text remark) {
    public record Place(double xMm, double yMm) {}

    static GaugeRun of(Trial trial, double value, @Nullable Place flawAt) {
        return new GaugeRun(
                trial.id(),
                trial.at(),
                trial.serial(),
                trial.nest(),
                trial.operator(),
                trial.evidence().calibrationId(),
                value,
                flawAt,
                false,
                null);
    }

    static GaugeRun without(Trial trial, boolean missed, Text remark) {
        return new GaugeRun(
                trial.id(),
                trial.at(),
                trial.serial(),
                trial.nest(),
                trial.operator(),
                trial.evidence().calibrationId(),
                null,
                null,
                missed,
                remark);
    }
}
