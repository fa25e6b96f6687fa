package org.epdinspect.service.lot;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code coverage} is a sample unless it says otherwise. */
public record NewLot(
        @Schema(examples = "L-2611") String lotId,
        @Schema(examples = "OKRA0213RWS800F41") String model,
        @Schema(examples = "560") int size,

        @Schema(examples = "Line 2", description = "Switching rules run per model and supplier") @Nullable
        String supplier,

        @Nullable Coverage coverage,
        @Nullable Conditions conditions,
        @Schema(examples = "WO-2026-0412") @Nullable String workOrder,

        @Schema(description = "Up to 20 names of the plant's own choosing, each with a text") @Nullable
        Map<String, String> attributes) {

    public NewLot(
            String lotId,
            String model,
            int size,
            @Nullable String supplier,
            @Nullable Coverage coverage,
            @Nullable Conditions conditions) {
        this(lotId, model, size, supplier, coverage, conditions, null, null);
    }

    public static NewLot of(String lotId, String model, int size) {
        return new NewLot(lotId, model, size, null, null, null);
    }
}
