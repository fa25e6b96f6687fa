package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Function;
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
import org.jspecify.annotations.Nullable;

/** People's decisions. They are added beside the machine's verdict, which stays as it was. */
@Singleton
public final class Reviews {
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

    /** A FAIL without a class takes the gravest of the findings, or MI. */
    public Inspection decide(UUID id, Verdict verdict, @Nullable Severity defectClass, Signature signature) {
        if (verdict != Verdict.PASS && verdict != Verdict.FAIL) {
            throw new BadInput("A decision is PASS or FAIL.", "判定只能是 PASS 或 FAIL。");
        }
        return review(id, inspection -> {
            Ruling ruling = inspection.ruling();
            if (verdict == Verdict.FAIL) {
                return signed(
                        signature,
                        new Review.Decision(verdict, defectClass == null ? gravest(ruling.judgement()) : defectClass),
                        null);
            }
            if (!Judge.isComplete(profileOf(inspection), ruling.measurements())) {
                throw Refusal.conflict(
                        "not-measured",
                        "Not every check was made on {0}, so it cannot pass. Inspect it again.",
                        "{0} 有检查项未执行，不能判为合格。请重新检测。",
                        inspection.summary().serial());
            }
            return signed(signature, new Review.Decision(verdict, null), null);
        });
    }

    /** Judges the unit again, by its own profile revision, with one flaw taken as another kind. */
    public Inspection reclassify(UUID id, int flaw, FlawKind kind, Signature signature) {
        return review(id, inspection -> {
            Ruling ruling = inspection.ruling();
            if (flaw < 0 || flaw >= ruling.measurements().flaws().size()) {
                throw new BadInput(
                        "There is no flaw {0}; this unit has {1}, numbered from 0.",
                        "没有编号为 {0} 的缺陷；该模组共有 {1} 个，从 0 开始编号。",
                        flaw,
                        ruling.measurements().flaws().size());
            }
            Judgement judgement = Judge.judge(profileOf(inspection), ruling.with(flaw, kind));
            return signed(signature, null, new Review.Reclassification(flaw, kind, judgement));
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
            units.recount(row.lotId, row.serial, InspectionRow.attempts(session, row.lotId, row.serial));
            Review.Reclassification change = review.reclassification();
            String detail = row.serial + " in " + row.lotId + ": " + before + " -> " + row.finalVerdict
                    + (change == null ? "" : ", flaw " + change.flaw() + " as " + Json.name(change.kind()));
            audit.add(
                    new Signature(review.account(), review.name(), review.reason()),
                    change == null ? "inspection.decided" : "inspection.reclassified",
                    id.toString(),
                    detail);
            events.publish(origin, EventType.INSPECTION_REVIEWED, id.toString(), review);
            return Inspections.load(session, row);
        });
    }

    private Inspection review(UUID id, Function<Inspection, Review> decision) {
        return database.write(session -> {
            Inspection inspection = Inspections.load(session, InspectionRow.require(session, id));
            lots.getOpen(inspection.summary().lotId());
            if (inspection.evidence().judgement().verdict() == Verdict.ERROR) {
                throw Refusal.conflict(
                        "not-measured",
                        "An ERROR says nothing about the module, so there is nothing to decide. Inspect it again.",
                        "检测异常不反映模组的状况，无法判定。请重新检测。");
            }
            return add(id, decision.apply(inspection), Origin.HERE);
        });
    }

    private Review signed(
            Signature signature,
            Review.@Nullable Decision decision,
            Review.@Nullable Reclassification reclassification) {
        return new Review(
                clock.instant(), signature.account(), signature.name(), signature.reason(), decision, reclassification);
    }

    private Profile profileOf(Inspection inspection) {
        return models.profiles()
                .get(inspection.summary().model(), inspection.summary().profileRevision());
    }

    private static Severity gravest(Judgement judgement) {
        return judgement.findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .map(Finding::severity)
                .min(Comparator.naturalOrder())
                .orElse(Severity.MI);
    }
}
