package org.epdinspect.service.challenge;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.challenge.Challenges.SuspectLot;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Markers;

/**
 * The lots that a nest inspected between its last correct check and a miss. Each check notes how far the inspections
 * had come, so a clock that was set back hides none. Checks of release 1.0 have only their time.
 */
final class Suspects {
    private final Database database;
    private final Markers markers;
    private final String station;

    Suspects(Database database, String station) {
        this.database = database;
        this.markers = new Markers(database);
        this.station = station;
    }

    void noteCorrect(String nest, String serial, boolean simulated) {
        markers.set(lastCorrect(nest, serial, simulated), nextInspection());
    }

    void noteHold(Hold hold) {
        long from = markers.get(lastCorrect(hold.nest(), hold.serial(), hold.simulated()));
        if (from > 0 || hold.lastGoodAt() == null) {
            markers.set("hold-from:" + hold.id(), from);
            markers.set("hold-to:" + hold.id(), nextInspection());
        }
    }

    List<SuspectLot> of(Hold hold) {
        long from = markers.get("hold-from:" + hold.id());
        long to = markers.get("hold-to:" + hold.id());
        return database.read(session -> {
            String span = to > 0 ? "seq >= :from and seq < :to" : "startedAt >= :from and startedAt <= :to";
            return session.createSelectionQuery("""
                            select lotId, count(*), sum(case when verdict = :pass then 1 else 0 end) from InspectionRow
                            where %s and station = :station and nest = :nest
                              and simulated = :simulated and verdict <> :error
                            group by lotId order by min(seq)""".formatted(span), SuspectLot.class)
                    .setParameter("pass", Verdict.PASS)
                    .setParameter("error", Verdict.ERROR)
                    .setParameter("from", to > 0 ? from : Objects.requireNonNullElse(hold.lastGoodAt(), Instant.EPOCH))
                    .setParameter("to", to > 0 ? to : hold.at())
                    .setParameter("station", station)
                    .setParameter("nest", hold.nest())
                    .setParameter("simulated", hold.simulated())
                    .getResultList();
        });
    }

    private long nextInspection() {
        return 1
                + database.read(session -> session.createSelectionQuery(
                                "select coalesce(max(seq), 0) from InspectionRow", Long.class)
                        .getSingleResult());
    }

    private static String lastCorrect(String nest, String serial, boolean simulated) {
        return "last-correct:" + simulated + ":" + nest + ":" + serial;
    }
}
