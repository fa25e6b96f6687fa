package org.epdinspect.service.lot;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.epdinspect.rules.sampling.Severity;

/** A set of defect classes as one column, such as {@code MA,MI}. */
public final class Defects {
    private Defects() {}

    public static String toColumn(Set<Severity> classes) {
        return classes.stream().sorted().map(Severity::name).collect(Collectors.joining(","));
    }

    public static Set<Severity> fromColumn(String column) {
        return Arrays.stream(Severity.values())
                .filter(severity -> column.contains(severity.name()))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Severity.class)));
    }
}
