package org.epdinspect.service.lot;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Where one serial stands in its lot. Nothing else decides that: the unit's row, and so every page, lamp, feed and
 * report, holds what {@link #of} gives.
 *
 * <p>An attempt that did not pass stands against the unit until one that is known to be later clears it. So an order in
 * doubt gives the worse verdict, and the order in which a plant server hears of the attempts changes nothing.
 *
 * @param deciding the attempt behind the unit's verdict
 * @param against the attempts that did not pass and are not cleared
 * @param first the attempt that first-pass yield counts; absent until the unit is measured
 * @param sampleDefects the classes of its first attempt and of any failure that still stands
 * @param voided every attempt was a mis-scan, so there is no such unit
 */
@Internal
public record UnitStanding(
        Attempt deciding, List<Attempt> against, @Nullable Attempt first, Set<Severity> sampleDefects, boolean voided) {
    private static final List<Verdict> BEST_FIRST = List.of(Verdict.PASS, Verdict.ERROR, Verdict.REVIEW, Verdict.FAIL);

    /** From the best verdict to the worst. */
    public static final Comparator<Verdict> BY_GRAVITY = Comparator.comparingInt(BEST_FIRST::indexOf);

    /** There is at least one attempt, and they are in the order they were stored. */
    public static UnitStanding of(List<Attempt> attempts) {
        BiPredicate<Attempt, Attempt> follows = (later, earlier) -> {
            Set<UUID> after = later.grounds().after();
            return after == null ? attempts.indexOf(earlier) < attempts.indexOf(later) : after.contains(earlier.id());
        };
        List<Attempt> evidence = attempts.stream().filter(Attempt::isEvidence).toList();
        List<Attempt> standing = evidence.stream()
                .filter(attempt ->
                        evidence.stream().noneMatch(later -> follows.test(later, attempt) && clears(later, attempt)))
                .toList();
        List<Attempt> firsts = evidence.stream()
                .filter(attempt -> evidence.stream().noneMatch(earlier -> follows.test(attempt, earlier)))
                .toList();
        Set<Severity> defects = EnumSet.noneOf(Severity.class);
        Stream.concat(firsts.stream(), standing.stream()).forEach(attempt -> defects.addAll(attempt.defects()));
        // Voiding a serial's last ERROR voids those before it, which were tries at the same mis-scan.
        List<Attempt> counted = attempts.stream()
                .filter(attempt -> !attempt.isVoid())
                .filter(attempt -> !attempt.isStationError()
                        || attempts.stream()
                                .noneMatch(later ->
                                        later.isVoid() && later.isStationError() && follows.test(later, attempt)))
                .toList();
        List<Attempt> shown = counted.isEmpty() ? attempts : counted;
        return new UnitStanding(
                worst(standing).orElse(shown.get(shown.size() - 1)),
                standing.stream()
                        .filter(attempt -> attempt.verdict() != Verdict.PASS)
                        .toList(),
                worst(firsts).orElse(null),
                defects,
                counted.isEmpty());
    }

    /** ERROR if no attempt came to more, and absent while its first result is to come. */
    public @Nullable Verdict verdict() {
        return deciding.verdict();
    }

    /** The attempts against it that a retest could not clear, however well it went. */
    public List<Attempt> beyondRetest(boolean withChecklist) {
        return against.stream()
                .filter(attempt -> {
                    Set<Check> needed = attempt.grounds().retest();
                    return needed == null
                            || attempt.grounds().decidedKnowing() != null
                            || (needed.contains(Check.APPEARANCE) && !withChecklist);
                })
                .toList();
    }

    /**
     * A retest clears MI findings that it measured again, but not a FAIL that QA gave. QA's PASS clears all that QA
     * knew of, unless it only settled the later attempt's own REVIEW: that says nothing of, say, a torn flex cable.
     */
    private static boolean clears(Attempt later, Attempt earlier) {
        Attempt.Grounds now = later.grounds();
        Attempt.Grounds then = earlier.grounds();
        if (earlier.verdict() == Verdict.PASS) {
            return false;
        }
        Set<UUID> knew = now.decidedKnowing();
        Set<Check> needed = then.retest();
        boolean passedByQa = later.verdict() == Verdict.PASS && knew != null && knew.contains(earlier.id());
        boolean measuredAgain = needed != null
                && now.judged() != Verdict.ERROR
                && now.measured().containsAll(needed);
        return (passedByQa && now.judged() != Verdict.REVIEW)
                || (measuredAgain && (passedByQa || then.decidedKnowing() == null));
    }

    /** Of equally bad ones, the last. */
    private static Optional<Attempt> worst(List<Attempt> attempts) {
        return attempts.stream()
                .reduce((one, next) ->
                        BEST_FIRST.indexOf(next.verdict()) >= BEST_FIRST.indexOf(one.verdict()) ? next : one);
    }
}
