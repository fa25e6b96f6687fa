package org.epdinspect.service.mes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Records.QA;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.FakeMes.Answer;
import org.epdinspect.service.testing.FakeMes.Call;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhooksTest {
    private final FakeMes mes = new FakeMes();

    @TempDir
    private Path data;

    private Records records;

    @BeforeEach
    void open() {
        records = connected();
        records.lots.open(NewLot.of("批次/1", MODEL, 5), "test");
    }

    @AfterEach
    void close() {
        records.close();
        mes.close();
    }

    private Records connected() {
        Records opened = new Records(data);
        var settings = new MesSettings.WebhookSettings(mes.url(), FakeMes.SECRET, "mes-token", null);
        opened.outbox.connect(
                new Webhooks(settings, new Notices(opened.inspections), opened.clock, Duration.ofSeconds(2)),
                Duration.ofMillis(2));
        return opened;
    }

    private UUID inspect(String serial) {
        return records.record("批次/1", serial, Captures.REVIEW).summary().id();
    }

    private Outbox.Backlog backlog() {
        return records.outbox.backlog("mes");
    }

    private void awaitDelivery() {
        Await.until("nothing is waiting", () -> backlog().waiting() == 0);
    }

    private List<String> acceptedSerials() {
        return mes.accepted.stream()
                .map(call -> call.json().at("/data/serial").asText())
                .toList();
    }

    @Test
    void eachEventArrivesSignedInOrderAndAsItStoodAtTheTime() throws GeneralSecurityException {
        UUID id = inspect("A");
        records.reviews.decide(id, Verdict.FAIL, null, QA);
        records.dispositions.close("批次/1", Disposition.REJECTED, QA);
        records.dispositions.reopen("批次/1", QA);
        mes.start();
        awaitDelivery();

        assertThat(mes.accepted)
                .extracting(call -> call.json().get("type").asText() + " "
                        + call.json().at("/data/finalVerdict").asText()
                        + call.json().at("/data/disposition").asText())
                .containsExactly(
                        "inspection.completed REVIEW",
                        "inspection.reviewed FAIL",
                        "lot.disposed rejected",
                        "lot.reopened open");
        for (Call call : mes.accepted) {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(FakeMes.SECRET.substring("whsec_".length())), "HmacSHA256"));
            String signed = call.headers().get("webhook-id") + "."
                    + call.headers().get("webhook-timestamp") + "." + call.body();
            assertThat(call.headers())
                    .containsEntry(
                            "webhook-signature",
                            "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))))
                    .containsEntry("webhook-id", call.json().get("id").asText())
                    .containsEntry("authorization", "Bearer mes-token");
            assertThat(call.json().at("/data/lotId").asText()).isEqualTo("批次/1");
        }
    }

    @Test
    void aMesThatIsSlowThenFailsThenRecoversGetsTheSameMessageUnderTheSameId() {
        mes.answer(call -> {
                    if (mes.calls.size() == 1) {
                        Await.pause(Duration.ofSeconds(3));
                        return new Answer(504, "");
                    }
                    return new Answer(List.of(500, 503, 429, 503, 503, 204).get(Math.min(mes.calls.size() - 2, 5)), "");
                })
                .start();
        inspect("A");
        inspect("B");
        awaitDelivery();

        assertThat(acceptedSerials()).containsExactly("A", "B");
        List<Call> first = mes.calls.subList(0, mes.calls.size() - 1);
        assertThat(first)
                .hasSize(7)
                .extracting(Call::body)
                .containsOnly(mes.accepted.get(0).body());
        assertThat(first)
                .extracting(call -> call.headers().get("webhook-id"))
                .containsOnly(mes.accepted.get(0).headers().get("webhook-id"));
        assertThat(backlog().parked()).isZero();
    }

    @Test
    void aLastingRefusalParksOnlyItsOwnMessageUntilItIsResent() {
        mes.answer(call -> call.body().contains("\"serial\":\"A\"")
                        ? new Answer(422, "Unknown\nwork order")
                        : new Answer(200, ""))
                .start();
        inspect("A");
        inspect("B");
        awaitDelivery();

        assertThat(acceptedSerials()).containsExactly("B");
        Outbox.Message parked =
                records.outbox.messages("mes", true, Paging.first(5)).items().get(0);
        assertThat(parked.attempts()).isEqualTo(16);
        assertThat(parked.lastError()).isEqualTo("HTTP 422 Unknown work order");

        mes.answer(200, "");
        records.outbox.resend("mes", parked.id(), "qa");
        awaitDelivery();
        assertThat(acceptedSerials()).containsExactly("B", "A");
        assertThat(mes.accepted.get(1).headers())
                .containsEntry("webhook-id", parked.id().toString());
        assertThat(backlog().parked()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void aWrongTokenParksNothingAndKeepsTheOrder(int status) {
        mes.answer(call -> new Answer(mes.calls.size() < 18 ? status : 200, "")).start();
        inspect("A");
        inspect("B");
        awaitDelivery();
        assertThat(acceptedSerials()).containsExactly("A", "B");
    }

    @Test
    void aRunOfRefusalsWaitsOnceAndIsResentInOrder() {
        List.of("A", "B", "C").forEach(this::inspect);
        mes.answer(422, "").start();
        awaitDelivery();
        assertThat(records.outbox.messages("mes", true, Paging.first(5)).items().subList(1, 3))
                .extracting(Outbox.Message::attempts)
                .containsExactly(3, 3);

        mes.answer(200, "");
        records.outbox.resend("mes", null, "qa");
        awaitDelivery();
        assertThat(acceptedSerials()).containsExactly("A", "B", "C");
    }

    @Test
    void theNextAttemptComesNoSoonerThanTheMesAsked() {
        List<Long> nanos = new CopyOnWriteArrayList<>();
        mes.answer(call -> {
                    nanos.add(System.nanoTime());
                    return nanos.size() == 1 ? new Answer(429, "", Map.of("Retry-After", "1")) : new Answer(200, "");
                })
                .start();
        inspect("A");
        awaitDelivery();
        assertThat(Duration.ofNanos(nanos.get(1) - nanos.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void anOutageParksNothingAndItsMessagesSurviveARestart() {
        inspect("A");
        inspect("B");
        Await.until(
                "it has failed often",
                () -> records.outbox
                                .messages("mes", null, Paging.first(1))
                                .items()
                                .get(0)
                                .attempts()
                        > 4);
        assertThat(backlog().lastError()).startsWith("no connection to 127.0.0.1");
        assertThat(backlog().waiting()).isEqualTo(2);
        records.close();

        mes.start();
        records = connected();
        awaitDelivery();
        assertThat(acceptedSerials()).containsExactly("A", "B");
    }

    @Test
    void aWriteThatFailsLeavesNoMessage() {
        assertThatThrownBy(() -> records.database.change(session -> {
                    records.dispositions.close("批次/1", Disposition.HELD, QA);
                    assertThat(backlog().waiting()).isEqualTo(1);
                    throw new IllegalStateException("the disk failed");
                }))
                .hasMessage("the disk failed");
        assertThat(backlog().waiting()).isZero();
    }
}
