package org.epdinspect.reports.lot;

import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.SamplingPlan;
import org.epdinspect.rules.sampling.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One class's plan and its count.
 *
 * @param aql absent for the critical class
 * @param inspected how many units of its sample have a verdict
 */
public record ClassPlan(
        Severity severity,
        InspectionLevel level,
        @Nullable Aql aql,
        SamplingPlan plan,
        int inspected,
        int nonconforming) {}
