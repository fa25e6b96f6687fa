package org.epdinspect.service.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.RunningServer;

/**
 * Kills a busy station with SIGKILL, again and again, then holds what it stored against what it answered. Each client
 * repeats an unanswered request under the same Idempotency-Key, as an MES does.
 */
final class KillTrial implements AutoCloseable {
    private static final String MODEL = "DEPG0213BNS800F41";
    private static final int CLIENTS = 3;
    private static final int LONGEST_RUN_MILLIS = 2500;

    private static final int STORING_MILLIS = 60;

    /** What a kill's random delay counts from. */
    enum Moment {
        /** The first requests to a new process. */
        EARLY,
        /** The first measured result. */
        RUNNING,
        /** The first byte of a later unit's pictures, which chance alone would seldom hit. */
        STORING
    }

    record Outcome(int answered, int interrupted, int lotsAnswered, List<String> faults) {}

    private final FakeMes mes = new FakeMes().start();
    private final ExecutorService clients = Executors.newCachedThreadPool();
    private final Map<String, JsonNode> answered = new ConcurrentHashMap<>();
    private final AtomicInteger[] nextSerial =
            IntStream.range(0, CLIENTS).mapToObj(i -> new AtomicInteger()).toArray(AtomicInteger[]::new);
    private final AtomicInteger nextLot = new AtomicInteger();
    private final RunningServer server;
    private final Api api;

    KillTrial(Path home) {
        server = new RunningServer(
                home, "mes: {webhook: {url: \"" + mes.url() + "\", secret: \"" + FakeMes.SECRET + "\"}}", "--simulate");
        api = server.as(Role.MES);
        api.post("lots", NewLot.of("L", MODEL, 100_000)).expect(201);
    }

    void killOnce(Moment moment, Random random) {
        long before = measured();
        List<CompletableFuture<Void>> load = new ArrayList<>();
        IntStream.range(0, CLIENTS).forEach(client -> load.add(untilKilled(() -> inspect(client))));
        BooleanSupplier broken = () -> load.stream().anyMatch(CompletableFuture::isDone);
        if (moment != Moment.EARLY) {
            Await.until("a measured result is answered", () -> measured() > before || broken.getAsBoolean());
        }
        // Lots are opened without a pause, so that the database is nearly always being written.
        load.add(untilKilled(this::openLot));
        if (moment == Moment.STORING) {
            long sets = pictureSets();
            while (pictureSets() == sets && !broken.getAsBoolean()) {
                Await.pause(Duration.ofMillis(1));
            }
        }
        Await.pause(Duration.ofMillis(random.nextInt(moment == Moment.STORING ? STORING_MILLIS : LONGEST_RUN_MILLIS)));
        server.kill();
        load.forEach(CompletableFuture::join);
        server.start();
    }

    Outcome check() {
        IntStream.range(0, CLIENTS).forEach(this::inspect);
        openLot();
        List<String> faults = new ArrayList<>();
        Map<String, JsonNode> stored = new HashMap<>();
        for (JsonNode result : readAll("results")) {
            String serial = result.get("serial").asText();
            if (stored.put(serial, result) != null) {
                faults.add(serial + " is doubled");
            }
            checkPictures(result, faults);
        }
        answered.forEach((serial, answer) -> {
            if (!answer.equals(stored.get(serial))) {
                faults.add(serial + " was answered as " + answer + " and is stored as " + stored.get(serial));
            }
        });
        JsonNode counts = api.get("lots/L").json().get("counts");
        if (counts.get("attempts").asInt() != answered.size()
                || counts.get("running").asInt() != 0) {
            faults.add("the lot counts " + counts + " after " + answered.size() + " answers");
        }
        if (readAll("lots").size() != nextLot.get() + 1) {
            faults.add("the lots stored are not the " + nextLot + " answered");
        }
        Await.until(
                "the outbox is empty",
                () -> api.get("outbox").json().at("/items/0/waiting").asInt() == 0);
        Set<String> sent = mes.accepted.stream()
                .map(call -> call.headers().get("webhook-id"))
                .collect(Collectors.toSet());
        if (sent.size() != stored.size()) {
            faults.add(sent.size() + " webhook ids for " + stored.size() + " results");
        }
        int interrupted = (int) stored.values().stream()
                .filter(result -> result.at("/error/code").asText().equals("interrupted"))
                .count();
        return new Outcome(answered.size(), interrupted, nextLot.get(), faults);
    }

    @Override
    public void close() {
        server.close();
        mes.close();
        clients.shutdownNow();
    }

    private long measured() {
        return answered.values().stream().filter(answer -> !answer.has("error")).count();
    }

    private long pictureSets() {
        return Stream.of(server.data().resolve("pictures").toFile().listFiles())
                .mapToLong(day -> day.list().length)
                .sum();
    }

    private CompletableFuture<Void> untilKilled(Runnable request) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        while (true) {
                            request.run();
                        }
                    } catch (UncheckedIOException killed) {
                        // The next run repeats this request.
                    }
                },
                clients);
    }

    private void inspect(int client) {
        String serial = "K" + client + "N" + nextSerial[client].get();
        answered.put(
                serial,
                api.with("Idempotency-Key", serial)
                        .post("lots/L/inspections?wait=true", Map.of("serial", serial))
                        .expect(201)
                        .json());
        nextSerial[client].incrementAndGet();
    }

    private void openLot() {
        String lotId = "LOT" + nextLot.get();
        api.with("Idempotency-Key", lotId)
                .post("lots", NewLot.of(lotId, MODEL, 5))
                .expect(201);
        nextLot.incrementAndGet();
    }

    /** The server holds each file against the record's checksum before it sends it. */
    private void checkPictures(JsonNode result, List<String> faults) {
        // One for each pattern, and one under the side light.
        int taken =
                Profiles.builtIn().get(result.get("model").asText()).patterns().size() + 1;
        if (!result.get("verdict").asText().equals("ERROR")
                && result.get("pictures").size() != taken) {
            faults.add(result.get("serial") + " has " + result.get("pictures").size() + " pictures");
        }
        for (JsonNode path : result.get("pictures")) {
            if (api.get(path.asText()).status() != 200) {
                faults.add(path + " is missing or damaged");
            }
        }
    }

    private List<JsonNode> readAll(String list) {
        List<JsonNode> all = new ArrayList<>();
        JsonNode page = api.get(list + "?limit=200").expect(200).json();
        while (true) {
            page.get("items").forEach(all::add);
            if (page.get("items").isEmpty() || !page.has("next")) {
                return all;
            }
            page = api.get(list + "?limit=200&cursor=" + page.get("next").asText())
                    .expect(200)
                    .json();
        }
    }
}
