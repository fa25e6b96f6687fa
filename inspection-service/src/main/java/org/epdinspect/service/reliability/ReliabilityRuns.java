package org.epdinspect.service.reliability;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ReliabilityTest;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.SerialsGiven;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.reliability.ReliabilityRun.Stage;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Takes reliability runs from stage to stage. {@link Cycler} does the refreshing of an operation test. */
@Singleton
final class ReliabilityRuns {
    private static final int MOST_SAMPLES = 50;
    private static final int MOST_NOTES = 500;

    record NewRun(
            @Schema(examples = "OKRA0213RWS800F41") String model,

            @Schema(examples = "damp-heat-storage", description = "The id of one of the profile's tests")
            String test,

            @Schema(examples = "[\"SN000123\", \"SN000124\"]")
            List<String> samples) {}

    private final Trials trials;
    private final Models models;
    private final Database database;
    private final AuditTrail audit;
    private final StationSettings station;
    private final Clock clock;
    private final UnderTest underTest;
    private final Shelf<ReliabilityRun> shelf;

    ReliabilityRuns(
            UnderTest underTest,
            Trials trials,
            Models models,
            Database database,
            AuditTrail audit,
            StationSettings station,
            Clock clock) {
        this.underTest = underTest;
        this.trials = trials;
        this.models = models;
        this.database = database;
        this.audit = audit;
        this.station = station;
        this.clock = clock;
        this.shelf = underTest.runs;
    }

    ReliabilityRun start(NewRun given, String by) {
        Profile profile = models.profiles().get(given.model());
        ReliabilityTest test = profile.reliabilityTests().stream()
                .filter(one -> one.id().equals(given.test()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "{0} has no test \"{1}\". Its tests are: {2}.",
                        "{0} 没有试验“{1}”。可选试验：{2}。",
                        profile.id(),
                        given.test(),
                        profile.reliabilityTests().stream()
                                .map(ReliabilityTest::id)
                                .collect(Collectors.joining(", "))));
        Fields.within(new Text("number of samples", "样品数量"), given.samples().size(), 1, MOST_SAMPLES);
        if (test.patternInterval() != null
                && given.samples().size() > trials.nests().size()) {
            throw new BadInput(
                    "An operation test needs a nest for each sample, and this station has {0}.",
                    "工作试验中每个样品各需一个工位，本工站只有 {0} 个。", trials.nests().size());
        }
        List<Sample> samples = SerialsGiven.distinct(given.samples()).stream()
                .map(serial -> new Sample(serial, null, null, null))
                .toList();
        ReliabilityRun run = new ReliabilityRun(
                Ids.at(clock.instant()),
                clock.instant(),
                by,
                station.name(),
                trials.simulated(),
                profile.id(),
                profile.revision(),
                test,
                samples,
                List.of(),
                null,
                null);
        return database.write(session -> {
            samples.forEach(sample -> underTest.requireFree(sample.serial()));
            audit.add(
                    by,
                    "reliability.started",
                    run.id().toString(),
                    "%s, %s, %d samples".formatted(run.model(), test.id(), samples.size()));
            return shelf.add(run);
        });
    }

    /** The inspection before or after, whichever is due. Blocks for the cycle. */
    ReliabilityRun inspect(UUID id, UUID trialId, String serial, @Nullable String nest, String operator) {
        if (!trials.isDone(trialId)) {
            ReliabilityRun run = shelf.get(id);
            trials.requireSimulated(run.simulated());
            requireDue(run, serial);
            trials.run(
                    new Trials.Request(
                            trialId,
                            trials.nest(nest),
                            profileOf(run),
                            serial,
                            operator,
                            run.test().name()),
                    judgement -> true,
                    trial -> shelf.change(id, now -> add(now, trial)));
        }
        return shelf.get(id);
    }

    /** For an operation test, {@code nests} says where each sample lies, in the samples' order. */
    ReliabilityRun expose(UUID id, String conditions, List<String> nests, String by) {
        return shelf.change(id, run -> {
            require(run, Stage.READY);
            trials.requireSimulated(run.simulated());
            ReliabilityRun exposed = noted(run, conditions, by).exposedFrom(clock.instant());
            if (run.test().patternInterval() != null) {
                List<String> seats = nests.isEmpty()
                        ? List.of(trials.nest(null))
                        : nests.stream().map(trials::nest).distinct().toList();
                if (seats.size() != run.samples().size()) {
                    throw new BadInput("Give each sample a nest of its own.", "请为每个样品指定不同的工位。");
                }
                for (int i = 0; i < seats.size(); i++) {
                    underTest.requireNestFree(seats.get(i), run.simulated());
                    exposed = exposed.with(run.samples().get(i).with(Cycling.starting(seats.get(i), clock.instant())));
                }
            }
            audit.add(by, "reliability.exposed", id.toString(), conditions);
            return exposed;
        });
    }

