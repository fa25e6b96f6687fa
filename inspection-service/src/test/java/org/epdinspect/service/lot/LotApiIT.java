package org.epdinspect.service.lot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.testing.Captures.MODEL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotApiIT {
    private final Api mes = RunningServer.shared().as(Role.MES);

    @Test
    void aLotIdWithASlashAndChineseIsOpenedOnceAndFound() {
        String lotId = "批次 26/11+a";
        String location = mes.post("lots", NewLot.of(lotId, "okra0213rws800f41", 560))
                .expect(201)
                .header("Location");
        assertThat(location).isEqualTo("/api/v1/lots/" + Addresses.encode(lotId));

        JsonNode lot = mes.get(location).expect(200).json();
        assertThat(lot.get("lotId").asText()).isEqualTo(lotId);
        assertThat(lot.get("model").asText()).isEqualTo(MODEL);
        assertThat(lot.get("disposition").asText()).isEqualTo("open");
        assertThat(lot.at("/samplingPlan/2/sampleSize").asInt()).isEqualTo(80);
        assertThat(lot.has("yield")).isTrue();

        Api.Reply again = mes.post("lots", NewLot.of(lotId, MODEL, 560)).expect(409);
        assertThat(again.header("Content-Type")).startsWith("application/problem+json");
        assertThat(again.json().get("code").asText()).isEqualTo("lot-exists");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"lotId": "x", "model": "OKRA0213RWS800F41"}              | "size" is missing
            {"lotId": null, "model": "OKRA0213RWS800F41", "size": 5}  | "lotId" is missing
            {"lotId": "x", "model": "OKRA0213RWS800F41", "size": 1.5} | "size" must be a whole number
            {"lotId": "x", "model": "OKRA0213RWS800F41", "size": 0}   | lot size must be from 1
            {"lotId": " ", "model": "OKRA0213RWS800F41", "size": 5}   | lot id is empty
            {"lotId": "x", "model": "nope", "size": 5}                | The models are
            {"lotId": "x", "model": "x", "size": 5, "suplier": "y"}   | "suplier" is not known
            {"lotId": "x", "model": "x", "size": 5, "coverage": "y"}  | one of: sample, full
            {"lotId": "x", "model": "x", "size": 5, "conditions": {"humidityPercent": 120}} | humidity must be from 0 to 100
            {"lotId": "x",                                            | cannot be read
            []                                                        | must be an object
            null                                                      | must be a JSON object
            ''                                                        | must be an object
            """)
    void aWrongBodyIsRefusedWithItsCause(String body, String cause) {
        assertThat(mes.post("lots", body).expect(400).json().get("detail").asText())
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "lots?limit=0,400",
        "lots?limit=x,400",
        "lots?cursor=x,400",
        "lots?from=1/2/26,400",
        "lots?disposition=x,400",
        "lots/none,404",
        "inspections/x,404",
        "nothing,404"
    })
    void aWrongAddressGetsAProblemDocument(String path, int status) {
        assertThat(mes.get(path).expect(status).json().get("status").asInt()).isEqualTo(status);
    }

    @Test
    void aRepeatedKeyGetsTheFirstAnswerAndAnotherBodyIsRefused() {
        Api keyed = mes.with("Idempotency-Key", "open-once");
        String first =
                keyed.post("lots", NewLot.of("once", MODEL, 5)).expect(201).text();

        assertThat(keyed.post("lots", Map.of("size", 5, "model", MODEL, "lotId", "once"))
                        .expect(201)
                        .text())
                .isEqualTo(first);
        keyed.post("lots", NewLot.of("twice", MODEL, 5)).expect(422);
        mes.get("lots/twice").expect(404);
    }

    @Test
    void aBodyOverTheLimitIsRefusedWhetherOrNotItDeclaresItsLength() {
        byte[] padded = (" ".repeat(5 << 20) + "{\"lotId\": \"padded\", \"model\": \"" + MODEL + "\", \"size\": 5}")
                .getBytes(UTF_8);
        for (var body : List.of(
                BodyPublishers.ofByteArray(padded),
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded)))) {
            try {
                mes.send("POST", "lots", "application/json", body).expect(413);
            } catch (UncheckedIOException hungUp) {
                // The server may hang up before this client has finished sending.
            }
            mes.get("lots/padded").expect(404);
        }
    }
}
