package org.epdinspect.reports.statistics;

import java.util.List;

/** One lot on a p-chart: its share of units that did not pass first time, and three-sigma limits for its size. */
public record ControlLimits(String lotId, double share, double centre, double lower, double upper) {

    /** Lots without a judged unit are left out. */
    public static List<ControlLimits> of(List<LotYield> lots) {
        double judged = lots.stream().mapToLong(LotYield::judged).sum();
        double centre = 1 - lots.stream().mapToLong(LotYield::passedFirst).sum() / judged;
        return lots.stream()
                .filter(lot -> lot.judged() > 0)
                .map(lot -> {
                    double reach = 3 * Math.sqrt(centre * (1 - centre) / lot.judged());
                    return new ControlLimits(
                            lot.lotId(),
                            1 - lot.firstPassYield(),
                            centre,
                            Math.max(0, centre - reach),
                            Math.min(1, centre + reach));
                })
                .toList();
    }

    public boolean inControl() {
        return share >= lower && share <= upper;
    }
}
