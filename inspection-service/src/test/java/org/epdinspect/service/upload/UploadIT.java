package org.epdinspect.service.upload;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class UploadIT {
    private static final String ANALYSES = "models/" + Captures.MODEL + "/analyses";
    private static final Api MES = RunningServer.shared().as(Role.MES);
    private static final Map<String, Object> PICTURES = new HashMap<>();
    private static JsonNode original;

    @BeforeAll
    static void photographAGoodModule() {
        MES.post("lots", NewLot.of("upload", Captures.MODEL, 9)).expect(201);
        original = MES.post("lots/upload/inspections?wait=true", Map.of("serial", "UP-CLEAN"))
                .expect(201)
                .json();
        for (JsonNode path : original.get("pictures")) {
            String name = path.asText()
                    .replaceFirst(".*/", "")
                    .toUpperCase(Locale.ROOT)
                    .replace('-', '_');
            PICTURES.put(name + ".JPG", MES.get(path.asText()).expect(200).bytes());
        }
        PICTURES.put("Thumbs.db", new byte[] {1});
    }

    private static Map<String, Object> form(String... fields) {
        Map<String, Object> form = new HashMap<>(PICTURES);
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        return form;
    }

    @Test
    void anUploadGetsTheStationsOwnResultAndIsRecordedOnce() {
        Map<String, Object> form = form(
                "serial", "UP-2", "calibrationId", original.get("calibrationId").asText());
        Api keyed = MES.with("Idempotency-Key", "upload-once");
        JsonNode first =
                keyed.upload("POST", "lots/upload/captures", form).expect(201).json();

        assertThat(first.get("verdict").asText()).isEqualTo("PASS");
        assertThat(first.get("optical")).isEqualTo(original.get("optical"));
        assertThat(first.get("simulated").asBoolean()).isTrue();
        assertThat(MES.get(first.at("/pictures/0").asText() + "/marked")
                        .expect(200)
                        .header("Content-Type"))
                .isEqualTo("image/jpeg");
        assertThat(keyed.upload("POST", "lots/upload/captures", form).json()).isEqualTo(first);
        assertThat(MES.get("inspections?serial=UP-2").json().get("items")).hasSize(1);

        form.put("WHITE.JPG", form.get("BLACK.JPG"));
        keyed.upload("POST", "lots/upload/captures", form).expect(422);
    }

    @Test
    void withoutACalibrationNothingPasses() {
        assertThat(MES.upload("POST", ANALYSES, form())
                        .expect(200)
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("REVIEW");
    }

    @Test
    void aMissingPictureIsAnErrorAndNoPictureAWrongCall() {
        Map<String, Object> form = form();
        form.remove("RED.JPG");
        assertThat(MES.upload("POST", ANALYSES, form)
                        .expect(200)
                        .json()
                        .at("/error/code")
                        .asText())
                .isEqualTo("missing-picture");
        assertThat(MES.upload("POST", ANALYSES, Map.of("serial", "x"))
                        .expect(400)
                        .text())
                .contains("holds no picture");
    }
}
