package org.epdinspect.service.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** The people who sign in. An account is disabled, never deleted, because records name it. */
@Singleton
public final class Accounts {
    public record Account(String name, Role role, boolean enabled, Instant createdAt) {}

    public record NewAccount(String name, Role role, String password) {}

    /** What is absent stays as it is. */
    public record AccountChange(
            @Nullable Role role,
            @Nullable String password,
            @Nullable Boolean enabled) {}

    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;

    public Accounts(Database database, AuditTrail audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public Account create(NewAccount account, String by) {
        AccountRow row = new AccountRow();
        row.name = Fields.name(new Text("account name", "账户名"), account.name());
        row.login = loginOf(row.name);
        row.role = forPeople(account.role());
        row.passwordHash = Passwords.hash(account.password());
        row.enabled = true;
        row.createdAt = clock.instant();
        return database.write(session -> {
            if (session.get(AccountRow.class, row.login) != null) {
                throw Refusal.conflict("account-exists", "The account {0} exists already.", "账户 {0} 已存在。", row.name);
            }
            session.insert(row);
            audit.add(by, "account.created", row.name, Json.name(row.role));
            return describe(row);
        });
    }

    /** Signs the account out everywhere. */
    public Account change(String name, AccountChange change, String by) {
        String passwordHash = change.password() == null ? null : Passwords.hash(change.password());
        return database.write(session -> {
            AccountRow row = session.get(AccountRow.class, loginOf(name));
            if (row == null) {
                throw Refusal.notFound("There is no account {0}.", "账户 {0} 不存在。", name);
            }
            boolean wasAdmin = row.role == Role.ADMIN && row.enabled;
            row.role = change.role() == null ? row.role : forPeople(change.role());
            row.enabled = change.enabled() == null ? row.enabled : change.enabled();
            row.passwordHash = passwordHash == null ? row.passwordHash : passwordHash;
            session.update(row);
            if (wasAdmin && !hasAdmin(session)) {
                throw Refusal.conflict(
                        "last-admin",
                        "{0} is the only admin. Make another one first.",
                        "{0} 是唯一的管理员。请先添加另一位管理员。",
                        row.name);
            }
            session.createMutationQuery("delete from SessionRow where login = ?1")
                    .setParameter(1, row.login)
                    .executeUpdate();
            String detail = Json.name(row.role)
                    + (row.enabled ? "" : ", disabled")
                    + (passwordHash == null ? "" : ", new password");
            audit.add(by, "account.changed", row.name, detail);
            return describe(row);
        });
    }

    public List<Account> all() {
        return database
                .read(session -> session.createSelectionQuery("from AccountRow order by login", AccountRow.class)
                        .getResultList())
                .stream()
                .map(Accounts::describe)
                .toList();
    }

    public boolean hasAdmin() {
        return database.read(Accounts::hasAdmin);
    }

    private static boolean hasAdmin(StatelessSession session) {
        return session.createSelectionQuery("from AccountRow where enabled and role = ?1", AccountRow.class)
                        .setParameter(1, Role.ADMIN)
                        .getResultCount()
                > 0;
    }

    static String loginOf(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static Role forPeople(Role role) {
        if (!role.isForPeople()) {
            throw new BadInput(
                    "An account's role is operator, qa or admin. Give a program a token.",
                    "账户的角色只能是 operator、qa 或 admin。程序请使用令牌。");
        }
        return role;
    }

    private static Account describe(AccountRow row) {
        return new Account(row.name, row.role, row.enabled, row.createdAt);
    }
}