    ReliabilityRun note(UUID id, String text, String by) {
        return shelf.change(id, run -> noted(requireOpen(run), text, by));
    }

    /** The samples are out of the chamber, and their recovery begins. */
    ReliabilityRun recover(UUID id, String by) {
        return shelf.change(id, run -> {
            require(run, Stage.EXPOSURE);
            ReliabilityRun ended = run.exposedUntil(clock.instant());
            audit.add(
                    by,
                    "reliability.recovering",
                    id.toString(),
                    ended.exposed(clock.instant()) + " of " + run.test().duration());
            return ended;
        });
    }

    /** Ends a run that cannot be finished, such as one whose sample no longer answers. */
    ReliabilityRun close(UUID id, Signature signature) {
        return shelf.change(id, run -> {
            audit.add(signature, "reliability.closed", id.toString(), Json.name(run.stage(clock.instant())));
            return requireOpen(run).exposedUntil(clock.instant()).close(Signed.of(signature, clock.instant()));
        });
    }

    ReliabilityRun get(UUID id) {
        return shelf.get(id);
    }

    Page<ReliabilityRun> newest(Paging paging) {
        return shelf.newest(null, paging);
    }

    Profile profileOf(ReliabilityRun run) {
        return models.profiles().get(run.model(), run.profileRevision());
    }

    private ReliabilityRun add(ReliabilityRun run, Trial trial) {
        Sample sample = requireDue(run, trial.serial());
        Sample.Seen seen = new Sample.Seen(trial.id(), trial.at(), trial.verdict());
        ReliabilityRun more = run.with(
                run.exposure() == null
                        ? new Sample(sample.serial(), seen, null, null)
                        : new Sample(sample.serial(), sample.before(), sample.cycling(), seen));
        if (trial.evidence().fault() != null) {
            more = more.with(new ReliabilityRun.Note(
                    trial.at(),
                    trial.operator(),
                    trial.serial() + ": ERROR " + trial.evidence().fault().code()));
        }
        if (!more.isOpen()) {
            audit.add(trial.operator(), "reliability.finished", run.id().toString(), String.valueOf(more.verdict()));
        }
        return more;
    }

    private Sample requireDue(ReliabilityRun run, String serial) {
        Sample sample = run.sample(serial);
        Stage stage = run.stage(clock.instant());
        if (stage == Stage.RECOVERY) {
            throw Refusal.conflict(
                    "still-recovering",
                    "The samples must rest for another {0} min.",
                    "样品还需恢复 {0} 分钟。",
                    Hours.minutesLeft(clock.instant(), Objects.requireNonNull(run.recoveredAt())));
        }
        require(run, stage == Stage.AFTER ? Stage.AFTER : Stage.BEFORE);
        if (Sample.isJudged(stage == Stage.AFTER ? sample.after() : sample.before())) {
            throw Refusal.conflict(
                    "sample-inspected",
                    "{0} is inspected already, and its verdict stands.",
                    "{0} 已检验，其判定不可重测。",
                    serial);
        }
        return sample;
    }

    private ReliabilityRun noted(ReliabilityRun run, String text, String by) {
        if (text.isBlank()) {
            throw new BadInput("Note the conditions, such as the chamber and what it shows.", "请记录试验条件，例如试验箱编号及其读数。");
        }
        Fields.within(new Text("number of notes", "记录条数"), run.notes().size() + 1, 1, MOST_NOTES);
        return run.with(new ReliabilityRun.Note(clock.instant(), by, Fields.reason(text)));
    }

    private ReliabilityRun requireOpen(ReliabilityRun run) {
        if (!run.isOpen()) {
            throw wrongStage(run);
        }
        return run;
    }

    private void require(ReliabilityRun run, Stage stage) {
        if (run.stage(clock.instant()) != stage) {
            throw wrongStage(run);
        }
    }

    private Refusal wrongStage(ReliabilityRun run) {
        return Refusal.conflict(
                "wrong-stage",
                "That cannot be done now: the run's stage is \"{0}\".",
                "当前阶段为“{0}”，无法执行此操作。",
                run.stage(clock.instant()).label());
    }
}
