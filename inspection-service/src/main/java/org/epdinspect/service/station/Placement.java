package org.epdinspect.service.station;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.refusal.Refusal;

/**
 * Chooses the nest for a unit. A verdict must never go to another module's serial, so the station chooses, and lets
 * units wait, only where it learns when a module is loaded.
 */
final class Placement {
    static final int MOST_WAITING = 100;

    private Placement() {}

    static boolean needsNestNamed(Collection<Nest> nests) {
        return nests.size() > 1 && nests.stream().noneMatch(Placement::knowsItsModule);
    }

    static Nest named(Nest nest) {
        if (nest.load() > 0 || !nest.takesUnits()) {
            throw nest.busy();
        }
        return nest;
    }

    /** The nest with the shortest queue, among those that are ready for the model if there are any. */
    static Nest choose(Collection<Nest> nests, Predicate<Nest> ready) {
        if (needsNestNamed(nests)) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "nest-required",
                    Text.of(
                            "Name the nest that holds the module: {0}.",
                            "请指明模组所在的工位：{0}。",
                            nests.stream().map(nest -> nest.fixture.name()).collect(Collectors.joining(", "))));
        }
        List<Nest> able = nests.stream().filter(Placement::knowsItsModule).toList();
        if (able.isEmpty()) {
            return named(nests.iterator().next());
        }
        if (nests.stream().mapToInt(nest -> Math.max(0, nest.load() - 1)).sum() >= MOST_WAITING) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    "queue-full",
                    Text.of(
                            "{0} units are waiting already. Send this one again later.",
                            "已有 {0} 件在排队。请稍后重新发送。", MOST_WAITING));
        }
        return able.stream()
                .filter(Nest::takesUnits)
                .min(Comparator.comparing((Nest nest) -> !ready.test(nest)).thenComparingInt(Nest::load))
                .orElseThrow(able.get(0)::busy);
    }

    private static boolean knowsItsModule(Nest nest) {
        return nest.fixture.loading() != Fixture.Loading.BEFORE_START;
    }
}
