package org.epdinspect.rules.measurement;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Ink;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one module in one inspection.
 *
 * @param checksMade a check that is absent here was not made, whatever the other components hold
 * @param ghosting per ink: ΔE*ab on a three-ink module, ΔL* on a two-ink one
 * @param failedChecklistItems ids of the profile's checklist rows that the operator rejected
 * @param exterior absent without a calibration, and in results of release 1.0.0
 */
public record Measurements(
        Set<Check> checksMade,
        List<Flaw> flaws,
        List<DisplayFault> displayFaults,
        Map<Ink, Lab> optical,
        Map<Ink, Double> ghosting,
        Map<Ink, Unevenness> unevenness,
        @Nullable Supply supply,
        List<String> failedChecklistItems,
        @Nullable Exterior exterior) {

    public static final Measurements NONE =
            new Measurements(Set.of(), List.of(), List.of(), Map.of(), Map.of(), Map.of(), null, List.of());

    public Measurements {
        checksMade = Collections.unmodifiableSet(copyOf(checksMade));
        flaws = List.copyOf(flaws);
        displayFaults = List.copyOf(displayFaults);
        optical = Collections.unmodifiableMap(new TreeMap<>(optical));
        ghosting = Collections.unmodifiableMap(new TreeMap<>(ghosting));
        unevenness = Collections.unmodifiableMap(new TreeMap<>(unevenness));
        failedChecklistItems = List.copyOf(failedChecklistItems);
    }

    /** Without an exterior. */
    public Measurements(
            Set<Check> checksMade,
            List<Flaw> flaws,
            List<DisplayFault> displayFaults,
            Map<Ink, Lab> optical,
            Map<Ink, Double> ghosting,
            Map<Ink, Unevenness> unevenness,
            @Nullable Supply supply,
            List<String> failedChecklistItems) {
        this(checksMade, flaws, displayFaults, optical, ghosting, unevenness, supply, failedChecklistItems, null);
    }

    @Internal
    public Measurements withExterior(@Nullable Exterior seen) {
        Measurements all = new Measurements(
                checksMade, flaws, displayFaults, optical, ghosting, unevenness, supply, failedChecklistItems, seen);
        return seen == null || seen.width() == null || seen.height() == null ? all : all.with(Check.OUTLINE);
    }

    public Measurements withFlaws(List<Flaw> others) {
        return new Measurements(
                checksMade,
                others,
                displayFaults,
                optical,
                ghosting,
                unevenness,
                supply,
                failedChecklistItems,
                exterior);
    }

    public Measurements with(Check made) {
        Set<Check> all = copyOf(checksMade);
        all.add(made);
        return new Measurements(
                all, flaws, displayFaults, optical, ghosting, unevenness, supply, failedChecklistItems, exterior);
    }

    public Measurements with(DisplayFault fault) {
        List<DisplayFault> all =
                Stream.concat(displayFaults.stream(), Stream.of(fault)).toList();
        return new Measurements(
                checksMade, flaws, all, optical, ghosting, unevenness, supply, failedChecklistItems, exterior);
    }

    public Measurements with(Supply measured) {
        return new Measurements(
                        checksMade,
                        flaws,
                        displayFaults,
                        optical,
                        ghosting,
                        unevenness,
                        measured,
                        failedChecklistItems,
                        exterior)
                .with(Check.SUPPLY_CURRENT);
    }

    /** Records that the operator went through the checklist, and which rows failed. */
    public Measurements withChecklist(List<String> failedItems) {
        return new Measurements(
                        checksMade, flaws, displayFaults, optical, ghosting, unevenness, supply, failedItems, exterior)
                .with(Check.APPEARANCE);
    }

    private static Set<Check> copyOf(Set<Check> checks) {
        Set<Check> copy = EnumSet.noneOf(Check.class);
        copy.addAll(checks);
        return copy;
    }
}
