package org.epdinspect.service.lot;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.SamplingPlan;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.sampling.Strictness;
import org.jspecify.annotations.Nullable;

/** A lot's plan for one defect class, fixed when the lot is opened. Critical defects have no AQL. */
public record ClassPlan(
        Severity defectClass,
        InspectionLevel level,
        @Schema(examples = "1.0") @Nullable Double aql,
        Strictness severity,
        @Schema(examples = "80") int sampleSize,
        @Schema(examples = "2") int accept,
        @Schema(examples = "3") int reject) {

    public SamplingPlan toPlan() {
        return new SamplingPlan(severity, sampleSize, accept);
    }
}
