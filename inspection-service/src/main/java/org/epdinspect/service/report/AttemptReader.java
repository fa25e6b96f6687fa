package org.epdinspect.service.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.reports.lot.Attempt;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.Ruling;
import org.epdinspect.service.inspection.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Turns stored inspections into a report's attempts. Labels, limits and names recur in each, so one reader shares
 * them: that keeps an attempt under 2 KB.
 */
final class AttemptReader {
    private final UnitPictures pictures;
    private final Map<Object, Object> shared = new HashMap<>();

    AttemptReader(UnitPictures pictures) {
        this.pictures = pictures;
    }

    Attempt read(Inspection inspection) {
        Summary summary = inspection.summary();
        Evidence evidence = inspection.evidence();
        Measurements measured = evidence.measurements();
        UUID id = summary.id();
        return new Attempt(
                id.toString(),
                summary.serial(),
                summary.startedAt(),
                share(new Attempt.Source(
                        summary.station(),
                        summary.nest(),
                        summary.operator(),
                        evidence.calibrationId(),
                        summary.profileRevision(),
                        evidence.softwareVersion(),
                        summary.simulated())),
                // Colour and ghosting are in the judgement's readings.
                share(new Measurements(
                        measured.checksMade(),
                        measured.flaws(),
                        List.of(),
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        null,
                        List.of())),
                compact(evidence.judgement()),
                evidence.fault() == null ? null : share(evidence.fault()),
                decision(inspection),
                () -> pictures.of(id));
    }

    private Attempt.@Nullable Decision decision(Inspection inspection) {
        Review standing = inspection.reviewInForce().orElse(null);
        if (standing == null) {
            return null;
        }
        Ruling ruling = inspection.ruling();
        return new Attempt.Decision(
                ruling.verdict(),
                compact(ruling.judgement()),
                ruling.decision() == null ? null : ruling.decision().defectClass(),
                LotReports.signer(standing.account(), standing.name()),
                standing.reason(),
                standing.at());
    }

    private Judgement compact(Judgement judgement) {
        List<Reading> readings = new ArrayList<>();
        for (Reading one : judgement.readings()) {
            Reading like =
                    share(new Reading(one.id(), one.label(), 0, one.min(), one.max(), one.clause(), Outcome.HELD));
            readings.add(new Reading(
                    like.id(), like.label(), one.value(), like.min(), like.max(), like.clause(), one.outcome()));
        }
        return new Judgement(
                judgement.verdict(),
                judgement.findings(),
                readings,
                judgement.flawOutcomes(),
                share(judgement.checksNotMade()));
    }

    @SuppressWarnings("unchecked") // The map only ever holds a value under itself.
    private <T> T share(T value) {
        return (T) shared.computeIfAbsent(value, key -> key);
    }
}
