package org.epdinspect.service.challenge;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
    public void check(Start start) {
        if (parts.inUse().stream().anyMatch(part -> part.serial().equals(start.serial()))) {
            throw Refusal.conflict(
                    "challenge-part",
                    "{0} is a challenge part and belongs to no lot. Run it on the Proof page.",
                    "{0} 是点检样件，不属于任何批次。请在“设备验证”页面检测。",
                    start.serial());
        }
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
                    "Nest {0} is due for its challenge parts: {1}. Run them on the Proof page.",
                    "工位 {0} 需要检测点检样件：{1}。请在“设备验证”页面完成。",
                    start.nest(),
                    String.join(", ", due));
        }
    }

    @Override
    public boolean closes(String nest, String model, boolean simulated) {
        return holdOn(nest, simulated).isPresent()
                || !dueOn(nest, model, simulated).isEmpty();
    }

    private Optional<Hold> holdOn(String nest, boolean simulated) {
        return holds.open().stream()
                .filter(hold -> hold.nest().equals(nest) && hold.simulated() == simulated)
                .findFirst();
    }

    private List<String> dueOn(String nest, String model, boolean simulated) {
        return parts.inUse().stream()
                .filter(part -> part.model().equals(model)
                        && standing(part, nest, simulated).due())
                .map(ChallengePart::serial)
                .toList();
    }

    /** A part is due again after its interval, and after any miss on the nest since it was last judged rightly. */
    PartStanding standing(ChallengePart part, String nest, boolean simulated) {
        Instant good = last(part, nest, simulated, ChallengeCheck.Result.RIGHT).orElse(null);
        if (good == null) {
            return new PartStanding(part, nest, null, null, true);
        }
        Instant dueAt = good.plus(Duration.ofHours(part.everyHours()));
        boolean missedSince = holds.open().stream()
                        .anyMatch(hold -> hold.nest().equals(nest)
                                && hold.simulated() == simulated
                                && hold.model().equals(part.model())
                                && !good.isAfter(hold.at()))
                || last(part, nest, simulated, ChallengeCheck.Result.MISJUDGED)
                        .filter(miss -> !good.isAfter(miss))
                        .isPresent();
        return new PartStanding(
                part, nest, good, dueAt, missedSince || !clock.instant().isBefore(dueAt));
    }

    private Optional<Instant> last(ChallengePart part, String nest, boolean simulated, ChallengeCheck.Result result) {
        return checks
                .newest(ChallengeCheck.subject(part.id(), nest, simulated, result), Paging.first(1))
                .items()
                .stream()
                .findFirst()
                .map(ChallengeCheck::at);
    }
}
