package org.epdinspect.service.challenge;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.CycleFaults;
import org.epdinspect.service.cycle.Daemons;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Ids;

/** Challenge parts as the station's screen needs them: what is due, and runs that do not keep the scanner waiting. */
@Internal
@Singleton
public final class ChallengeRuns {
    /** How a run ended. {@code id} is its check's. */
    public record Ending(UUID id, String serial, ChallengeCheck.Result result, Text detail) {}

    /** {@code after} is the nest's last production result when the run began. */
    private record Run(UUID id, String serial, Optional<UUID> after, CompletableFuture<?> done) {}

    private final Challenges challenges;
    private final ChallengeParts parts;
    private final ChallengeLog log;
    private final Station station;
    private final Clock clock;
    private final Executor threads = Executors.newCachedThreadPool(Daemons.named("challenge"));
    private final Map<String, Run> latest = new ConcurrentHashMap<>();

    ChallengeRuns(Challenges challenges, ChallengeParts parts, ChallengeLog log, Station station, Clock clock) {
        this.challenges = challenges;
        this.parts = parts;
        this.log = log;
        this.station = station;
        this.clock = clock;
    }

    public boolean isPart(String serial) {
        return parts.find(serial).isPresent();
    }

    /** The serials of the parts that the nest must judge before it takes another unit of the model. */
    public List<String> due(String nest, String model) {
        return log.dueOn(nest, model, station.simulated());
    }

    public boolean isHeld(String nest) {
        return log.holdOn(nest, station.simulated()).isPresent();
    }

    /** Returns at once. */
    public synchronized void start(String serial, String name, String operator) {
        NestStatus nest = station.nest(name);
        Run before = latest.get(name);
        if (nest.state() != NestStatus.State.IDLE
                || nest.unit() != null
                || (before != null && !before.done().isDone())) {
            throw Refusal.conflict("nest-busy", "Nest {0} is busy. Wait for its verdict.", "工位 {0} 正忙。请等待其检测结果。", name);
        }
        UUID id = Ids.at(clock.instant());
        latest.put(
                name,
                new Run(
                        id,
                        serial,
                        lastOf(nest),
                        CompletableFuture.runAsync(() -> challenges.run(id, serial, name, operator), threads)));
    }

    /** Present if a challenge part is the last thing that the nest has finished. */
    public Optional<Ending> ending(NestStatus nest) {
        Run run = latest.get(nest.name());
        if (run == null || !run.after().equals(lastOf(nest))) {
            return Optional.empty();
        }
        return log.checks.find(run.id()).map(ChallengeRuns::endingOf).or(() -> failureOf(run));
    }

    private static Ending endingOf(ChallengeCheck check) {
        Text detail =
                switch (check.result()) {
                    case RIGHT ->
                        Text.of(
                                "Correct: {0}, as expected. Put the part away.",
                                "判定为“{0}”，符合预期。请收好样件。", check.verdict().label());
                    case MISJUDGED -> new Text("The nest is held. Call QA.", "该工位已停用。请通知质量人员。");
                    case INCONCLUSIVE -> Objects.requireNonNullElse(check.reason(), Verdict.ERROR.label());
                };
        return new Ending(check.id(), check.serial(), check.result(), detail);
    }

    private static Optional<Ending> failureOf(Run run) {
        try {
            run.done().getNow(null);
            return Optional.empty();
        } catch (CompletionException failed) {
            Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
            Text why = cause instanceof Refusal refusal
                    ? refusal.text()
                    : CycleFaults.of(cause).message();
            return Optional.of(new Ending(run.id(), run.serial(), ChallengeCheck.Result.INCONCLUSIVE, why));
        }
    }

    private static Optional<UUID> lastOf(NestStatus nest) {
        return Optional.ofNullable(nest.last()).map(last -> last.summary().id());
    }
}
