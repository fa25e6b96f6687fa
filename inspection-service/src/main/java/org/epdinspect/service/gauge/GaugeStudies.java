package org.epdinspect.service.gauge;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.epdinspect.reports.gauge.GaugeReport;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;

/** Starts gauge studies and takes them run by run. */
@Singleton
final class GaugeStudies {
    private final Trials trials;
    private final Models models;
    private final Database database;
    private final AuditTrail audit;
    private final StationSettings station;
    private final Clock clock;
    private final Shelf<GaugeStudy> shelf;

    GaugeStudies(
            Trials trials, Models models, Database database, AuditTrail audit, StationSettings station, Clock clock) {
        this.trials = trials;
        this.models = models;
        this.database = database;
        this.audit = audit;
        this.station = station;
        this.clock = clock;
        this.shelf = new Shelf<>(database, "gauge-study", GaugeStudy.class);
    }

    GaugeStudy start(GaugeDesign.NewStudy given, String by) {
        List<String> named = given.nests() == null || given.nests().isEmpty() ? trials.nests() : given.nests();
        List<String> nests = named.isEmpty()
                ? List.of(trials.nest(null))
                : named.stream().map(trials::nest).distinct().toList();
        GaugeDesign design = GaugeDesign.of(given, models.profiles().get(given.model()), nests);
        GaugeStudy study = new GaugeStudy(
                Ids.at(clock.instant()),
                clock.instant(),
                by,
                station.name(),
                trials.simulated(),
                design,
                List.of(),
                null,
                null);
        return database.write(session -> {
            audit.add(
                    by,
                    "gauge.started",
                    study.id().toString(),
                    "%s, %s, %d runs"
                            .formatted(design.model(), design.quantity().id(), design.runs()));
            return shelf.add(study);
        });
    }

    /** Makes the next run, and blocks for its cycle. The serial says which part was put into the nest. */
    GaugeStudy run(UUID id, UUID trialId, String serial, String operator) {
        if (!trials.isDone(trialId)) {
            GaugeStudy study = shelf.get(id);
            trials.requireSimulated(study.simulated());
            String nest = expect(study, serial).nest();
            trials.run(
                    new Trials.Request(
                            trialId, nest, profileOf(study), serial, operator, new Text("Gauge study", "量具研究")),
                    judgement -> false,
                    trial -> shelf.change(id, now -> add(now, trial)));
        }
        return shelf.get(id);
    }

    GaugeStudy abandon(UUID id, Signature signature) {
        return shelf.change(id, study -> {
            if (!study.isOpen()) {
                throw over();
            }
            audit.add(
                    signature,
                    "gauge.abandoned",
                    id.toString(),
                    study.readings() + " of " + study.design().runs() + " readings");
            return study.abandon(Signed.of(signature, clock.instant()));
        });
    }

    GaugeStudy get(UUID id) {
        return shelf.get(id);
    }

    Page<GaugeStudy> newest(Paging paging) {
        return shelf.newest(null, paging);
    }

    GaugeReport report(GaugeStudy study, Function<Instant, String> time) {
        return GaugeReports.of(study, profileOf(study), time);
    }

    private GaugeStudy add(GaugeStudy study, Trial trial) {
        if (!expect(study, trial.serial()).nest().equals(trial.nest())) {
            throw Refusal.conflict("study-moved-on", "Someone else made this run meanwhile.", "该次测量已由他人完成。");
        }
        GaugeStudy more = study.with(trial, profileOf(study));
        if (more.result() != null) {
            audit.add(
                    trial.operator(),
                    "gauge.finished",
                    study.id().toString(),
                    Json.name(more.result().grade()));
        }
        return more;
    }

    private Profile profileOf(GaugeStudy study) {
        return models.profiles().get(study.design().model(), study.design().profileRevision());
    }

    private static GaugeDesign.Step expect(GaugeStudy study, String serial) {
        GaugeDesign.Step step = study.next();
        if (step == null) {
            throw over();
        }
        if (!step.serial().equals(serial)) {
            throw Refusal.conflict(
                    "wrong-part",
                    "The next run is of {0} on nest {1}, not of {2}.",
                    "下一次应在工位 {1} 测量 {0}，而不是 {2}。",
                    step.serial(),
                    step.nest(),
                    serial);
        }
        return step;
    }

    private static Refusal over() {
        return Refusal.conflict("study-over", "This study is over.", "该研究已结束。");
    }
}
