package org.epdinspect.service.inspection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Attempt;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.OlderLots;
import org.epdinspect.service.lot.UnitStanding;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** Reads inspections. {@link Recorder} and {@link Reviews} write them. */
@Singleton
public final class Inspections {
    private static final int BATCH = 250;

    /** Text matches exactly. {@code verdict} is the final one; {@code from} and {@code to} bound the start. */
    public record Filter(
            @Nullable String lotId,
            @Nullable String serial,
            @Nullable String model,
            @Nullable String station,
            @Nullable String nest,
            @Nullable Verdict verdict,
            @Nullable Instant from,
            @Nullable Instant to) {

        public static final Filter ALL = new Filter(null, null, null, null, null, null, null, null);

        public static Filter ofLot(String lotId) {
            return new Filter(lotId, null, null, null, null, null, null, null);
        }

        /** In any lot. */
        public static Filter ofSerial(String serial) {
            return new Filter(null, serial, null, null, null, null, null, null);
        }

        public static Filter ofVerdict(Verdict verdict) {
            return new Filter(null, null, null, null, null, verdict, null, null);
        }
    }

    private final Database database;

    public Inspections(Database database) {
        this.database = database;
    }

    public Inspection get(UUID id) {
        return database.read(session -> load(session, InspectionRow.require(session, id)));
    }

    public Optional<Inspection> find(UUID id) {
        return database.read(session -> InspectionRow.find(session, id).map(row -> load(session, row)));
    }

    /** Empty if the serial was never scanned into that lot. */
    @Internal
    public Optional<UnitStanding> standing(String lotId, String serial) {
        List<Attempt> attempts = database.read(session -> UnitHistory.now(session, lotId, serial))
                .attempts();
        return attempts.isEmpty() ? Optional.empty() : Optional.of(UnitStanding.of(attempts));
    }

    /** The inspection that an event is about, and its unit, as they stood then. */
    @Internal
    public Inspection asItStood(Event event) {
        return database.read(session -> {
            InspectionRow row = InspectionRow.require(session, UUID.fromString(event.subject()));
            UnitHistory history = UnitHistory.at(event.seq(), session, row.lotId, row.serial);
            UnitStanding standing = UnitStanding.of(history.attempts());
            int index = history.entries().stream()
                    .map(entry -> entry.summary().id())
                    .toList()
                    .indexOf(row.id);
            return history.entries()
                    .get(index)
                    .inspection()
                    .of(new Inspection.OfUnit(
                            index + 1,
                            standing.verdict(),
                            standing.deciding().id(),
                            Lots.workOrderOf(session, row.lotId)));
        });
    }

    /** The newest first. */
    public Page<Summary> search(Filter filter, Paging paging) {
        return database.read(session -> matching(filter).newestFirst(session, paging))
                .map(InspectionRow::toSummary);
    }

    /** The newest first, with evidence and reviews. */
    public Page<Inspection> searchWhole(Filter filter, Paging paging) {
        return database.read(session ->
                withUnits(session, load(session, matching(filter).newestFirst(session, paging))));
    }

    /** Visits every finished inspection that matches, the oldest first, holding only a few at a time. */
    public void forEach(Filter filter, Consumer<Inspection> visitor) {
        String cursor = null;
        do {
            Paging paging = Paging.of(cursor, BATCH);
            Page<Inspection> page =
                    database.read(session -> load(session, matching(filter).oldestFirst(session, paging)));
            page.items().stream().filter(inspection -> !inspection.isRunning()).forEach(visitor);
            cursor = page.next();
        } while (cursor != null);
    }

    static Inspection load(StatelessSession session, InspectionRow row) {
        return withUnits(session, load(session, Page.whole(List.of(row))))
                .items()
                .get(0);
    }

    static Page<Inspection> withUnits(StatelessSession session, Page<Inspection> page) {
        Map<String, Optional<String>> workOrders = new HashMap<>();
        return page.map(inspection -> {
            Summary summary = inspection.summary();
            Units.Unit unit =
                    Units.find(session, summary.lotId(), summary.serial()).orElseThrow();
            boolean only = unit.attempts() == (inspection.isRunning() ? 0 : 1)
                    && unit.inspectionId().equals(summary.id());
            int attempt = only
                    ? 1
                    : 1
                            + InspectionRow.ofUnit(session, summary.lotId(), summary.serial()).stream()
                                    .map(row -> row.id)
                                    .toList()
                                    .indexOf(summary.id());
            Optional<String> workOrder = workOrders.computeIfAbsent(
                    summary.lotId(), lotId -> Optional.ofNullable(Lots.workOrderOf(session, lotId)));
            return inspection.of(
                    new Inspection.OfUnit(attempt, unit.verdict(), unit.inspectionId(), workOrder.orElse(null)));
        });
    }

    /** Without their units. */
    static Page<Inspection> load(StatelessSession session, Page<InspectionRow> rows) {
        List<Long> keys = rows.items().stream()
                .filter(row -> row.verdict != null)
                .map(row -> row.seq)
                .toList();
        Map<Long, String> evidence = session
                .createSelectionQuery("from EvidenceRow where inspectionSeq in ?1", EvidenceRow.class)
                .setParameterList(1, keys)
                .getResultList()
                .stream()
                .collect(toMap(row -> row.inspectionSeq, row -> row.content));
        Map<Long, List<Review>> reviews = session
                .createSelectionQuery("from ReviewRow where inspectionSeq in ?1 order by seq", ReviewRow.class)
                .setParameterList(1, keys)
                .getResultList()
                .stream()
                .collect(groupingBy(
                        row -> row.inspectionSeq, mapping(row -> Json.read(row.content, Review.class), toList())));
        return rows.map(row -> {
            String json = evidence.get(row.seq);
            return new Inspection(
                    row.toSummary(),
                    json == null ? null : Json.read(json, Evidence.class),
                    inOrder(session, row.lotId, reviews.getOrDefault(row.seq, List.of())));
        });
    }

    /** Release 1.0 ordered reviews by the clock, and a lot that it closed keeps the verdicts that came of that. */
    private static List<Review> inOrder(StatelessSession session, String lotId, List<Review> stored) {
        List<Review> byClock =
                stored.stream().sorted(Comparator.comparing(Review::at)).toList();
        return byClock.equals(stored) || !OlderLots.includes(session, lotId) ? stored : byClock;
    }

    /** The most selective field comes first. */
    private static Search<InspectionRow> matching(Filter filter) {
        return new Search<>(InspectionRow.class, row -> row.seq)
                .indexed(
                        "serial",
                        filter.serial() == null ? null : filter.serial().strip())
                .indexed("lotId", filter.lotId())
                .indexed("finalVerdict", filter.verdict())
                .indexed("model", filter.model())
                .where("station = ?", filter.station())
                .where("nest = ?", filter.nest())
                .where("startedAt >= ?", filter.from())
                .where("startedAt < ?", filter.to());
    }
}
