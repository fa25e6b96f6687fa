package org.epdinspect.service.quality;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Markers;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Fact} of every finished attempt. It follows the event log before each answer, so it is never behind,
 * whether a result was made here or came from a station. Nothing here is a record: a missing block, such as all of those
 * of a data folder from release 1.0.0, is made in the background, the newest first.
 */
@Internal
@Singleton
public final class Facts {
    /** The place in the event log up to which the stored blocks are true. */
    private static final String MARKER = "facts";

    /** About six times the size of a block, so that most of the heap stays free for the analysis and for reports. */
    private static final long HEAP_PER_KEPT_BLOCK = 1_800_000;

    private static final int EVENTS_AT_ONCE = 500;
    /** A block is written whole, which wears an SD card. What was not written is followed again after a restart. */
    private static final int EVENTS_BETWEEN_SAVES = 100;

    private static final Set<EventType> CHANGES =
            Set.of(EventType.INSPECTION_COMPLETED, EventType.INSPECTION_REVIEWED, EventType.LOT_REOPENED);

    record Span(long number, long firstMillis, long lastMillis) {}

    private final Database database;
    private final Events events;
    private final Markers markers;
    private final FactReader reader;

    private final NavigableMap<Long, Span> spans = new TreeMap<>();
    /** Memory that the analysis or a report needs is given back. */
    private final Map<Long, SoftReference<FactBlock>> cached = new HashMap<>();

    private final Map<Long, FactBlock> unsaved = new HashMap<>();
    private long followed = -1;
    private long saved;
    private volatile boolean stopping;
    private volatile boolean preloaded;

    public Facts(Database database, Events events, Markers markers, Inspections inspections) {
        this.database = database;
        this.events = events;
        this.markers = markers;
        this.reader = new FactReader(database, inspections);
    }

    /** Makes the missing blocks and stores the changed ones. Answers go on meanwhile. */
    @Scheduled(
            every = "20s",
            delayed = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    public void keepUp() {
        follow();
        for (OptionalLong number = newestMissing(); number.isPresent() && !stopping; number = newestMissing()) {
            addIfMissing(reader.block(number.getAsLong()));
            save();
        }
        if (isWorthSaving()) {
            save();
        }
        keepNewestInMemory();
    }

    /** They are read once, and then only touched: the collector drops a soft reference that lies unused for some minutes. */
    private void keepNewestInMemory() {
        for (long number : newest(Runtime.getRuntime().maxMemory() / HEAP_PER_KEPT_BLOCK)) {
            if (!stopping && inMemory(number) == null && !preloaded) {
                block(number);
            }
        }
        preloaded = true;
    }

    private synchronized List<Long> newest(long count) {
        return spans.descendingKeySet().stream().limit(count).toList();
    }

    private synchronized @Nullable FactBlock inMemory(long number) {
        SoftReference<FactBlock> kept = cached.get(number);
        return kept == null ? null : kept.get();
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    /** False while older records are still missing from the answers. */
    public synchronized boolean isComplete() {
        follow();
        return newestMissing().isEmpty();
    }

    /** The blocks that may hold attempts which started in this time, the newest first. Each is read when its turn comes. */
    synchronized Iterable<FactBlock> between(long fromMillis, long toMillis) {
        follow();
        List<Span> wanted = spans.descendingMap().values().stream()
                .filter(span -> span.firstMillis() < toMillis && span.lastMillis() >= fromMillis)
                .toList();
        return () -> wanted.stream().map(span -> block(span.number())).iterator();
    }

    private synchronized void follow() {
        if (followed < 0) {
            open();
        }
        Page<Event> page;
        do {
            page = events.feed(CHANGES, new Paging(followed, EVENTS_AT_ONCE));
            refresh(keysChangedBy(page.items()));
            followed = Long.parseLong(Objects.requireNonNull(page.next()));
        } while (page.items().size() == EVENTS_AT_ONCE);
    }

    private void open() {
        database.read(session -> session.createSelectionQuery(
                                "select number, firstMillis, lastMillis from FactBlockRow where format = ?1",
                                Span.class)
                        .setParameter(1, FactBlock.FORMAT)
                        .getResultList())
                .forEach(span -> spans.put(span.number(), span));
        if (spans.isEmpty()) {
            // Blocks are made from the records as they stand, so no earlier event matters.
            long end = events.end();
            put(reader.block(reader.lastBlock()));
            followed = end;
        } else {
            followed = markers.get(MARKER);
            saved = followed;
        }
    }

    private Set<Long> keysChangedBy(List<Event> changes) {
        Set<Long> keys = new TreeSet<>();
        List<UUID> inspected = new ArrayList<>();
        for (Event change : changes) {
            if (change.type() == EventType.LOT_REOPENED) {
                // A lot that was closed under release 1.0.0 is counted anew when it is reopened.
                keys.addAll(reader.keysOf(change.subject()));
            } else {
                inspected.add(UUID.fromString(change.subject()));
            }
        }
        if (!inspected.isEmpty()) {
            keys.addAll(reader.keysAround(inspected));
        }
        return keys;
    }

    private void refresh(Set<Long> keys) {
        keys.stream()
                .collect(Collectors.groupingBy(FactBlock::numberOf))
                .forEach((number, some) ->
                        put(spans.containsKey(number) ? block(number).with(reader.facts(some)) : reader.block(number)));
    }

    /** A block in which nothing has finished yet is not missing: its first event makes it. */
    private synchronized OptionalLong newestMissing() {
        return LongStream.iterate(spans.lastKey(), number -> number >= 0, number -> number - 1)
                .filter(number -> !spans.containsKey(number))
                .findFirst();
    }

    /** An event may have had it made meanwhile, from later records. */
    private synchronized void addIfMissing(FactBlock block) {
        if (!spans.containsKey(block.number())) {
            put(block);
        }
    }

    private void put(FactBlock block) {
        spans.put(
                block.number(),
                new Span(
                        block.number(), block.head().firstMillis(), block.head().lastMillis()));
        cached.put(block.number(), new SoftReference<>(block));
        unsaved.put(block.number(), block);
    }

    private synchronized FactBlock block(long number) {
        FactBlock block = inMemory(number);
        if (block == null) {
            block = new FactBlock(number, database.read(session -> session.get(FactBlockRow.class, number)).content);
            cached.put(number, new SoftReference<>(block));
        }
        return block;
    }

    private synchronized boolean isWorthSaving() {
        return followed - saved >= EVENTS_BETWEEN_SAVES;
    }

    private synchronized void save() {
        if (!unsaved.isEmpty()) {
            database.change(session -> {
                for (FactBlock block : unsaved.values()) {
                    session.createMutationQuery("delete from FactBlockRow where number = ?1")
                            .setParameter(1, block.number())
                            .executeUpdate();
                    session.insert(FactBlockRow.of(block));
                }
                markers.set(MARKER, followed);
            });
            unsaved.clear();
            saved = followed;
        }
    }
}
