package org.epdinspect.rules.verdict;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.FlawRules;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.FlawTable.Grade;
import org.epdinspect.rules.profile.FlawTable.Name;
import org.epdinspect.rules.profile.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table and row of one flaw: as measured, and at every size that it might have. A table's verdict changes
 * only at a few lengths and widths, so trying both sides of each covers a whole range of sizes.
 */
final class FlawSorter {
    /** A table's verdict on a flaw. No table means that the sheet does not list such a flaw. */
    record Place(@Nullable Name table, Grade grade) {
        static final Place IGNORED = new Place(null, Grade.IGNORE);
        static final Place UNLISTED = new Place(null, Grade.REVIEW);

        boolean passes() {
            return grade == Grade.IGNORE || grade == Grade.COUNT;
        }
    }

    private static final double NUDGE_MM = 1e-7;

    /** From this L / W an inspector might call a spot a short line. */
    private static final double LONG_SPOT = 2;

    private final FlawRules rules;
    private final Flaw flaw;
    private final double guardMm;
    private final boolean kindFollowsShape;

    FlawSorter(FlawRules rules, Flaw flaw) {
        this.rules = rules;
        this.flaw = flaw;
        this.guardMm = flaw.pixels() == null ? rules.guardBandMm() : 0;
        // A spot or line that its shape cannot explain was reclassified by a person, and keeps its kind.
        this.kindFollowsShape = flaw.kind() == FlawKind.ofShape(flaw.lengthMm() + guardMm, flaw.widthMm() - guardMm)
                || flaw.kind() == FlawKind.ofShape(flaw.lengthMm() - guardMm, flaw.widthMm() + guardMm);
    }

    Place asMeasured() {
        return place(flaw.kind(), flaw.lengthMm(), flaw.widthMm());
    }

    Set<Place> withinGuardBand() {
        return placesFrom(flaw.lengthMm() - guardMm, flaw.widthMm() - guardMm);
    }

    /**
     * Also the places of the smaller flaws inside this one, as far as the profile asks for them. What the sheet ignores
     * at any size is in doubt only if a smaller flaw could fail.
     */
    Set<Place> withSmallerFlaws() {
        Set<Place> places = placesFrom(
                rules.reviewIfShorterFails() ? 0 : flaw.lengthMm() - guardMm,
                rules.reviewIfNarrowerFails() ? 0 : flaw.widthMm() - guardMm);
        if (asMeasured().equals(Place.IGNORED)) {
            places.removeIf(place -> !canFail(place));
            places.addAll(withinGuardBand());
        }
        return places;
    }

    private boolean canFail(Place place) {
        FlawTable table = place.table() == null ? null : rules.tables().get(place.table());
        return place.grade() == Grade.FAIL
                || (place.grade() == Grade.COUNT && table != null && !table.reviewIfTooMany());
    }

    private Set<Place> placesFrom(double shortest, double narrowest) {
        double longest = flaw.lengthMm() + guardMm;
        double widest = flaw.widthMm() + guardMm;
        double[] lengths = DoubleStream.concat(
                        DoubleStream.of(shortest, longest, rules.lineAsSpotMm()),
                        rows().stream().mapToDouble(FlawTable.Row::lengthMm))
                .toArray();
        double[] widths = DoubleStream.concat(
                        DoubleStream.of(narrowest, widest, rules.hairlineMm()),
                        rows().stream().mapToDouble(FlawTable.Row::widthMm))
                .toArray();
        double[] triedWidths = trials(
                widths,
                DoubleStream.of(lengths).flatMap(l -> DoubleStream.of(l / 4, l / LONG_SPOT)),
                narrowest,
                widest);
        Set<Place> places = new HashSet<>(Set.of(asMeasured()));
        for (double length : trials(
                lengths,
                DoubleStream.of(widths).flatMap(w -> DoubleStream.of(w * 4, w * LONG_SPOT)),
                shortest,
                longest)) {
            for (double width : triedWidths) {
                places.add(place(kindFollowsShape ? FlawKind.ofShape(length, width) : flaw.kind(), length, width));
            }
        }
        return places;
    }

    private List<FlawTable.Row> rows() {
        return rules.tables().values().stream()
                .flatMap(table -> table.rows().stream())
                .toList();
    }

