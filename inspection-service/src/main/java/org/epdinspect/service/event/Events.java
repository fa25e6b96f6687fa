package org.epdinspect.service.event;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Markers;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** The event log. */
@Singleton
public final class Events {
    /** Set from a restore until it is announced. */
    private static final String RESTORED = "restored";

    private static final int RECENT_EVENTS = 200;

    /** Stations of one plant may differ by this much without anyone's clock being called wrong. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

    private final Database database;
    private final Clock clock;
    private final List<Consumer<Event>> inTransaction = new CopyOnWriteArrayList<>();

    public Events(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Call it inside the write that it describes. */
    public void publish(Origin origin, EventType type, String subject, @Nullable Object payload) {
        EventRow row = new EventRow();
        row.madeAt = clock.instant();
        row.id = origin.eventId() == null ? Ids.at(row.madeAt) : origin.eventId();
        row.type = type;
        row.subject = subject;
        row.payload = payload == null ? null : Json.write(payload);
        row.replicated = origin.eventId() != null;
        database.change(session -> {
            session.insert(row);
            inTransaction.forEach(listener -> listener.accept(row.toEvent()));
        });
    }

    /** The listener runs inside the event's own transaction, and fails it by throwing. */
    public void onPublish(Consumer<Event> listener) {
        inTransaction.add(listener);
    }

    /** The listener runs once the event is on disk, on the writer's thread, so it must be quick. */
    public void afterCommit(Consumer<Event> listener) {
        onPublish(event -> database.afterCommit(() -> listener.accept(event)));
    }

    /** Oldest first. {@code next} is always present, to resume from when more has happened. */
    public Page<Event> feed(Set<EventType> types, Paging paging) {
        long end = end();
        Page<Event> page = database.read(session -> new Search<>(EventRow.class, row -> row.seq)
                        .where("type in ?", types)
                        .where("seq <= ?", end)
                        .oldestFirst(session, paging))
                .map(EventRow::toEvent);
        return page.next() == null ? new Page<>(page.items(), Long.toString(end)) : page;
    }

    /** The place of the latest event. There is one writer, so no earlier place can still be filled. */
    public long end() {
        return database.read(session -> session.createSelectionQuery("select max(seq) from EventRow", Long.class)
                        .uniqueResultOptional())
                .orElse(0L);
    }

    /**
     * After a restore, readers hold cursors from the events that were lost. Later events get places beyond any of
     * those, so no reader skips them.
     */
    public void skipAhead() {
        long place = Math.max(end() + 1, clock.millis() * 1000);
        database.change(
                session -> session.createNativeMutationQuery("alter table event alter column seq restart with " + place)
                        .executeUpdate());
        new Markers(database).set(RESTORED, 1);
    }

    /** At the first start after a restore, when the outbox listens, tells of it. Says whether there was one. */
    @Internal
    public boolean announceRestore() {
        Markers markers = new Markers(database);
        return database.write(session -> {
            if (markers.get(RESTORED) == 0) {
                return false;
            }
            long last = end();
            markers.set(RESTORED, 0);
            publish(
                    Origin.HERE,
                    EventType.DATA_RESTORED,
                    "backup",
                    new Restoration(
                            Long.toString(last), last == 0 ? null : get(last).at()));
            return true;
        });
    }

    /** The time of a recent record that lies ahead of the clock, if there is one: the clock has stepped back. */
    @Internal
    public Optional<Instant> aheadOfClock() {
        Instant now = clock.instant();
        return database
                .read(session -> session.createSelectionQuery(
                                "select madeAt from EventRow order by seq desc", Instant.class)
                        .setMaxResults(RECENT_EVENTS)
                        .getResultList())
                .stream()
                .max(Comparator.naturalOrder())
                .filter(latest -> latest.isAfter(now.plus(CLOCK_SLACK)));
    }

    /** The events of these subjects, in no order. */
    @Internal
    public static List<Event> about(StatelessSession session, List<String> subjects) {
        return session
                .createSelectionQuery("from EventRow where subject in ?1", EventRow.class)
                .setParameterList(1, subjects)
                .getResultList()
                .stream()
                .map(EventRow::toEvent)
                .toList();
    }

    public Event get(long seq) {
        return database.read(session -> session.get(EventRow.class, seq).toEvent());
    }

    public Event require(UUID id) {
        return database.read(session -> session.createSelectionQuery("from EventRow where id = ?1", EventRow.class)
                        .setParameter(1, id)
                        .uniqueResultOptional())
                .orElseThrow(() -> Refusal.notFound("There is no event {0}.", "事件 {0} 不存在。", id))
                .toEvent();
    }

    public boolean has(UUID id) {
        return database.read(
                session -> session.createSelectionQuery("select count(*) from EventRow where id = ?1", Long.class)
                                .setParameter(1, id)
                                .getSingleResult()
                        > 0);
    }
}
