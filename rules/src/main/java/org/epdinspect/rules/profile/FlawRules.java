package org.epdinspect.rules.profile;

import java.util.Map;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Flaw;
import org.jspecify.annotations.Nullable;

/**
 * How flaws are sorted into the tables.
 *
 * @param lineAsSpotMm a line up to this long is judged as a spot
 * @param hairlineMm a line up to this wide is judged by the hairline table, where there is one
 * @param deadLineShare the share of a row or column from which a straight fault is a dead line
 * @param reviewIfNarrowerFails a flaw that the tables allow is in doubt if a narrower one would not pass
 * @param reviewIfShorterFails likewise for a shorter one
 * @param minContrastE a spot or line also counts from this ΔE*ab; infinite where only lightness counts
 * @param reviewLongSpots a failing spot with L ≥ 2W that fits a counted row of the lines is in doubt
 * @param reviewLinesOnRedOnly a line that shows on red alone is in doubt, unless it is small enough to be ignored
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
        Map<FlawTable.Name, FlawTable> tables,
        double minContrastE,
        boolean reviewLongSpots,
        boolean reviewLinesOnRedOnly,
        @Nullable Cluster cluster) {

    /** More than {@code allowed} points within a circle are in doubt, however small each is. */
    @Internal
    public record Cluster(Clause clause, double diameterMm, int allowed) {}

    /** How D follows from L and W. */
    public enum SpotSize {
        MEAN,
        LENGTH
    }

    public FlawRules {
        tables = Map.copyOf(tables);
    }

    public FlawRules(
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
        this(
                minContrastL,
                guardBandMm,
                spotSize,
                ignoreSpotsOnRedOnly,
                lineAsSpotMm,
                hairlineMm,
                deadLineShare,
                reviewIfNarrowerFails,
                reviewIfShorterFails,
                tables,
                Double.POSITIVE_INFINITY,
                false,
                false,
                null);
    }

    /** Whether a spot or line is too faint to count. One whose contrast is not a number counts. */
    @Internal
    public boolean isFaint(Flaw flaw) {
        Double contrastE = flaw.contrastE();
        return flaw.pixels() == null
                && Math.abs(flaw.contrastL()) < minContrastL
                && (contrastE == null || contrastE < minContrastE);
    }

    public double sizeMm(double lengthMm, double widthMm) {
        return spotSize == SpotSize.LENGTH ? lengthMm : (lengthMm + widthMm) / 2;
    }
}
