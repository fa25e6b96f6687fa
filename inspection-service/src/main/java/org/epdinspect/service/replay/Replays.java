package org.epdinspect.service.replay;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs one replay at a time in the background, so that it takes one core at most from production. */
@Singleton
final class Replays {
    private static final Logger LOG = Logger.getLogger(Replays.class);
    private static final int BATCH = 20;

    private final Lots lots;
    private final Inspections inspections;
    private final Pictures pictures;
    private final Calibrations calibrations;
    private final Models models;
    private final Database database;
    private final AuditTrail audit;
    private final StationSettings station;
    private final Clock clock;
    private final Shelf<Replay> shelf;
    private final Shelf<Difference> differences;
    private final ExecutorService background = Executors.newSingleThreadExecutor();

    Replays(
            Lots lots,
            Inspections inspections,
            Pictures pictures,
            Calibrations calibrations,
            Models models,
            Database database,
            AuditTrail audit,
            StationSettings station,
            Clock clock) {
        this.lots = lots;
        this.inspections = inspections;
        this.pictures = pictures;
        this.calibrations = calibrations;
        this.models = models;
        this.database = database;
        this.audit = audit;
        this.station = station;
        this.clock = clock;
        this.shelf = new Shelf<>(database, "replay", Replay.class);
        this.differences = new Shelf<>(database, "replay-difference", Difference.class);
    }

    void recover(@Observes StartupEvent event) {
        shelf.open().forEach(cutShort -> end(cutShort.id(), Replay.State.STOPPED));
    }

    void shutDown(@Observes ShutdownEvent event) throws InterruptedException {
        background.shutdown();
        if (!background.awaitTermination(10, TimeUnit.SECONDS)) {
            LOG.warn("A replay did not stop in time");
        }
    }

    Replay start(String lotId, Replay.Basis basis, String by) {
        return database.write(session -> {
            Lot lot = lots.get(lotId);
            for (Replay running : shelf.open()) {
                throw Refusal.conflict(
                        "replay-running",
                        "Lot {0} is being replayed. Wait for it, or stop it.",
                        "批次 {0} 正在重新分析。请等待完成或将其停止。",
                        running.lotId());
            }
            if (lot.counts().attempts() == 0) {
                throw Refusal.conflict(
                        "lot-empty", "Lot {0} has no inspection to replay.", "批次 {0} 没有可重新分析的检验记录。", lotId);
            }
            Replay replay = shelf.add(new Replay(
                    Ids.at(clock.instant()),
                    lotId,
                    basis,
                    clock.instant(),
                    by,
                    Release.VERSION,
                    lot.simulated(),
                    lot.counts().attempts(),
                    Replay.State.RUNNING,
                    Replay.Tally.ZERO));
            audit.add(by, "replay.started", lotId, replay.id() + ", " + Json.name(basis) + " calibration");
            database.afterCommit(() -> background.execute(() -> run(replay)));
            return replay;
        });
    }

    Replay stop(UUID id) {
        return end(id, Replay.State.STOPPED);
    }

    Replay get(UUID id) {
        return shelf.get(id);
    }

    Page<Replay> newest(@Nullable String lotId, Paging paging) {
        return shelf.newest(lotId, paging);
    }

    Page<Difference> differences(UUID id, Difference.Kind kind, Paging paging) {
        return differences.oldest(Difference.subject(get(id).id(), kind), paging);
    }

    private void run(Replay replay) {
        Replay.State state = Replay.State.STOPPED;
        try {
            state = replayAll(replay);
        } catch (RuntimeException e) {
            LOG.errorf(e, "The replay of lot %s failed", replay.lotId());
        } finally {
            end(replay.id(), state);
        }
    }

    private Replay.State replayAll(Replay replay) {
        Replayer replayer = new Replayer(replay, pictures, calibrations, models.profiles(), station.name());
        String cursor = null;
        do {
            Page<Inspection> page =
                    inspections.searchWhole(Inspections.Filter.ofLot(replay.lotId()), Paging.of(cursor, BATCH));
            for (Inspection inspection : page.items()) {
                Instant finishedAt = inspection.summary().finishedAt();
                if (background.isShutdown() || !get(replay.id()).isOpen()) {
                    return Replay.State.STOPPED;
                }
                if (finishedAt != null && !finishedAt.isAfter(replay.startedAt())) {
                    count(replay.id(), replayer.compare(inspection, Ids.at(clock.instant())));
                }
            }
            cursor = page.next();
        } while (cursor != null);
        return Replay.State.DONE;
    }

    private void count(UUID id, @Nullable Difference found) {
        shelf.change(id, replay -> {
            if (found != null) {
                differences.add(found);
            }
            return replay.with(replay.state(), replay.tally().plus(found));
        });
    }

    private Replay end(UUID id, Replay.State state) {
        return shelf.change(id, replay -> {
            if (!replay.isOpen()) {
                return replay;
            }
            audit.add(
                    Signature.SYSTEM,
                    "replay." + Json.name(state),
                    replay.lotId(),
                    id + ", " + Json.write(replay.tally()));
            return replay.with(state, replay.tally());
        });
    }
}
