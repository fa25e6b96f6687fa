package org.epdinspect.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.epdinspect.service.json.Json;

/** A server on loopback that answers as a test tells it to, and keeps what it was sent. */
public final class FakeMes implements AutoCloseable {
    public static final String SECRET = "whsec_dGhlIHNlY3JldCBvZiB0aGUgdGVzdHMsIDMyIGJ5dGU=";

    /** Header names are in lower case. */
    public record Call(Map<String, String> headers, String body) {
        public JsonNode json() {
            return Json.read(body, JsonNode.class);
        }
    }

    public record Answer(int status, String body, Map<String, String> headers) {
        public Answer(int status, String body) {
            this(status, body, Map.of());
        }
    }

    public final List<Call> calls = new CopyOnWriteArrayList<>();

    /** Those of the calls that it answered with success. */
    public final List<Call> accepted = new CopyOnWriteArrayList<>();

    private final int port = RunningServer.freePort();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Call, Answer> behaviour = call -> new Answer(200, "{}");
    private HttpServer server;

    public String url() {
        return "http://127.0.0.1:" + port + "/hook";
    }

    public FakeMes answer(Function<Call, Answer> behaviour) {
        this.behaviour = behaviour;
        return this;
    }

    public FakeMes answer(int status, String body) {
        return answer(call -> new Answer(status, body));
    }

    /** Until this is called, the port is closed. */
    public FakeMes start() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
        return this;
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop(0);
        }
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new HashMap<>();
            exchange.getRequestHeaders()
                    .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
            Call call = new Call(headers, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            calls.add(call);
            Answer answer = behaviour.apply(call);
            if (answer.status() / 100 == 2) {
                accepted.add(call);
            }
            byte[] body = answer.body().getBytes(UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
