package org.epdinspect.rules.sampling;

/**
 * A single sampling plan for one class of defect.
 *
 * @param sampleSize at most the lot size
 * @param accept Ac: the most nonconforming units with which the lot is accepted
 */
public record SamplingPlan(Strictness strictness, int sampleSize, int accept) {

    /** Re. */
    public int reject() {
        return accept + 1;
    }

    public boolean accepts(int nonconforming) {
        return nonconforming <= accept;
    }
}
