package org.epdinspect.service.proof;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** The stored records of one kind. A call made inside a write joins it. */
public final class Shelf<T extends Filed> {
    private static final int FORMAT = 1;

    private final Database database;
    private final String kind;
    private final Class<T> type;

    /** The kind is stored with each record, so it never changes. */
    public Shelf(Database database, String kind, Class<T> type) {
        this.database = database;
        this.kind = kind;
        this.type = type;
    }

    public T add(T value) {
        ProofRow row = new ProofRow();
        row.id = value.id();
        row.kind = kind;
        fill(row, value);
        database.change(session -> session.insert(row));
        return value;
    }

    /** Reads, changes and stores in one write. */
    public T change(UUID id, UnaryOperator<T> change) {
        return database.write(session -> {
            ProofRow row = row(session, id).orElseThrow(() -> missing(id));
            T changed = change.apply(read(row));
            fill(row, changed);
            session.update(row);
            return changed;
        });
    }

    public Optional<T> find(UUID id) {
        return database.read(session -> row(session, id)).map(this::read);
    }

    public T get(UUID id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    /** Whether one record was stored after another, which their times cannot say if the clock has stepped back. */
    @Internal
    public boolean isLater(UUID one, UUID other) {
        return database.read(session -> row(session, one).orElseThrow(() -> missing(one)).seq
                > row(session, other).orElseThrow(() -> missing(other)).seq);
    }

    /** The newest first; of any subject if none is given. */
    public Page<T> newest(@Nullable String subject, Paging paging) {
        return database.read(session -> about(subject).newestFirst(session, paging))
                .map(this::read);
    }

    public Page<T> oldest(String subject, Paging paging) {
        return database.read(session -> about(subject).oldestFirst(session, paging))
                .map(this::read);
    }

    /** The oldest first. */
    public List<T> open() {
        return database
                .read(session -> session.createSelectionQuery(
                                "from ProofRow where openKind = ?1 order by seq", ProofRow.class)
                        .setParameter(1, kind)
                        .getResultList())
                .stream()
                .map(this::read)
                .toList();
    }

    private Search<ProofRow> about(@Nullable String subject) {
        return new Search<>(ProofRow.class, row -> row.seq)
                .indexed("subject", subject)
                .indexed("kind", kind);
    }

    private Optional<ProofRow> row(StatelessSession session, UUID id) {
        return session.createSelectionQuery("from ProofRow where id = ?1 and kind = ?2", ProofRow.class)
                .setParameter(1, id)
                .setParameter(2, kind)
                .uniqueResultOptional();
    }

    private void fill(ProofRow row, T value) {
        row.format = FORMAT;
        row.subject = value.subject();
        row.openKind = value.isOpen() ? kind : null;
        row.content = Json.write(value);
    }

    private T read(ProofRow row) {
        return Json.read(row.content, type);
    }

    private static Refusal missing(UUID id) {
        return Refusal.notFound("There is no such record: {0}.", "记录 {0} 不存在。", id);
    }
}
