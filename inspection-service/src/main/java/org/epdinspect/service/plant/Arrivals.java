package org.epdinspect.service.plant;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.jspecify.annotations.Nullable;

/** The plant server's side: stores what stations send, each change once. */
@Singleton
final class Arrivals {
    private final Database database;
    private final Events events;
    private final Authority authority;
    private final Models models;
    private final SharedLots lots;
    private final Units units;
    private final Recorder recorder;
    private final Inspections inspections;
    private final Reviews reviews;
    private final Pictures pictures;
    private final DiskSpace disk;

    Arrivals(
            Database database,
            Events events,
            Authority authority,
            Models models,
            SharedLots lots,
            Units units,
            Recorder recorder,
            Inspections inspections,
            Reviews reviews,
            Pictures pictures,
            DiskSpace disk) {
        this.database = database;
        this.events = events;
        this.authority = authority;
        this.models = models;
        this.lots = lots;
        this.units = units;
        this.recorder = recorder;
        this.inspections = inspections;
        this.reviews = reviews;
        this.pictures = pictures;
        this.disk = disk;
    }

    /** A stored record's pictures are never replaced. The photo under the side light has no pattern of its own. */
    void take(UUID id, @Nullable TestPattern pattern, Photo photo) throws IOException {
        disk.requireRoom();
        if (inspections.find(id).isPresent()) {
            return;
        }
        if (pattern == null) {
            pictures.writeSide(id, photo, null);
        } else {
            pictures.write(id, pattern, photo, null);
        }
    }

    /** Profiles go first and on their own, because they take effect only once they are stored. The rest is all or nothing. */
    void take(Batch batch) {
        authority.requireHere();
        for (Change change : batch.changes()) {
            if (change.type() == EventType.PROFILE_REVISED) {
                models.add(
                        change.require(change.profile()).parse(),
                        Signature.system("From station " + batch.station()),
                        "",
                        change.origin());
            } else if (change.result() != null && !events.has(change.id())) {
                requirePictures(change.result());
            }
        }
        database.change(session -> {
            for (Change change : batch.changes()) {
                if (!events.has(change.id())) {
                    apply(batch.station(), change);
                }
            }
        });
    }

    private void apply(String station, Change change) {
        switch (change.type()) {
            case LOT_OPENED -> lots.adopt(change.require(change.lot()), station);
            case LOT_CHANGED -> lots.noteConditions(change.require(change.lot()), station);
            case LOT_DISPOSED, LOT_REOPENED -> lots.takeEarlierDecision(change);
            case INSPECTION_COMPLETED -> takeResult(station, change);
            case INSPECTION_REVIEWED -> takeReview(station, change);
            case PROFILE_REVISED, DATA_RESTORED -> {}
        }
    }

    private void takeResult(String station, Change change) {
        Change.Result result = change.require(change.result());
        Summary summary = result.summary();
        if (inspections.find(summary.id()).isPresent()) {
            return;
        }
        Lot lot = lots.fitting(summary);
        models.profiles().get(summary.model(), summary.profileRevision());
        boolean measuredBefore = units.find(lot.lotId(), summary.serial())
                .map(Units.Unit::firstVerdict)
                .isPresent();
        if (result.evidence().judgement().verdict() != Verdict.ERROR || !measuredBefore) {
            lots.reopenIfClosed(
                    lot,
                    "The result of " + summary.serial() + " arrived from station " + station
                            + " after the disposition.");
        }
        recorder.copy(summary, result.evidence(), result.lineage(), change.origin());
    }

    private void takeReview(String station, Change change) {
        Optional<Inspection> reviewed = inspections.find(change.inspectionId());
        if (reviewed.isEmpty()) {
            throw Refusal.conflict(
                    "result-missing",
                    "The plant server lacks the reviewed result {0}. Resend that first.",
                    "工厂服务器上没有被复判的结果 {0}。请先重发该结果。",
                    change.subject());
        }
        Summary summary = reviewed.get().summary();
        lots.reopenIfClosed(
                lots.fitting(summary),
                "A review of " + summary.serial() + " arrived from station " + station + " after the disposition.");
        reviews.add(summary.id(), change.require(change.review()), change.origin());
    }

    private void requirePictures(Change.Result result) {
        Summary summary = result.summary();
        if (summary.picturesKept()
                && result.evidence().pictures().stream()
                        .anyMatch(
                                picture -> pictures.read(summary.id(), picture).isEmpty())) {
            throw Refusal.conflict(
                    "pictures-missing", "The pictures of {0} have not arrived.", "{0} 的图片尚未到达。", summary.id());
        }
    }
}
