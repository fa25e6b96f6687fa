package org.epdinspect.service.reliability;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.DriftLimit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.DriftJudge;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.calibration.StoredCalibration;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Shows bars of every ink and measures them, and measures them again after the datasheet's rest. */
@Singleton
final class DriftChecks {
    private static final TestPattern PATTERN = TestPattern.BARS_V;
    private static final Text PURPOSE = new Text("Drift check", "漂移检查");

    /** Where the sheet names none. */
    private static final Duration USUAL_REST = Duration.ofHours(24);

    /** Past this share of the rest, a module that fails might have passed on time. */
    private static final double LATE = 1.1;

    private final Station station;
    private final Trials trials;
    private final UnderTest underTest;
    private final Models models;
    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;
    private final Shelf<DriftCheck> shelf;

    DriftChecks(
            Station station,
            Trials trials,
            UnderTest underTest,
            Models models,
            Database database,
            AuditTrail audit,
            Clock clock) {
        this.station = station;
        this.trials = trials;
        this.underTest = underTest;
        this.models = models;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
        this.shelf = underTest.drifts;
    }

    /** Blocks for one refresh. */
    DriftCheck start(UUID id, String model, String given, @Nullable String nestName, String by) {
        Optional<DriftCheck> repeated = shelf.find(id);
        if (repeated.isPresent()) {
            return repeated.get();
        }
        Profile profile = models.profiles().get(model);
        String serial = Fields.name(new Text("serial", "序列号"), given);
        underTest.requireFree(serial);
        try (Reservation nest = station.reserve(trials.nest(nestName), PURPOSE)) {
            StoredCalibration calibration = station.calibration(nest.nest(), profile);
            nest.show(profile, serial, PATTERN);
            DriftCheck.Look look = look(nest, profile, calibration, serial, by);
            Instant dueAt =
                    look.at().plus(profile.drift().map(DriftLimit::after).orElse(USUAL_REST));
            return database.write(session -> {
                underTest.requireFree(serial);
                audit.add(by, "drift.started", serial, profile.id() + ", nest " + nest.nest());
                return shelf.add(new DriftCheck(
                        id,
                        serial,
                        profile.id(),
                        profile.revision(),
                        nest.nest(),
                        station.simulated(),
                        look,
                        dueAt,
                        null,
                        null,
                        null));
            });
        }
    }

    /** On the same nest, and without powering the module. */
    DriftCheck finish(UUID id, String serial, String by) {
        DriftCheck check = requireOpen(shelf.get(id));
        trials.requireSimulated(check.simulated());
        if (!check.serial().equals(serial)) {
            throw Refusal.conflict(
                    "wrong-part", "This check is of {0}, not of {1}.", "本次检查的是 {0}，而不是 {1}。", check.serial(), serial);
        }
        if (clock.instant().isBefore(check.dueAt())) {
            throw Refusal.conflict(
                    "still-resting",
                    "{0} must rest for another {1}.",
                    "{0} 还需静置 {1}。",
                    serial,
                    Hours.of(Duration.ofMinutes(Hours.minutesLeft(clock.instant(), check.dueAt()))));
        }
        Profile profile = models.profiles().get(check.model(), check.profileRevision());
        try (Reservation nest = station.reserve(check.nest(), PURPOSE)) {
            DriftCheck.Look look = look(nest, profile, station.calibration(check.nest(), profile), serial, by);
            Judgement judgement = judge(profile, check, look);
            return shelf.change(id, now -> {
                audit.add(by, "drift.finished", serial, judgement.verdict().name());
                return requireOpen(now).ended(look, judgement, null);
            });
        }
    }

    DriftCheck abandon(UUID id, Signature signature) {
        return shelf.change(id, check -> {
            audit.add(signature, "drift.abandoned", check.serial(), check.model());
            return requireOpen(check).ended(null, null, Signed.of(signature, clock.instant()));
        });
    }

    DriftCheck get(UUID id) {
        return shelf.get(id);
    }

    Page<DriftCheck> newest(Paging paging) {
        return shelf.newest(null, paging);
    }

    private DriftCheck.Look look(
            Reservation nest, Profile profile, StoredCalibration calibration, String serial, String by) {
        Map<Ink, Lab> colours = new Analyzer(profile, calibration.calibration())
                .colours(PATTERN, nest.photograph(profile, serial, PATTERN));
        return new DriftCheck.Look(clock.instant(), by, calibration.record().id(), colours);
    }

    private static Judgement judge(Profile profile, DriftCheck check, DriftCheck.Look second) {
        Judgement judged = DriftJudge.judge(profile, check.first().colours(), second.colours());
        Instant from = check.first().at();
        boolean late = Duration.between(from, second.at()).toSeconds()
                > LATE * Duration.between(from, check.dueAt()).toSeconds();
        if (!late || judged.verdict() != Verdict.FAIL) {
            return judged;
        }
        Text doubt = new Text("measured late, so it may have been within the limit when due", "测量时间过晚，按时测量时可能合格");
        return new Judgement(
                Verdict.REVIEW,
                judged.findings().stream()
                        .map(one -> new Finding(
                                one.clause(),
                                one.severity(),
                                Outcome.REVIEW,
                                one.topic(),
                                Text.of("{0} ({1})", "{0}（{1}）", one.message(), doubt),
                                one.measured(),
                                one.limit(),
                                one.flaws()))
                        .toList(),
                judged.readings(),
                judged.flawOutcomes(),
                judged.checksNotMade());
    }

    private static DriftCheck requireOpen(DriftCheck check) {
        if (!check.isOpen()) {
            throw Refusal.conflict("check-over", "This drift check is over.", "该漂移检查已结束。");
        }
        return check;
    }
}
