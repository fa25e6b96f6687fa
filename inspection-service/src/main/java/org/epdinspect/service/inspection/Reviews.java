package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.jspecify.annotations.Nullable;

/** People's decisions. They are added beside the machine's verdict, which stays as it was. */
@Singleton
public final class Reviews {
    /** The one part of a review that is present. */
    private record Act(
            Review.@Nullable Decision decision,
            Review.@Nullable Reclassification reclassification,
            @Nullable UUID withdraws) {
        static Act deciding(Verdict verdict, @Nullable Severity defectClass) {
            return new Act(new Review.Decision(verdict, defectClass), null, null);
        }
    }

    private final Database database;
    private final Models models;
    private final Lots lots;
    private final Units units;
    private final AuditTrail audit;
    private final Events events;
    private final Clock clock;

    public Reviews(
            Database database, Models models, Lots lots, Units units, AuditTrail audit, Events events, Clock clock) {
        this.database = database;
        this.models = models;
        this.lots = lots;
        this.units = units;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /** A FAIL without a class takes the worst of the findings, or MI; on an ERROR it takes MA, like a dead module. */
    public Inspection decide(UUID id, Verdict verdict, @Nullable Severity defectClass, Signature signature) {
        if (verdict != Verdict.PASS && verdict != Verdict.FAIL) {
            throw new BadInput("A decision is PASS or FAIL.", "判定只能是 PASS 或 FAIL。");
        }
        return review(id, signature, inspection -> {
            Ruling ruling = inspection.ruling();
            if (verdict == Verdict.FAIL) {
                return Act.deciding(verdict, defectClass == null ? worstClass(ruling.judgement()) : defectClass);
            }
            requireMeasured(inspection);
            if (!Judge.isComplete(profileOf(inspection), ruling.measurements())) {
                throw Refusal.conflict(
                        "not-measured",
                        "Not every check was made on {0}, so it cannot pass. Inspect it again.",
                        "{0} 有检查项未执行，不能判为合格。请重新检测。",
                        inspection.summary().serial());
            }
            return Act.deciding(verdict, null);
        });
    }

    /** Says that the attempt was not of this serial's module. It stays on record, and counts nowhere. */
    @Internal
    public Inspection voidAttempt(UUID id, Signature signature) {
        return review(id, signature, inspection -> Act.deciding(Verdict.ERROR, null));
    }

    /** Undoes the inspection's latest review, which must be the same account's. Both stay on record. */
    @Internal
    public Inspection takeBack(UUID id, Signature signature) {
        return review(id, signature, inspection -> {
            List<Review> live = new ReviewLog(inspection.evidence(), inspection.reviews()).live();
            Review last = live.isEmpty() ? null : live.get(live.size() - 1);
            if (last == null || last.id() == null || !last.account().equals(signature.account())) {
                throw Refusal.conflict(
                        "nothing-to-take-back",
                        "You can take back only your own latest decision on {0}. Decide it again instead.",
                        "只能撤销本人对 {0} 的最近一次判定。请改为重新判定。",
                        inspection.summary().serial());
            }
            return new Act(null, null, last.id());
        });
    }

    /** Judges the unit again, by its own profile revision, with one flaw taken as another kind. */
    public Inspection reclassify(UUID id, int flaw, FlawKind kind, Signature signature) {
        return review(id, signature, inspection -> {
            requireMeasured(inspection);
            Ruling ruling = inspection.ruling();
            if (flaw < 0 || flaw >= ruling.measurements().flaws().size()) {
                throw new BadInput(
                        "There is no flaw {0}; this unit has {1}, numbered from 0.",
                        "没有编号为 {0} 的缺陷；该模组共有 {1} 个，从 0 开始编号。",
                        flaw,
                        ruling.measurements().flaws().size());
            }
            Judgement judgement =
                    Judge.judge(profileOf(inspection), Ruling.reclassified(ruling.measurements(), flaw, kind));
            return new Act(null, new Review.Reclassification(flaw, kind, judgement), null);
        });
    }

    /** Adds a review as it is: one made here, or one copied from another server. */
    public Inspection add(UUID id, Review review, Origin origin) {
        return database.write(session -> {
            InspectionRow row = InspectionRow.require(session, id);
            Verdict before = row.finalVerdict;
            ReviewRow stored = new ReviewRow();
            stored.inspectionSeq = row.seq;
            stored.madeAt = review.at();
            stored.content = Json.write(review);
            session.insert(stored);
            row.follow(Inspections.load(session, row).ruling());
            session.update(row);
            events.publish(origin, EventType.INSPECTION_REVIEWED, id.toString(), review);
            units.recount(
                    row.lotId,
                    row.serial,
                    UnitHistory.now(session, row.lotId, row.serial).attempts());
            Review.Reclassification change = review.reclassification();
            String detail = row.serial + " in " + row.lotId + ": " + before + " -> " + row.finalVerdict
                    + (change == null ? "" : ", flaw " + change.flaw() + " as " + Json.name(change.kind()));
            audit.add(
                    new Signature(review.account(), review.name(), review.reason()),
                    actionOf(review),
                    id.toString(),
                    detail);
            return Inspections.load(session, row);
        });
    }

    private Inspection review(UUID id, Signature signature, Function<Inspection, Act> action) {
        return database.write(session -> {
            Inspection inspection = Inspections.load(session, InspectionRow.require(session, id));
            Summary summary = inspection.summary();
            lots.getOpen(summary.lotId());
            // This refuses one that still runs.
            inspection.evidence();
            Act act = action.apply(inspection);
            Instant now = clock.instant();
            Review review = new Review(
                    now,
                    signature.account(),
                    signature.name(),
                    signature.reason(),
                    act.decision(),
                    act.reclassification(),
                    Ids.at(now),
                    UnitHistory.now(session, summary.lotId(), summary.serial()).known(),
                    act.withdraws());
            return add(id, review, Origin.HERE);
        });
    }

    private static void requireMeasured(Inspection inspection) {
        if (inspection.evidence().judgement().verdict() == Verdict.ERROR) {
            throw Refusal.conflict(
                    "not-measured",
                    "An ERROR says nothing about the module, so it can only be failed or voided. Inspect it again.",
                    "检测异常不反映模组的状况，只能判为不合格或作废。请重新检测。");
        }
    }

    private static String actionOf(Review review) {
        if (review.withdraws() != null) {
            return "inspection.taken-back";
        }
        if (review.isVoid()) {
            return "inspection.voided";
        }
        return review.decision() == null ? "inspection.reclassified" : "inspection.decided";
    }

    private Profile profileOf(Inspection inspection) {
        return models.profiles()
                .get(inspection.summary().model(), inspection.summary().profileRevision());
    }

    private static Severity worstClass(Judgement judgement) {
        if (judgement.verdict() == Verdict.ERROR) {
            return Severity.MA;
        }
        return judgement.findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .map(Finding::severity)
                .min(Comparator.naturalOrder())
                .orElse(Severity.MI);
    }
}
