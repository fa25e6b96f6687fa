package org.epdinspect.service.inspection;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.UnitStanding;

/**
 * Says which of one inspection's reviews are in force. A review replaces only those that its author knew of. So if a
 * station and its plant server decide during an outage, both come to the worse decision, whichever they hear first.
 */
final class ReviewLog {
    private final List<Review> live;

    /** The reviews are in the order they were stored. */
    ReviewLog(Evidence evidence, List<Review> reviews) {
        Set<UUID> withdrawn = reviews.stream()
                .flatMap(review -> Stream.ofNullable(review.withdraws()))
                .collect(Collectors.toSet());
        boolean measured = evidence.judgement().verdict() != Verdict.ERROR;
        // A restore can leave an ERROR where the plant server has a result, and has passed or reclassified it.
        this.live = reviews.stream()
                .filter(review -> review.withdraws() == null && !withdrawn.contains(review.id()))
                .filter(review -> measured || review.isVoid() || isDecision(review, Verdict.FAIL))
                .toList();
    }

    /** Those that were not taken back. */
    List<Review> live() {
        return live;
    }

    /** The reclassification whose judgement stands. */
    Optional<Review> reclassification() {
        return worst(review -> review.reclassification() != null, review -> true);
    }

    /** A PASS lapses with a reclassification, since it was given on other facts. A FAIL stands until it is decided again. */
    Optional<Review> decision() {
        return worst(
                review -> review.decision() != null,
                review -> !isDecision(review, Verdict.PASS)
                        || live.stream().allMatch(other -> other.reclassification() == null || follows(review, other)));
    }

    /** The time and the account only settle a tie, so that every server settles it alike. */
    private Optional<Review> worst(Predicate<Review> kind, Predicate<Review> holds) {
        return live.stream()
                .filter(kind)
                .filter(review -> live.stream().filter(kind).noneMatch(later -> follows(later, review)))
                .filter(holds)
                .max(Comparator.comparing(ReviewLog::verdictOf, UnitStanding.BY_GRAVITY)
                        .thenComparing(ReviewLog::classOf, Comparator.reverseOrder())
                        .thenComparing(Review::at)
                        .thenComparing(Review::account));
    }

    /** Reviews of release 1.0 do not say what they knew. Their order is sure only if the clock agrees with it. */
    private boolean follows(Review later, Review earlier) {
        if (later.id() != null && earlier.id() != null) {
            return later.knew(earlier.id());
        }
        return live.indexOf(earlier) < live.indexOf(later)
                && (later.id() != null || !later.at().isBefore(earlier.at()));
    }

    private static boolean isDecision(Review review, Verdict verdict) {
        return review.decision() != null && review.decision().verdict() == verdict;
    }

    private static Verdict verdictOf(Review review) {
        return review.decision() != null
                ? review.decision().verdict()
                : Objects.requireNonNull(review.reclassification()).judgement().verdict();
    }

    private static Severity classOf(Review review) {
        Severity given = review.decision() == null ? null : review.decision().defectClass();
        return Objects.requireNonNullElse(given, Severity.MI);
    }
}