    private static double[] trials(double[] bounds, DoubleStream shapeBoundaries, double from, double to) {
        return DoubleStream.concat(DoubleStream.of(bounds), shapeBoundaries)
                .flatMap(value -> DoubleStream.of(value - NUDGE_MM, value, value + NUDGE_MM))
                .filter(value -> value > 0 && value >= from && value <= to)
                .distinct()
                .toArray();
    }

    private Place place(FlawKind kind, double lengthMm, double widthMm) {
        boolean inkFlaw = kind == FlawKind.SPOT || kind == FlawKind.LINE;
        if (inkFlaw && rules.isFaint(flaw)) {
            return Place.IGNORED;
        }
        Name name = flaw.surface() == Surface.SCRATCH ? Name.FILM_SCRATCHES : tableFor(kind, lengthMm, widthMm);
        if (name == Name.SPOTS && rules.ignoreSpotsOnRedOnly() && isOnRedOnly()) {
            return Place.IGNORED;
        }
        FlawTable table = rules.tables().get(name);
        if (table == null) {
            // A profile without a table for bulges leaves them to the operator's checklist.
            return inkFlaw || kind == FlawKind.EDGE_BULGE ? Place.IGNORED : Place.UNLISTED;
        }
        if (!table.zones().contains(flaw.zone())) {
            return Place.IGNORED;
        }
        Grade grade = grade(table, lengthMm, widthMm);
        boolean doubtful =
                switch (name) {
                    case SPOTS -> grade == Grade.FAIL && passesAsShortLine(lengthMm, widthMm);
                    case LINES -> grade != Grade.IGNORE && rules.reviewLinesOnRedOnly() && isOnRedOnly();
                    default -> false;
                };
        return new Place(name, doubtful ? Grade.REVIEW : grade);
    }

    private Grade grade(FlawTable table, double lengthMm, double widthMm) {
        return table.grade(rules.sizeMm(lengthMm, widthMm), lengthMm, widthMm);
    }

    private boolean passesAsShortLine(double lengthMm, double widthMm) {
        FlawTable lines = rules.tables().get(Name.LINES);
        return rules.reviewLongSpots()
                && lines != null
                && lengthMm >= LONG_SPOT * widthMm - Limit.EPSILON
                && grade(lines, lengthMm, widthMm) == Grade.COUNT;
    }

    private boolean isOnRedOnly() {
        return flaw.seenOn().equals(List.of(Ink.RED));
    }

    private Name tableFor(FlawKind kind, double lengthMm, double widthMm) {
        return switch (kind) {
            case SPOT -> flaw.zone() == Zone.A ? Name.SPOTS : Name.BORDER_SPOTS;
            case LINE -> flaw.zone() == Zone.A ? lineTable(lengthMm, widthMm) : Name.BORDER_LINES;
            case CRACK -> Name.CRACKS;
            case EDGE_CHIP -> Name.EDGE_CHIPS;
            case CORNER_CHIP -> Name.CORNER_CHIPS;
            case BUBBLE -> Name.BUBBLES;
            case SCRATCH -> rules.tables().containsKey(Name.SCRATCHES) ? Name.SCRATCHES : scratchAsLine();
            case ELECTROSTATIC_POINT -> Name.ELECTROSTATIC_POINTS;
            case REMOVABLE_DIRT -> Name.REMOVABLE_DIRT;
            case EDGE_BULGE -> Name.EDGE_BULGES;
        };
    }

    private Name lineTable(double lengthMm, double widthMm) {
        if (lengthMm <= rules.lineAsSpotMm() + Limit.EPSILON && rules.lineAsSpotMm() > 0) {
            return Name.SPOTS;
        }
        boolean hairline = rules.tables().containsKey(Name.HAIRLINES)
                && flaw.pixels() == null
                && widthMm <= rules.hairlineMm() + Limit.EPSILON;
        return hairline ? Name.HAIRLINES : Name.LINES;
    }

    /** A sheet without a scratch table lists scratches with its hairlines, or else with its lines. */
    private Name scratchAsLine() {
        return rules.tables().containsKey(Name.HAIRLINES) ? Name.HAIRLINES : Name.LINES;
    }
}
