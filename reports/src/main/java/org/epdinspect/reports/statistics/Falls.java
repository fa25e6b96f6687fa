package org.epdinspect.reports.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Finds falls in first-pass yield. Every run of slots is set against the slots before it, and the one that chance
 * explains least is a fall if Fisher's exact test says so, after allowing for the number of runs that were tried.
 */
@Internal
public final class Falls {
    /**
     * Units that are alike in all that is known of them.
     *
     * @param slot their day or shift, from 0; -1 is the time before the period, which serves only for comparison
     * @param clauses those under which they were lost
     */
    public record Group(int slot, List<Level> levels, List<Level> clauses, Loss loss) {
        /** The groups' units under each of their levels or clauses. It is quickest if the groups share those lists. */
        @SuppressWarnings("IdentityHashMapUsage") // Equal lists that are not the same meet in the second step.
        public static Map<Level, Loss> total(List<Group> groups, Function<Group, List<Level>> under) {
            IdentityHashMap<List<Level>, Loss> byList = new IdentityHashMap<>();
            groups.forEach(group -> byList.merge(under.apply(group), group.loss(), Loss::plus));
            Map<Level, Loss> totals = new HashMap<>();
            byList.forEach((levels, loss) -> levels.forEach(level -> totals.merge(level, loss, Loss::plus)));
            return totals.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> entry.getKey().name().en()))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Loss::plus, LinkedHashMap::new));
        }
    }

    /** How often a steady line may be reported to have fallen, and an innocent suspect be named. */
    static final double FALSE_ALARM_CHANCE = 0.01;
    /** On many units the slightest difference is beyond chance. Losses must also have risen by this factor. */
    private static final double LEAST_RISE = 1.25;

    private static final int MOST_FALLS = 3;

    private record Run(int first, int last, Loss before, Loss during, double evidence) {}

    private Falls() {}

    /** The latest first. */
    public static List<Fall> find(List<Group> groups, int slots) {
        // The time before the period is at index 0.
        Loss[] totals = new Loss[slots + 1];
        Arrays.fill(totals, Loss.NONE);
        groups.forEach(group -> totals[group.slot() + 1] = totals[group.slot() + 1].plus(group.loss()));
        long busy =
                Arrays.stream(totals).skip(1).filter(total -> total.units() > 0).count();
        double runsTried = busy * (busy + 1) / 2.0;
        BitSet taken = new BitSet();
        List<Run> runs = new ArrayList<>();
        while (runs.size() < MOST_FALLS) {
            Run run = strongest(totals, taken);
            if (run == null || run.during().chanceAgainst(run.before()) * runsTried > FALSE_ALARM_CHANCE) {
                break;
            }
            taken.set(run.first(), run.last() + 1);
            runs.add(run);
        }
        return runs.stream()
                .sorted(Comparator.comparingInt(run -> -run.first()))
                .map(run -> explain(run, groups, taken))
                .toList();
    }

    /** Slots of a fall that was found are in no other, nor in what another is compared with. */
    private static @Nullable Run strongest(Loss[] totals, BitSet taken) {
        Run best = null;
        Loss before = totals[0];
        for (int first = 1; first < totals.length; first++) {
            if (taken.get(first) || totals[first].units() == 0) {
                continue;
            }
            Loss during = Loss.NONE;
            for (int last = first; last < totals.length && !taken.get(last); last++) {
                during = during.plus(totals[last]);
                if (before.units() > 0 && during.rate() > LEAST_RISE * before.rate()) {
                    double evidence = during.evidenceAgainst(before);
                    if (best == null || evidence > best.evidence()) {
                        best = new Run(first, last, before, during, evidence);
                    }
                }
            }
            before = before.plus(totals[first]);
        }
        return best;
    }

    private static Fall explain(Run run, List<Group> groups, BitSet taken) {
        int first = run.first() - 1;
        int last = run.last() - 1;
        Suspects suspects = new Suspects(
                groups.stream()
                        .filter(group -> group.slot() < first && !taken.get(group.slot() + 1))
                        .toList(),
                groups.stream()
                        .filter(group -> group.slot() >= first && group.slot() <= last)
                        .toList());
        return new Fall(first, last, suspects.before, run.during(), suspects.find());
    }
}
