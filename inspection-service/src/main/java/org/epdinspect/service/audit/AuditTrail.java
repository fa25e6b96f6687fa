package org.epdinspect.service.audit;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.jspecify.annotations.Nullable;

/** Append-only: the database itself refuses to change or delete an entry. Call it inside the write that it describes. */
@Singleton
public final class AuditTrail {
    /** {@code action} is stable, such as {@code lot.accepted}; {@code subject} is the id of what it was done to. */
    public record AuditEntry(
            Instant at,
            String account,
            @Nullable String name,
            String action,
            String subject,
            String detail,
            @Nullable String reason) {}

    private final Database database;
    private final Clock clock;

    public AuditTrail(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public void add(Signature signature, String action, String subject, String detail) {
        add(new AuditEntry(
                clock.instant(), signature.account(), signature.name(), action, subject, detail, signature.reason()));
    }

    /** For an action that needs no reason. */
    public void add(String account, String action, String subject, String detail) {
        add(new AuditEntry(clock.instant(), account, null, action, subject, detail, null));
    }

    private void add(AuditEntry entry) {
        AuditRow row = new AuditRow();
        row.madeAt = entry.at();
        row.account = entry.account();
        row.name = entry.name();
        row.action = entry.action();
        row.subject = entry.subject();
        row.detail = entry.detail();
        row.reason = entry.reason();
        database.change(session -> session.insert(row));
    }

    /** The newest first. */
    public Page<AuditEntry> search(@Nullable String action, @Nullable String subject, Paging paging) {
        return database.read(session -> new Search<>(AuditRow.class, row -> row.seq)
                        .indexed("subject", subject)
                        .containing("action", action)
                        .newestFirst(session, paging))
                .map(row -> new AuditEntry(
                        row.madeAt, row.account, row.name, row.action, row.subject, row.detail, row.reason));
    }
}
