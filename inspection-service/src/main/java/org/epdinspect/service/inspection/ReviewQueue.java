package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.storage.Database;

/** The attempts that wait for a decision, the oldest first. Those of a closed lot do not: nobody can decide them. */
@Internal
@Singleton
public final class ReviewQueue {
    private final Database database;

    public ReviewQueue(Database database) {
        this.database = database;
    }

    /** Of one lot, or of all for an empty id. */
    public List<UUID> waiting(String lotId) {
        return database
                .read(session -> session.createSelectionQuery("""
                        select i.id from InspectionRow i left join LotRow l on l.lotId = i.lotId
                        where i.finalVerdict = :review and l.disposition = :open and (:lot = '' or l.lotId = :lot)""", UUID.class)
                        .setParameter("review", Verdict.REVIEW)
                        .setParameter("open", Disposition.OPEN)
                        .setParameter("lot", lotId)
                        .getResultList())
                // An id begins with its time.
                .stream()
                .sorted()
                .toList();
    }

    /** The one after this, which need not wait itself, or else the first. Never this one. */
    public static Optional<UUID> after(UUID id, List<UUID> waiting) {
        List<UUID> others = waiting.stream().filter(other -> !other.equals(id)).toList();
        return others.stream()
                .filter(other -> other.compareTo(id) > 0)
                .findFirst()
                .or(() -> others.stream().findFirst());
    }
}
