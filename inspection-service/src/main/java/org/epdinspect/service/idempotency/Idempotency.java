package org.epdinspect.service.idempotency;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/** Honours the current request's {@code Idempotency-Key}. A refusal is not kept, so the same key may try again. */
@Singleton
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    public static final int MAX_KEY_LENGTH = 255;
    private static final Duration KEPT = Duration.ofDays(30);

    private final Database database;
    private final HttpServerRequest request;
    private final Caller caller;
    private final Clock clock;
    private final Map<String, CompletableFuture<Boolean>> underWay = new ConcurrentHashMap<>();

    Idempotency(Database database, HttpServerRequest request, Caller caller, Clock clock) {
        this.database = database;
        this.request = request;
        this.caller = caller;
        this.clock = clock;
    }

    /** For work that only changes the database. The work and its answer are stored in one transaction. */
    public Response once(Object body, Supplier<Answer> work) {
        String keyHash = keyHash();
        if (keyHash == null) {
            return respond(work.get());
        }
        return database.write(session -> answer(claim(keyHash, body), id -> work.get()));
    }

    /**
     * For work that takes time. It gets the id to give to what it creates, and gets the same id again if the server
     * stopped before it answered; so it must first look for what has that id.
     */
    public Response resumable(Object body, Function<UUID, Answer> work) {
        String keyHash = keyHash();
        if (keyHash == null) {
            return respond(work.apply(Ids.at(clock.instant())));
        }
        CompletableFuture<Boolean> turn = takeTurn(keyHash);
        try {
            return answer(claim(keyHash, body), work);
        } finally {
            underWay.remove(keyHash);
            turn.complete(true);
        }
    }

    public void forgetOldKeys() {
        database.change(session -> session.createMutationQuery("delete from AnswerRow where createdAt < ?1")
                .setParameter(1, clock.instant().minus(KEPT))
                .executeUpdate());
    }

    /** A repeat that arrives while the first request is still under way waits for its answer. */
    private CompletableFuture<Boolean> takeTurn(String keyHash) {
        CompletableFuture<Boolean> mine = new CompletableFuture<>();
        for (CompletableFuture<Boolean> other = underWay.putIfAbsent(keyHash, mine);
                other != null;
                other = underWay.putIfAbsent(keyHash, mine)) {
            other.join();
        }
        return mine;
    }

    private AnswerRow claim(String keyHash, Object body) {
        String requestHash = Sha256.of(request.method() + " " + request.uri() + " " + Json.write(body));
        return database.write(session -> {
            AnswerRow row = session.get(AnswerRow.class, keyHash);
            if (row == null) {
                row = new AnswerRow();
                row.keyHash = keyHash;
                row.requestHash = requestHash;
                row.createdAt = clock.instant();
                row.operationId = Ids.at(row.createdAt);
                session.insert(row);
            } else if (!row.requestHash.equals(requestHash)) {
                throw new Refusal(
                        Refusal.Kind.UNPROCESSABLE,
                        "idempotency-key-reused",
                        new Text(
                                "This Idempotency-Key was used for another request. Give each request a key of its own.",
                                "此 Idempotency-Key 已用于另一个请求。每个请求须使用各自的键。"));
            }
            return row;
        });
    }

    private Response answer(AnswerRow row, Function<UUID, Answer> work) {
        String body = row.body;
        boolean replayed = body != null;
        if (body == null) {
            Answer answer = work.apply(row.operationId);
            body = Json.write(answer.body());
            row.status = answer.status();
            row.location = answer.location();
            row.body = body;
            database.change(session -> session.update(row));
        }
        return response(row.status, row.location, body)
                .header("Idempotent-Replayed", replayed ? "true" : null)
                .build();
    }

    private @Nullable String keyHash() {
        String key = request.getHeader(HEADER);
        if (key == null) {
            return null;
        }
        if (key.isBlank() || key.length() > MAX_KEY_LENGTH) {
            throw new BadInput(
                    "An Idempotency-Key has 1 to {0} characters.",
                    "Idempotency-Key 的长度须为 1 到 {0} 个字符。", MAX_KEY_LENGTH);
        }
        return Sha256.of(caller.name() + "\n" + key);
    }

    private static Response respond(Answer answer) {
        return response(answer.status(), answer.location(), Json.write(answer.body()))
                .build();
    }

    private static Response.ResponseBuilder response(int status, @Nullable String location, String json) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                .header("Location", location)
                .entity(json);
    }
}
