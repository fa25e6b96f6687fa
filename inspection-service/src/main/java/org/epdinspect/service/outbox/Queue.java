package org.epdinspect.service.outbox;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Markers;
import org.epdinspect.service.storage.Paging;

/** One destination's stored messages. */
final class Queue {
    private final Destination destination;
    private final Database database;
    private final Events events;
    private final Markers markers;

    /** Every event up to this marker has arrived or has a row. */
    private final String covered;

    Queue(Destination destination, Database database, Events events, Markers markers) {
        this.destination = destination;
        this.database = database;
        this.events = events;
        this.markers = markers;
        this.covered = "outbox." + destination.name();
    }

    void add(Event event) {
        OutboxRow row = new OutboxRow();
        row.destination = destination.name();
        row.eventSeq = event.seq();
        database.change(session -> session.insert(row));
    }

    /** Adds the earlier events that have no row yet: all of them, or those since the last delivery. */
    void catchUp(boolean fromTheStart) {
        if (fromTheStart) {
            markers.set(covered, 0);
        }
        boolean more = true;
        while (more) {
            more = database.write(session -> {
                List<Event> found = events.feed(
                                Set.of(EventType.values()), new Paging(markers.get(covered), Paging.MAX_LIMIT))
                        .items();
                List<Long> queued = session.createSelectionQuery(
                                "select eventSeq from OutboxRow where destination = ?1 and eventSeq in ?2", Long.class)
                        .setParameter(1, destination.name())
                        .setParameterList(2, found.stream().map(Event::seq).toList())
                        .getResultList();
                found.stream()
                        .filter(event -> destination.takes(event) && !queued.contains(event.seq()))
                        .forEach(this::add);
                if (!found.isEmpty()) {
                    markers.set(covered, found.get(found.size() - 1).seq());
                }
                return !found.isEmpty();
            });
        }
    }

    /** The oldest that are not parked. The whole index leads the ordering, which lets H2 read them straight from it. */
    List<OutboxRow> head(int limit) {
        return database.read(session -> session.createSelectionQuery(
                        "from OutboxRow where destination = ?1 and parked = false order by destination, parked, eventSeq",
                        OutboxRow.class)
                .setParameter(1, destination.name())
                .setMaxResults(limit)
                .getResultList());
    }

    long count(boolean parked) {
        return database.read(session -> session.createSelectionQuery(
                        "select count(*) from OutboxRow where destination = ?1 and parked = ?2", Long.class)
                .setParameter(1, destination.name())
                .setParameter(2, parked)
                .getSingleResult());
    }

    List<Event> eventsOf(List<OutboxRow> rows) {
        return rows.stream().map(row -> events.get(row.eventSeq)).toList();
    }

    void arrived(List<OutboxRow> rows) {
        database.change(session -> {
            rows.forEach(session::delete);
            markers.set(covered, Math.max(markers.get(covered), rows.get(rows.size() - 1).eventSeq));
        });
    }

    /** Says whether the message is now parked, which takes {@code patience} refusals. */
    boolean failed(OutboxRow row, Undelivered failure, int patience) {
        row.attempts++;
        row.lastError = failure.getMessage();
        if (failure.kind() != Undelivered.Cause.OUTAGE) {
            row.parked = ++row.refusals >= patience;
        }
        database.change(session -> session.update(row));
        return row.parked;
    }

    Instant madeAt(OutboxRow row) {
        return events.get(row.eventSeq).at();
    }
}
