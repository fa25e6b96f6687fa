package org.epdinspect.service.inspection;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.result.UnitResult;
import org.jspecify.annotations.Nullable;

/** An inspection in the API. Its {@code verdict} is always the machine's; {@code finalVerdict} includes the reviews of this attempt, and {@code unitVerdict} every attempt on the unit. */
@Schema(name = "Inspection")
public record InspectionJson(
        UUID id,
        State state,
        @Schema(examples = "L-2611") String lotId,
        @Schema(examples = "SN000123") String serial,
        @JsonUnwrapped @Nullable UnitResult result,
        @Nullable Verdict finalVerdict,
        List<ReviewJson> reviews,
        @Schema(examples = "line-1") String station,
        String nest,
        String operator,
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String calibrationId,
        @Nullable String softwareVersion,
        Map<String, String> chip,
        Map<String, Long> stageMillis,
        @Schema(description = "Paths of the pictures") List<String> pictures,

        @Schema(examples = "1", description = "Which of the unit's attempts this is, from 1") @Nullable
        Integer attempt,

        @Schema(description = "Where the unit stands in its lot, by all its attempts and QA's decisions") @Nullable
        Verdict unitVerdict,

        @Schema(examples = "WO-2026-0412") @Nullable String workOrder) {

    public InspectionJson(
            UUID id,
            State state,
            String lotId,
            String serial,
            @Nullable UnitResult result,
            @Nullable Verdict finalVerdict,
            List<ReviewJson> reviews,
            String station,
            String nest,
            String operator,
            Instant startedAt,
            @Nullable Instant finishedAt,
            @Nullable String calibrationId,
            @Nullable String softwareVersion,
            Map<String, String> chip,
            Map<String, Long> stageMillis,
            List<String> pictures) {
        this(
                id,
                state,
                lotId,
                serial,
                result,
                finalVerdict,
                reviews,
                station,
                nest,
                operator,
                startedAt,
                finishedAt,
                calibrationId,
                softwareVersion,
                chip,
                stageMillis,
                pictures,
                null,
                null,
                null);
    }

    public enum State {
        RUNNING,
        DONE
    }

    /** A decision has {@code verdict}, which is ERROR for a void; a reclassification has {@code flaw} and {@code kind}. */
    @Schema(name = "Review")
    public record ReviewJson(
            Instant at,
            String account,
            String name,
            String reason,
            @Nullable Verdict verdict,
            @Nullable Severity defectClass,
            @Nullable Integer flaw,
            @Nullable FlawKind kind,
            @Nullable UUID id,

            @Schema(description = "The id of the review that this one takes back") @Nullable
            UUID withdraws) {

        public ReviewJson(
                Instant at,
                String account,
                String name,
                String reason,
                @Nullable Verdict verdict,
                @Nullable Severity defectClass,
                @Nullable Integer flaw,
                @Nullable FlawKind kind) {
            this(at, account, name, reason, verdict, defectClass, flaw, kind, null, null);
        }

        static ReviewJson of(Review review) {
            Review.Decision decision = review.decision();
            Review.Reclassification change = review.reclassification();
            return new ReviewJson(
                    review.at(),
                    review.account(),
                    review.name(),
                    review.reason(),
                    decision == null ? null : decision.verdict(),
                    decision == null ? null : decision.defectClass(),
                    change == null ? null : change.flaw(),
                    change == null ? null : change.kind(),
                    review.id(),
                    review.withdraws());
        }
    }

    public static InspectionJson of(Inspection inspection) {
        Summary summary = inspection.summary();
        Evidence evidence = inspection.stored();
        Inspection.OfUnit unit = inspection.unit();
        return new InspectionJson(
                summary.id(),
                evidence == null ? State.RUNNING : State.DONE,
                summary.lotId(),
                summary.serial(),
                evidence == null ? null : inspection.result(),
                evidence == null ? null : inspection.ruling().verdict(),
                inspection.reviews().stream().map(ReviewJson::of).toList(),
                summary.station(),
                summary.nest(),
                summary.operator(),
                summary.startedAt(),
                summary.finishedAt(),
                evidence == null ? null : evidence.calibrationId(),
                evidence == null ? null : evidence.softwareVersion(),
                evidence == null ? Map.of() : evidence.chip(),
                evidence == null ? Map.of() : evidence.stageMillis(),
                evidence == null || !summary.picturesKept()
                        ? List.of()
                        : evidence.pictures().stream()
                                .map(picture -> pathOf(summary.id()) + "/pictures/" + picture.name())
                                .toList(),
                unit == null ? null : unit.attempt(),
                inspection.unitVerdict(),
                unit == null ? null : unit.workOrder());
    }

    public static String pathOf(UUID id) {
        return "/api/v1/inspections/" + id;
    }
}
