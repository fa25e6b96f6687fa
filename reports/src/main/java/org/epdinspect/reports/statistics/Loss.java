package org.epdinspect.reports.statistics;

import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.epdinspect.rules.Internal;

/** Some units, and how many of them did not pass first time. */
@Internal
public record Loss(int units, int lost) {
    public static final Loss NONE = new Loss(0, 0);

    public Loss plus(Loss other) {
        return new Loss(units + other.units, lost + other.lost);
    }

    Loss minus(Loss other) {
        return new Loss(units - other.units, lost - other.lost);
    }

    /** From 0 to 1; 0 without units. */
    public double rate() {
        return units == 0 ? 0 : (double) lost / units;
    }

    public double firstPassYield() {
        return 1 - rate();
    }

    /** How many more were lost than the usual rate would lose. */
    double excessOver(Loss usual) {
        return lost - units * usual.rate();
    }

    /** The log likelihood ratio of two rates against one. It is quick, and ranks differences as the exact test does. */
    double evidenceAgainst(Loss other) {
        return logLikelihood() + other.logLikelihood() - plus(other).logLikelihood();
    }

    /** Fisher's exact test: how often chance would put this many of both groups' losses into this one, or more. */
    double chanceAgainst(Loss other) {
        Loss both = plus(other);
        return units == 0 || other.units == 0
                ? 1
                : new HypergeometricDistribution(null, both.units, both.lost, units).upperCumulativeProbability(lost);
    }

    private double logLikelihood() {
        return lost == 0 || lost == units ? 0 : lost * Math.log(rate()) + (units - lost) * Math.log1p(-rate());
    }
}
