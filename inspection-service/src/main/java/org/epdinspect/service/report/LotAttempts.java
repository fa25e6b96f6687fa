package org.epdinspect.service.report;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.epdinspect.reports.lot.Attempt;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The attempts of the lots last asked for. A lot is read once; after that only what changed in it is. */
@Singleton
final class LotAttempts {
    private static final int LOTS_KEPT = 16;
    private static final int ATTEMPTS_KEPT = 40_000;
    private static final int CHANGES_FOLLOWED = 500;

    /** Twice what an attempt takes, to leave room for the document and the station. */
    private static final int BYTES_PER_ATTEMPT = 4000;

    private final Inspections inspections;
    private final UnitPictures pictures;
    private final Map<String, Kept> lots = new LinkedHashMap<>(LOTS_KEPT, 0.75f, true);

    private final class Kept {
        /** In the order of their events, which a clock that steps back does not change. */
        final Queue<UUID> changed = new ConcurrentLinkedQueue<>();

        final Map<UUID, Attempt> attempts = new LinkedHashMap<>();
        final AttemptReader reader = new AttemptReader(pictures);
        volatile @Nullable List<Attempt> snapshot;

        synchronized List<Attempt> current(String lotId) {
            List<Attempt> known = snapshot;
            if (known != null && changed.isEmpty()) {
                return known;
            }
            // If reading fails halfway, the next call starts afresh.
            snapshot = null;
            if (known == null) {
                inspections.forEach(Inspections.Filter.ofLot(lotId), this::put);
            }
            for (UUID id = changed.poll(); id != null; id = changed.poll()) {
                put(inspections.get(id));
            }
            known = List.copyOf(attempts.values());
            snapshot = known;
            return known;
        }

        int size() {
            List<Attempt> known = snapshot;
            return known == null ? 0 : known.size();
        }

        private void put(Inspection inspection) {
            attempts.put(inspection.summary().id(), reader.read(inspection));
        }
    }

    LotAttempts(Inspections inspections, UnitPictures pictures, Events events) {
        this.inspections = inspections;
        this.pictures = pictures;
        events.afterCommit(event -> {
            if (event.type() == EventType.INSPECTION_COMPLETED || event.type() == EventType.INSPECTION_REVIEWED) {
                changed(UUID.fromString(event.subject()));
            } else if (event.type() == EventType.LOT_REOPENED) {
                // A lot of release 1.0 is counted again then.
                forgetAll();
            }
        });
    }

    List<Attempt> of(Lot lot) {
        long most = Runtime.getRuntime().maxMemory() / BYTES_PER_ATTEMPT;
        if (lot.counts().attempts() > most) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "report-too-large",
                    Text.of(
                            "Lot {0} has {1} attempts, and this server's memory holds a report of {2}. Raise -Xmx in EPD_INSPECT_JAVA_OPTS.",
                            "批次 {0} 有 {1} 条检验记录，本服务器的内存只够生成 {2} 条记录的报告。请调高 EPD_INSPECT_JAVA_OPTS 中的 -Xmx。",
                            lot.lotId(),
                            lot.counts().attempts(),
                            most));
        }
        List<Attempt> attempts = entry(lot.lotId()).current(lot.lotId());
        trim();
        return attempts;
    }

    synchronized boolean isKept(String lotId) {
        Kept kept = lots.get(lotId);
        return kept != null && kept.snapshot != null;
    }

    private synchronized Kept entry(String lotId) {
        return lots.computeIfAbsent(lotId, id -> new Kept());
    }

    private synchronized void trim() {
        while (lots.size() > LOTS_KEPT
                || lots.values().stream().mapToInt(Kept::size).sum() > ATTEMPTS_KEPT) {
            lots.remove(lots.keySet().iterator().next());
        }
    }

    private void changed(UUID id) {
        synchronized (this) {
            if (lots.isEmpty()) {
                return;
            }
        }
        String lotId;
        try {
            lotId = inspections.get(id).summary().lotId();
        } catch (RuntimeException e) {
            forgetAll();
            throw e;
        }
        note(lotId, id);
    }

    private synchronized void forgetAll() {
        lots.clear();
    }

    private synchronized void note(String lotId, UUID id) {
        Kept kept = lots.get(lotId);
        if (kept != null && kept.changed.add(id) && kept.changed.size() > CHANGES_FOLLOWED) {
            lots.remove(lotId);
        }
    }
}
