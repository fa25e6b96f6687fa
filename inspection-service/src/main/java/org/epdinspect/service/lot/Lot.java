package org.epdinspect.service.lot;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * @param samplingPlan one plan for each defect class; empty where every unit is inspected
 * @param history its dispositions and reopenings, the oldest first
 * @param sampleRejectedAt present if its plan was changed after its sample had reached a rejection number
 */
public record Lot(
        @Schema(examples = "L-2611") String lotId,
        @Schema(examples = "OKRA0213RWS800F41") String model,
        @Schema(examples = "560") int size,
        String supplier,
        Coverage coverage,
        List<ClassPlan> samplingPlan,
        Conditions conditions,
        Instant openedAt,
        String openedBy,
        Disposition disposition,
        List<SignOff> history,
        Counts counts,
        @JsonProperty("yield") Counts.Yield yields,
        boolean simulated,
        @Schema(examples = "WO-2026-0412") @Nullable String workOrder,
        @Nullable Map<String, String> attributes,
        @Nullable Instant sampleRejectedAt) {

    public Lot(
            String lotId,
            String model,
            int size,
            String supplier,
            Coverage coverage,
            List<ClassPlan> samplingPlan,
            Conditions conditions,
            Instant openedAt,
            String openedBy,
            Disposition disposition,
            List<SignOff> history,
            Counts counts,
            Counts.Yield yields,
            boolean simulated) {
        this(
                lotId,
                model,
                size,
                supplier,
                coverage,
                samplingPlan,
                conditions,
                openedAt,
                openedBy,
                disposition,
                history,
                counts,
                yields,
                simulated,
                null,
                null,
                null);
    }

    /** A disposition; OPEN is a reopening. */
    public record SignOff(Disposition disposition, Instant at, String account, String name, String reason) {}

    /** How many units must be inspected before the lot can be accepted. */
    public int requiredUnits() {
        return samplingPlan.stream().mapToInt(ClassPlan::sampleSize).max().orElse(size);
    }

    /** Whether the switching rules have counted it. Only its first submission counts, and holding it is none. */
    boolean wasSubmitted() {
        return sampleRejectedAt != null
                || history.stream().anyMatch(earlier -> earlier.disposition().isSubmission());
    }
}
