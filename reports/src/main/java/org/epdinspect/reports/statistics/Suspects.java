package org.epdinspect.reports.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epdinspect.reports.statistics.Fall.Suspect;
import org.epdinspect.reports.statistics.Falls.Group;

/** Finds what accounts for most of one fall: the clause that rose, and where the extra losses lie. */
final class Suspects {
    private static final double MOST = 0.5;
    /** A level with most of the units has most of any loss. Its extra losses must be this many times as dense as the others'. */
    private static final double LEAST_CONCENTRATION = 2;
    /** A rival with this much of the best suspect's evidence is named too: the figures cannot tell them apart. */
    private static final double RIVAL = 0.8;
    /** A level is new if its share of the units was less than this part of what it is now, and all but alone if the others have less. */
    private static final double HARDLY = 0.1;

    final Loss before;
    private final Loss during;
    private final Map<Level, Loss> levelsBefore;
    private final Map<Level, Loss> levelsDuring;
    private final Map<Level, Loss> clausesBefore;
    private final Map<Level, Loss> clausesDuring;

    Suspects(List<Group> earlier, List<Group> fallen) {
        before = earlier.stream().map(Group::loss).reduce(Loss.NONE, Loss::plus);
        during = fallen.stream().map(Group::loss).reduce(Loss.NONE, Loss::plus);
        levelsBefore = Group.total(earlier, Group::levels);
        levelsDuring = Group.total(fallen, Group::levels);
        clausesBefore = Group.total(earlier, Group::clauses);
        clausesDuring = Group.total(fallen, Group::clauses);
    }

    List<Suspect> find() {
        return Stream.concat(places().stream(), clause().stream()).toList();
    }

    private Optional<Suspect> clause() {
        return clausesDuring.entrySet().stream()
                .map(clause -> {
                    Loss now = new Loss(during.units(), clause.getValue().lost());
                    Loss then = new Loss(
                            before.units(),
                            clausesBefore
                                    .getOrDefault(clause.getKey(), Loss.NONE)
                                    .lost());
                    return new Suspect(
                            List.of(clause.getKey()), then.lost() == 0, now, then, shareOf(now.excessOver(then)));
                })
                .filter(suspect -> suspect.share() > MOST && isBeyondChance(suspect, clausesDuring.size()))
                .max(Comparator.comparingDouble(Suspect::share));
    }

    private List<Suspect> places() {
        List<Suspect> found = new ArrayList<>();
        for (Level.Factor factor : Level.Factor.values()) {
            List<Level> levels = levelsDuring.keySet().stream()
                    .filter(level -> level.factor() == factor)
                    .toList();
            List<List<Level>> candidates =
                    new ArrayList<>(levels.stream().map(List::of).toList());
            List<Level> fresh = levels.stream().filter(this::isNew).toList();
            if (fresh.size() > 1) {
                candidates.add(fresh);
            }
            candidates.stream()
                    .map(this::suspect)
                    .filter(this::explains)
                    .max(Comparator.comparingDouble(Suspects::evidence))
                    // A nest's calibration and station have its very units, and say nothing more unless they are new.
                    .filter(one -> one.isNew()
                            || found.stream().noneMatch(other -> other.own().equals(one.own())))
                    .ifPresent(found::add);
        }
        double best = found.stream().mapToDouble(Suspects::evidence).max().orElse(0);
        return found.stream().filter(one -> evidence(one) >= RIVAL * best).toList();
    }

    private Suspect suspect(List<Level> levels) {
        Loss own = levels.stream()
                .map(level -> levelsDuring.getOrDefault(level, Loss.NONE))
                .reduce(Loss.NONE, Loss::plus);
        return new Suspect(
                levels, levels.stream().allMatch(this::isNew), own, during.minus(own), shareOf(own.excessOver(before)));
    }

    private boolean explains(Suspect one) {
        if (one.share() <= MOST) {
            return false;
        }
        if (one.isNew() && one.others().units() < HARDLY * during.units()) {
            return true;
        }
        return one.own().rate() - before.rate()
                        >= LEAST_CONCENTRATION * (one.others().rate() - before.rate())
                && isBeyondChance(one, levelsDuring.size());
    }

    private boolean isNew(Level level) {
        double then = (double) levelsBefore.getOrDefault(level, Loss.NONE).units() / before.units();
        double now = (double) levelsDuring.getOrDefault(level, Loss.NONE).units() / during.units();
        return level.factor().changesSeldom() && then < HARDLY * now;
    }

    private double shareOf(double excess) {
        return Math.min(1, excess / during.excessOver(before));
    }

    private static double evidence(Suspect one) {
        return Math.max(0, one.own().evidenceAgainst(one.others()));
    }

    private static boolean isBeyondChance(Suspect one, int tried) {
        return one.own().chanceAgainst(one.others()) * tried <= Falls.FALSE_ALARM_CHANCE;
    }
}
