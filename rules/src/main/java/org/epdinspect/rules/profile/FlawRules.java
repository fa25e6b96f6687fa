package org.epdinspect.rules.profile;

import java.util.Map;

/**
 * How flaws are sorted into the tables.
 *
 * @param lineAsSpotMm a line up to this long is judged as a spot
 * @param hairlineMm a line up to this wide is judged by the hairline table, where there is one
 * @param deadLineShare the share of a row or column from which a straight fault is a dead line
 * @param reviewIfNarrowerFails a flaw that the tables allow is in doubt if a narrower one would not pass
 * @param reviewIfShorterFails likewise for a shorter one
 */
public record FlawRules(
        double minContrastL,
        double guardBandMm,
        SpotSize spotSize,
        boolean ignoreSpotsOnRedOnly,
        double lineAsSpotMm,
        double hairlineMm,
        double deadLineShare,
        boolean reviewIfNarrowerFails,
        boolean reviewIfShorterFails,
        Map<FlawTable.Name, FlawTable> tables) {

    /** How D follows from L and W. */
    public enum SpotSize {
        MEAN,
        LENGTH
    }

    public FlawRules {
        tables = Map.copyOf(tables);
    }

    public double sizeMm(double lengthMm, double widthMm) {
        return spotSize == SpotSize.LENGTH ? lengthMm : (lengthMm + widthMm) / 2;
    }
}
