package org.epdinspect.service.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hibernate.StatelessSession;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** A paged query over an entity with a rising key named {@code seq}. Values are always bound, never spliced in. */
public final class Search<R> {
    private final Class<R> entity;
    private final ToLongFunction<R> key;
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private String indexPrefix = "";

    public Search(Class<R> entity, ToLongFunction<R> key) {
        this.entity = entity;
        this.key = key;
    }

    /** Adds a condition with one {@code ?}, unless the value is absent. */
    public Search<R> where(String condition, @Nullable Object value) {
        if (value != null && !value.equals("")) {
            values.add(value);
            conditions.add(condition.replace("?", "?" + values.size()));
        }
        return this;
    }

    /**
     * An equality on a field with an index on (field, seq). The first such field also leads the ordering, which changes
     * no result but lets H2 read the page straight from that index.
     */
    public Search<R> indexed(String field, @Nullable Object value) {
        if (value != null && !value.equals("") && indexPrefix.isEmpty()) {
            indexPrefix = field;
        }
        return where(field + " = ?", value);
    }

    /** Matches part of a field, in any letter case. */
    public Search<R> containing(String field, @Nullable String part) {
        return where(
                "lower(" + field + ") like lower(?) escape '!'",
                part == null || part.isBlank() ? null : "%" + part.strip().replaceAll("[!%_]", "!$0") + "%");
    }

    public Page<R> newestFirst(StatelessSession session, Paging paging) {
        return where("seq < ?", paging.cursor()).page(session, paging, "seq desc");
    }

    public Page<R> oldestFirst(StatelessSession session, Paging paging) {
        return where("seq > ?", paging.cursor()).page(session, paging, "seq");
    }

    private Page<R> page(StatelessSession session, Paging paging, String order) {
        String hql = "from " + entity.getSimpleName()
                + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions))
                + " order by " + (indexPrefix.isEmpty() ? "" : indexPrefix + order.replace("seq", "") + ", ") + order;
        SelectionQuery<R> query = session.createSelectionQuery(hql, entity);
        for (int i = 0; i < values.size(); i++) {
            query.setParameter(i + 1, values.get(i));
        }
        List<R> rows = query.setMaxResults(paging.limit() + 1).getResultList();
        if (rows.size() <= paging.limit()) {
            return new Page<>(rows, null);
        }
        List<R> shown = rows.subList(0, paging.limit());
        return new Page<>(shown, Long.toString(key.applyAsLong(shown.get(shown.size() - 1))));
    }
}
