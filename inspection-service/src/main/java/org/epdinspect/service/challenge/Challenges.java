package org.epdinspect.service.challenge;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Runs challenge parts, holds a nest that misjudges one, and lets QA release it. */
@Singleton
final class Challenges {
    /** A lot with units that the held nest judged since its last good check. */
    public record SuspectLot(String lotId, long attempts, long passed) {}

    public record HoldDetail(@JsonUnwrapped Hold hold, List<SuspectLot> suspectLots) {}

    private final ChallengeParts parts;
    private final ChallengeLog log;
    private final Trials trials;
    private final Models models;
    private final AuditTrail audit;
    private final Suspects suspects;
    private final Clock clock;

    Challenges(
            ChallengeParts parts,
            ChallengeLog log,
            Trials trials,
            Models models,
            Database database,
            AuditTrail audit,
            StationSettings station,
            Clock clock) {
        this.parts = parts;
        this.log = log;
        this.trials = trials;
        this.models = models;
        this.audit = audit;
        this.suspects = new Suspects(database, station.name());
        this.clock = clock;
    }

    /** Blocks for the cycle. */
    ChallengeCheck run(UUID id, String serial, @Nullable String nest, String operator) {
        if (!trials.isDone(id)) {
            ChallengePart part = parts.find(serial)
                    .orElseThrow(() -> Refusal.notFound("{0} is not a challenge part.", "{0} 不是点检样件。", serial));
            String chosen = trials.nest(nest);
            trials.run(
                    new Trials.Request(
                            id,
                            chosen,
                            models.profiles().get(part.model()),
                            serial,
                            operator,
                            Text.of("Challenge part {0}", "点检样件 {0}", serial)),
                    judgement -> {
                        ChallengeCheck.Result result = part.grade(judgement);
                        log.note(part, chosen, result);
                        return result != ChallengeCheck.Result.RIGHT;
                    },
                    trial -> file(part, trial));
        }
        return log.checks.get(id);
    }

    /** Every part in use, on every nest. */
    List<ChallengeLog.PartStanding> standings() {
        return parts.inUse().stream()
                .flatMap(part -> trials.nests().stream().map(nest -> log.standing(part, nest, trials.simulated())))
                .toList();
    }

    /** Only once the nest has judged every part of the model rightly since the miss. */
    HoldDetail release(UUID id, Signature signature) {
        return detail(log.holds.change(id, hold -> {
            if (!hold.isOpen()) {
                throw Refusal.conflict("hold-released", "This hold is released already.", "该停用已解除。");
            }
            List<String> due = parts.inUse().stream()
                    .filter(part -> part.model().equals(hold.model())
                            && log.standing(part, hold.nest(), hold.simulated()).due())
                    .map(ChallengePart::serial)
                    .toList();
            if (!due.isEmpty()) {
                throw Refusal.conflict(
                        "challenge-due",
                        "Nest {0} must first give the correct verdict on these parts: {1}. Retire a part that is damaged.",
                        "工位 {0} 须先正确判定以下样件：{1}。如样件已损坏，请将其停用。",
                        hold.nest(),
                        String.join(", ", due));
            }
            audit.add(signature, "challenge.released", hold.serial(), "nest " + hold.nest());
            return hold.release(Signed.of(signature, clock.instant()));
        }));
    }

    HoldDetail detail(Hold hold) {
        return new HoldDetail(hold, suspects.of(hold));
    }

    private void file(ChallengePart part, Trial trial) {
        ChallengeCheck.Result result = part.grade(trial.evidence().judgement());
        Instant lastGood = log.standing(part, trial.nest(), trial.simulated()).lastGoodAt();
        log.checks.add(new ChallengeCheck(
                trial.id(),
                trial.at(),
                part.id(),
                part.serial(),
                trial.nest(),
                trial.operator(),
                trial.simulated(),
                part.expected(),
                trial.verdict(),
                result,
                trial.reason()));
        audit.add(
                trial.operator(),
                "challenge." + Json.name(result),
                part.serial(),
                "nest %s, %s, expected %s".formatted(trial.nest(), trial.verdict(), part.expected()));
        boolean heldForIt = log.holds.open().stream()
                .anyMatch(open -> open.nest().equals(trial.nest())
                        && open.serial().equals(part.serial())
                        && open.simulated() == trial.simulated());
        if (result == ChallengeCheck.Result.MISJUDGED && !heldForIt) {
            Hold hold = new Hold(
                    trial.id(),
                    trial.at(),
                    trial.nest(),
                    part.model(),
                    part.serial(),
                    part.expected(),
                    trial.verdict(),
                    trial.simulated(),
                    lastGood,
                    null);
            log.holds.add(hold);
            suspects.noteHold(hold);
        } else if (result == ChallengeCheck.Result.RIGHT) {
            suspects.noteCorrect(trial.nest(), part.serial(), trial.simulated());
        }
    }
}
