package org.epdinspect.service.upload;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;

/** Dirt on the film, from another renderer's pictures to the record. */
class DirtIT {
    private static final Api MES = RunningServer.shared().as(Role.MES);

    @Test
    void dirtAsksForAWipeAndGoesToReviewIfItStays() throws IOException {
        Path set = SharedFiles.resolve("captures/floor/side-light");
        Map<String, Object> form = new HashMap<>(Map.of("serial", "DIRTY-1"));
        form.put(
                "calibration",
                Calibrator.fromFolder(set.resolve("calibration"), Profiles.builtIn(), Instant.now())
                        .bytes());
        try (Stream<Path> files = Files.list(set.resolve("units/u05"))) {
            for (Path file : files.toList()) {
                form.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        MES.post("lots", NewLot.of("dirt", Captures.MODEL, 9)).expect(201);

        JsonNode first =
                MES.upload("POST", "lots/dirt/captures", form).expect(201).json();
        JsonNode second =
                MES.upload("POST", "lots/dirt/captures", form).expect(201).json();

        assertThat(first.get("verdict").asText()).isEqualTo("ERROR");
        assertThat(first.at("/error/code").asText()).isEqualTo("dirty-film");
        assertThat(first.get("flaws")
                        .get(first.at("/findings/0/flaws/0").asInt())
                        .get("onSurface")
                        .asBoolean())
                .isTrue();
        assertThat(first.at("/optical/white/l").asDouble()).isBetween(62.0, 70.0);
        String side = first.at("/pictures/1").asText();
        assertThat(side).endsWith("/pictures/side");
        assertThat(MES.get(side).expect(200).bytes()).isEqualTo(form.get("side.jpg"));
        MES.get(side + "/marked").expect(200);
        assertThat(second.get("verdict").asText()).isEqualTo("REVIEW");
        assertThat(second.at("/findings/0/clause").asText()).isEqualTo("on-film");
    }
}
