package org.epdinspect.service.outbox;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Markers;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.jspecify.annotations.Nullable;

/** Queues events for each destination, and shows and resends what has not arrived. */
@Singleton
public final class Outbox {
    /** {@code oldestAt} and {@code lastError} are of the message that is next in line. */
    public record Backlog(
            @Schema(examples = "mes") String destination,
            long waiting,
            long parked,
            @Nullable Instant oldestAt,
            @Nullable String lastError) {}

    /** {@code id} is the event's, which is also the webhook's. */
    @Schema(name = "OutboxMessage")
    public record Message(
            UUID id,
            @Schema(examples = "mes") String destination,
            EventType type,
            String subject,
            Instant at,
            boolean parked,
            int attempts,

            @Schema(examples = "HTTP 422 Unknown work order") @Nullable
            String lastError) {}

    private record Line(Queue queue, Courier courier) {}

    private final Database database;
    private final Events events;
    private final Markers markers;
    private final AuditTrail audit;
    private final Map<String, Line> lines = new ConcurrentSkipListMap<>();

    public Outbox(Database database, Events events, Markers markers, AuditTrail audit) {
        this.database = database;
        this.events = events;
        this.markers = markers;
        this.audit = audit;
    }

    /** Call it before anything is recorded. The pause after a failure starts at {@code firstPause} and grows to 60 times that. */
    public void connect(Destination destination, Duration firstPause) {
        Queue queue = new Queue(destination, database, events, markers);
        Courier courier = new Courier(destination, queue, firstPause);
        lines.put(destination.name(), new Line(queue, courier));
        events.onPublish(event -> {
            if (destination.takes(event)) {
                queue.add(event);
                database.afterCommit(courier::wake);
            }
        });
        if (destination.takesHistory()) {
            queue.catchUp(false);
        }
        courier.start();
    }

    /** What is still queued goes after the next start. */
    public void stop() {
        lines.values().forEach(line -> line.courier().stop());
    }

    /** One for each destination in the settings. */
    public List<Backlog> backlogs() {
        return lines.keySet().stream().map(this::backlog).toList();
    }

    public Backlog backlog(String destination) {
        Queue queue = line(destination).queue();
        List<Message> next = queue.head(1).stream().map(this::describe).toList();
        return new Backlog(
                destination,
                queue.count(false),
                queue.count(true),
                next.isEmpty() ? null : next.get(0).at(),
                next.isEmpty() ? null : next.get(0).lastError());
    }

    /** The oldest first. */
    public Page<Message> messages(@Nullable String destination, @Nullable Boolean parked, Paging paging) {
        return database.read(session -> new Search<>(OutboxRow.class, row -> row.seq)
                        .where("destination = ?", destination)
                        .where("parked = ?", parked)
                        .oldestFirst(session, paging))
                .map(this::describe);
    }

    /** Puts one parked message, or all of them, back in line, and tries at once. */
    public Backlog resend(String destination, @Nullable UUID id, String by) {
        Line line = line(destination);
        Long only = id == null ? null : events.require(id).seq();
        database.change(session -> {
            int count = session.createMutationQuery("update OutboxRow set parked = false, refusals = 0"
                            + " where destination = ?1 and parked and eventSeq between ?2 and ?3")
                    .setParameter(1, destination)
                    .setParameter(2, only == null ? 0 : only)
                    .setParameter(3, only == null ? Long.MAX_VALUE : only)
                    .executeUpdate();
            if (count > 0) {
                audit.add(by, "outbox.resent", destination, id == null ? count + " messages" : id.toString());
            }
        });
        line.courier().hurry();
        return backlog(destination);
    }

    /** Queues every event again, for a destination that has lost what it got. */
    public Backlog refill(String destination, String by) {
        Line line = line(destination);
        audit.add(by, "outbox.refilled", destination, "");
        line.queue().catchUp(true);
        line.courier().hurry();
        return backlog(destination);
    }

    /** Those of these subjects about which a message has yet to arrive. */
    public Set<String> pending(String destination, List<String> subjects) {
        return database.read(session -> session.createSelectionQuery(
                        "select e.subject from OutboxRow o join EventRow e on e.seq = o.eventSeq where o.destination = ?1 and e.subject in ?2",
                        String.class)
                .setParameter(1, destination)
                .setParameterList(2, subjects)
                .getResultStream()
                .collect(Collectors.toSet()));
    }

    private Line line(String destination) {
        Line line = lines.get(destination);
        if (line == null) {
            throw Refusal.notFound("The settings name no destination \"{0}\".", "设置中没有名为“{0}”的发送目标。", destination);
        }
        return line;
    }

    private Message describe(OutboxRow row) {
        Event event = events.get(row.eventSeq);
        return new Message(
                event.id(),
                row.destination,
                event.type(),
                event.subject(),
                event.at(),
                row.parked,
                row.attempts,
                row.lastError);
    }
}
