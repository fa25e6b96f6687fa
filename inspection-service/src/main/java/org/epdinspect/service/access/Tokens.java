package org.epdinspect.service.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/** API tokens. Only a digest is stored, so a token is shown once. */
@Singleton
public final class Tokens {
    /** {@code token} is present only in the answer that creates it. */
    public record Token(
            UUID id,
            String name,
            Role role,
            Instant createdAt,
            @Nullable Instant revokedAt,
            @Nullable String token) {}

    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;

    public Tokens(Database database, AuditTrail audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public Token create(String name, Role role, String by) {
        String secret = "epd_" + Secrets.create();
        TokenRow row = new TokenRow();
        row.createdAt = clock.instant();
        row.id = Ids.at(row.createdAt);
        row.name = Fields.name(new Text("token name", "令牌名称"), name);
        row.role = role;
        row.secretHash = Sha256.of(secret);
        database.change(session -> {
            session.insert(row);
            audit.add(by, "token.created", row.id.toString(), row.name + ", " + Json.name(role));
        });
        return describe(row, secret);
    }

    public Token revoke(UUID id, String by) {
        return database.write(session -> {
            TokenRow row = session.get(TokenRow.class, id);
            if (row == null) {
                throw Refusal.notFound("There is no token {0}.", "令牌 {0} 不存在。", id);
            }
            if (row.revokedAt == null) {
                row.revokedAt = clock.instant();
                session.update(row);
                audit.add(by, "token.revoked", id.toString(), row.name);
            }
            return describe(row, null);
        });
    }

    public List<Token> all() {
        return database
                .read(session -> session.createSelectionQuery("from TokenRow order by createdAt", TokenRow.class)
                        .getResultList())
                .stream()
                .map(row -> describe(row, null))
                .toList();
    }

    Optional<Identity> identify(String secret) {
        return database.read(session -> session.createSelectionQuery(
                                "from TokenRow where secretHash = ?1 and revokedAt is null", TokenRow.class)
                        .setParameter(1, Sha256.of(secret))
                        .uniqueResultOptional())
                .map(row -> new Identity(row.name, row.role));
    }

    private static Token describe(TokenRow row, @Nullable String secret) {
        return new Token(row.id, row.name, row.role, row.createdAt, row.revokedAt, secret);
    }
}
