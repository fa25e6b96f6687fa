package org.epdinspect.service.lot;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * @param samplingPlan one plan for each defect class; empty where every unit is inspected
 * @param history its dispositions and reopenings, the oldest first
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
        boolean simulated) {

    /** A disposition; OPEN is a reopening. */
    public record SignOff(Disposition disposition, Instant at, String account, String name, String reason) {}

    /** How many units must be inspected before the lot can be accepted. */
    public int requiredUnits() {
        return samplingPlan.stream().mapToInt(ClassPlan::sampleSize).max().orElse(size);
    }
}
