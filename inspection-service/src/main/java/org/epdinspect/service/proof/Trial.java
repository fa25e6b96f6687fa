package org.epdinspect.service.proof;

import java.time.Instant;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Evidence;
import org.jspecify.annotations.Nullable;

/** One whole cycle outside production. It belongs to no lot, so it is in no yield and goes to no MES. */
public record Trial(
        UUID id,
        Instant at,
        String nest,
        String serial,
        String model,
        int profileRevision,
        String operator,
        boolean simulated,
        Evidence evidence)
        implements Filed {
    @Override
    public String subject() {
        return serial;
    }

    public Verdict verdict() {
        return evidence.judgement().verdict();
    }

    /** The station fault, or else the gravest finding. */
    public @Nullable Text reason() {
        if (evidence.fault() != null) {
            return evidence.fault().message();
        }
        return evidence.judgement().findings().stream()
                .findFirst()
                .map(Finding::message)
                .orElse(null);
    }
}
