package org.epdinspect.service.storage;

import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.jspecify.annotations.Nullable;

/** Which part of a list is wanted: up to {@code limit} items after the row whose key is {@code cursor}. */
public record Paging(@Nullable Long cursor, int limit) {
    public static final int MAX_LIMIT = 1000;
    private static final int DEFAULT_LIMIT = 50;

    public Paging {
        Fields.within(new Text("limit", "limit 参数"), limit, 1, MAX_LIMIT);
    }

    public static Paging first(int limit) {
        return new Paging(null, limit);
    }

    /** From a request's parameters. */
    public static Paging of(@Nullable String cursor, @Nullable Integer limit) {
        boolean start = cursor == null || cursor.isEmpty();
        if (cursor != null && !start && !cursor.matches("\\d{1,18}")) {
            throw new BadInput("The cursor is not one that this server gave out.", "该游标不是本服务器给出的。");
        }
        return new Paging(start ? null : Long.valueOf(cursor), limit == null ? DEFAULT_LIMIT : limit);
    }
}
