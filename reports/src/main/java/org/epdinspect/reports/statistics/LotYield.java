package org.epdinspect.reports.statistics;

/**
 * A lot's counts. A unit that only ever gave ERROR is in none of them.
 *
 * @param judged units with a verdict
 * @param passedFirst units whose first verdict stands as PASS
 * @param passedFinally units whose last verdict stands as PASS
 */
public record LotYield(String lotId, int judged, int passedFirst, int passedFinally) {

    /** From 0 to 1; NaN while no unit is judged. */
    public double firstPassYield() {
        return (double) passedFirst / judged;
    }

    public double finalYield() {
        return (double) passedFinally / judged;
    }
}
