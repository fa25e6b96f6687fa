package org.epdinspect.service.reliability;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.service.proof.Filed;
import org.epdinspect.service.proof.Signed;
import org.jspecify.annotations.Nullable;

/** A module that is photographed twice, with no refresh between. */
public record DriftCheck(
        UUID id,
        String serial,
        String model,
        int profileRevision,
        String nest,
        boolean simulated,
        Look first,
        Instant dueAt,
        @Nullable Look second,
        @Nullable Judgement judgement,
        @Nullable Signed abandoned)
        implements Filed {

    public record Look(Instant at, String operator, String calibrationId, Map<Ink, Lab> colours) {}

    @Override
    public String subject() {
        return serial;
    }

    @Override
    public boolean isOpen() {
        return second == null && abandoned == null;
    }

    public @Nullable Text rested() {
        return second == null ? null : Hours.of(Duration.between(first.at(), second.at()));
    }

    DriftCheck ended(@Nullable Look look, @Nullable Judgement judged, @Nullable Signed by) {
        return new DriftCheck(id, serial, model, profileRevision, nest, simulated, first, dueAt, look, judged, by);
    }
}
