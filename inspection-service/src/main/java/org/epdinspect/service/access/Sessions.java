package org.epdinspect.service.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Sha256;

/** Signed-in browsers. A session is stored, so a restart of the station signs nobody out. */
@Singleton
public final class Sessions {
    /** Longer than a twelve-hour shift. */
    static final Duration LIFETIME = Duration.ofHours(16);

    private final Database database;
    private final Clock clock;
    private final SignInLimit limit;

    public Sessions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.limit = new SignInLimit(clock);
    }

    /** Gives the secret for {@link SessionCookie}. {@code address} is the caller's, for the limit on attempts. */
    public String signIn(String name, String password, String address) {
        String login = Accounts.loginOf(Fields.name(new Text("account name", "账户名"), name));
        limit.attempt(login, address);
        AccountRow account = database.read(session -> session.get(AccountRow.class, login));
        if (account == null) {
            Passwords.matchNothing();
        }
        if (account == null || !Passwords.matches(password, account.passwordHash) || !account.enabled) {
            throw new Refusal(
                    Refusal.Kind.UNAUTHENTICATED,
                    "wrong-password",
                    new Text("The name or the password is wrong.", "账户名或密码错误。"));
        }
        limit.succeeded(login);
        return start(login);
    }

    public void signOut(String secret) {
        database.change(session -> session.createMutationQuery("delete from SessionRow where secretHash = ?1")
                .setParameter(1, Sha256.of(secret))
                .executeUpdate());
    }

    String start(String name) {
        String secret = Secrets.create();
        SessionRow row = new SessionRow();
        row.secretHash = Sha256.of(secret);
        row.login = Accounts.loginOf(name);
        row.expiresAt = clock.instant().plus(LIFETIME);
        database.change(session -> {
            session.createMutationQuery("delete from SessionRow where expiresAt < ?1")
                    .setParameter(1, clock.instant())
                    .executeUpdate();
            session.insert(row);
        });
        return secret;
    }

    Optional<Identity> identify(String secret) {
        return database.read(session -> session.createSelectionQuery(
                                "select a from AccountRow a join SessionRow s on s.login = a.login where s.secretHash = ?1 and s.expiresAt > ?2 and a.enabled",
                                AccountRow.class)
                        .setParameter(1, Sha256.of(secret))
                        .setParameter(2, clock.instant())
                        .uniqueResultOptional())
                .map(row -> new Identity(row.name, row.role));
    }
}
