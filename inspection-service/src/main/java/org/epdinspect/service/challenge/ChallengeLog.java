package org.epdinspect.service.challenge;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** The checks that were made and the holds that came of them. As a gate, it stops a nest that is held or due. */
@Singleton
final class ChallengeLog implements StartGate {
    /** Where one part stands on one nest. */
    public record PartStanding(
            ChallengePart part,
            String nest,
            @Nullable Instant lastGoodAt,
            @Nullable Instant dueAt,
            boolean due) {}

    private record Run(UUID part, String nest) {}

    private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

    private final Set<Run> missed = ConcurrentHashMap.newKeySet();
    private final ChallengeParts parts;
    private final Clock clock;
    final Shelf<ChallengeCheck> checks;
    final Shelf<Hold> holds;

    ChallengeLog(Database database, ChallengeParts parts, Clock clock) {
        this.parts = parts;
        this.clock = clock;
        this.checks = new Shelf<>(database, "challenge-check", ChallengeCheck.class);
        this.holds = new Shelf<>(database, "challenge-hold", Hold.class);
    }

    @Override
    public void checkUpload(Start start) {
        if (parts.find(start.serial()).isPresent()) {
            throw Refusal.conflict(
                    "challenge-part",
                    "{0} is a challenge part and belongs to no lot. Scan it on the station's screen.",
                    "{0} 是点检样件，不属于任何批次。请在工站界面扫描。",
                    start.serial());
        }
    }

    @Override
    public void check(Start start) {
        checkUpload(start);
        Optional<Hold> hold = holdOn(start.nest(), start.simulated());
        if (hold.isPresent()) {
            throw Refusal.conflict(
                    "challenge-failed",
                    "{0} Call QA.",
                    "{0}请通知质量人员。",
                    hold.get().message());
        }
        List<String> due = dueOn(start.nest(), start.profile().id(), start.simulated());
        if (!due.isEmpty()) {
            throw Refusal.conflict(
                    "challenge-due",
                    "Nest {0} is due for its challenge parts: {1}. Scan them first.",
                    "工位 {0} 需要检测点检样件：{1}。请先扫描样件。",
                    start.nest(),
                    String.join(", ", due));
        }
    }

    @Override
    public boolean closes(String nest, String model, boolean simulated) {
        return holdOn(nest, simulated).isPresent()
                || !dueOn(nest, model, simulated).isEmpty();
    }

    Optional<Hold> holdOn(String nest, boolean simulated) {
        return holds.open().stream()
                .filter(hold -> hold.nest().equals(nest) && hold.simulated() == simulated)
                .findFirst();
    }

    List<String> dueOn(String nest, String model, boolean simulated) {
        return parts.inUse().stream()
                .filter(part -> part.model().equals(model)
                        && standing(part, nest, simulated).due())
                .map(ChallengePart::serial)
                .toList();
    }

    /**
     * A part is due again after its interval, and after any miss on the nest since its last correct check. If that
     * check lies ahead of the clock, its age is unknown, and so it is due too.
     */
    PartStanding standing(ChallengePart part, String nest, boolean simulated) {
        ChallengeCheck good =
                last(part, nest, simulated, ChallengeCheck.Result.RIGHT).orElse(null);
        if (good == null) {
            return new PartStanding(part, nest, null, null, true);
        }
        Instant now = clock.instant();
        Instant dueAt = good.at().plus(Duration.ofHours(part.everyHours()));
        Stream<UUID> misses = Stream.concat(
                holds.open().stream()
                        .filter(hold -> hold.nest().equals(nest)
                                && hold.simulated() == simulated
                                && hold.model().equals(part.model()))
                        .map(Hold::id),
                last(part, nest, simulated, ChallengeCheck.Result.MISJUDGED).map(ChallengeCheck::id).stream());
        boolean due = misses.anyMatch(miss -> checks.isLater(miss, good.id()))
                || missed.contains(new Run(part.id(), nest))
                || !now.isBefore(dueAt)
                || now.plus(CLOCK_SLACK).isBefore(good.at());
        return new PartStanding(part, nest, good.at(), dueAt, due);
    }

    /** A miss makes the part due at once, so that it stops the nest even if its record cannot be stored. */
    void note(ChallengePart part, String nest, ChallengeCheck.Result result) {
        if (result == ChallengeCheck.Result.MISJUDGED) {
            missed.add(new Run(part.id(), nest));
        } else if (result == ChallengeCheck.Result.RIGHT) {
            missed.remove(new Run(part.id(), nest));
        }
    }

    private Optional<ChallengeCheck> last(
            ChallengePart part, String nest, boolean simulated, ChallengeCheck.Result result) {
        return checks
                .newest(ChallengeCheck.subject(part.id(), nest, simulated, result), Paging.first(1))
                .items()
                .stream()
                .findFirst();
    }
}
