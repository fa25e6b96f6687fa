package org.epdinspect.service.inspection;

import java.util.Comparator;
import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.jspecify.annotations.Nullable;

/** Reads inspections by the keys of their rows, for a search that has found those elsewhere. */
@Internal
public final class InspectionKeys {
    private final Database database;

    public InspectionKeys(Database database) {
        this.database = database;
    }

    /** The newest first. */
    public List<Inspection> read(List<Long> keys) {
        return database.read(session -> {
            List<InspectionRow> rows = session
                    .createSelectionQuery("from InspectionRow where seq in ?1", InspectionRow.class)
                    .setParameterList(1, keys)
                    .getResultList()
                    .stream()
                    .sorted(Comparator.comparingLong(row -> -row.seq))
                    .toList();
            return Inspections.withUnits(session, Inspections.load(session, Page.whole(rows)))
                    .items();
        });
    }

    /** Of those under way that match the filter's model, station, nest and times. */
    public List<Long> running(Inspections.Filter filter) {
        // An unfinished row is found by its verdict's index, whatever else is asked.
        return database
                .read(session -> session.createSelectionQuery(
                                "from InspectionRow where finalVerdict is null", InspectionRow.class)
                        .getResultList())
                .stream()
                .filter(row -> matches(filter.model(), row.model)
                        && matches(filter.station(), row.station)
                        && matches(filter.nest(), row.nest))
                .filter(row -> (filter.from() == null || !row.startedAt.isBefore(filter.from()))
                        && (filter.to() == null || row.startedAt.isBefore(filter.to())))
                .map(row -> row.seq)
                .toList();
    }

    private static boolean matches(@Nullable String wanted, String actual) {
        return wanted == null || wanted.isEmpty() || wanted.equals(actual);
    }
}
