package org.epdinspect.reports.statistics;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * One lot on a p-chart: its share of units that did not pass first time, and the limits for its size. They come from
 * the binomial distribution itself: with few defectives it is far from normal, and three sigma raises false alarms.
 */
public record ControlLimits(String lotId, double share, double centre, double lower, double upper) {
    /** What a normal distribution leaves beyond three sigma on one side. */
    private static final double TAIL = 0.00135;

    /** Lots without a judged unit are left out. */
    public static List<ControlLimits> of(List<LotYield> lots) {
        double judged = lots.stream().mapToLong(LotYield::judged).sum();
        double centre = 1 - lots.stream().mapToLong(LotYield::passedFirst).sum() / judged;
        return lots.stream()
                .filter(lot -> lot.judged() > 0)
                .map(lot -> {
                    double units = lot.judged();
                    BinomialDistribution lost = new BinomialDistribution(null, lot.judged(), centre);
                    return new ControlLimits(
                            lot.lotId(),
                            (lot.judged() - lot.passedFirst()) / units,
                            centre,
                            lost.inverseCumulativeProbability(TAIL) / units,
                            lost.inverseCumulativeProbability(1 - TAIL) / units);
                })
                .toList();
    }

    public boolean inControl() {
        return share >= lower && share <= upper;
    }
}
