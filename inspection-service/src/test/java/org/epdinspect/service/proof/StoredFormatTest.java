package org.epdinspect.service.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import org.epdinspect.service.challenge.ChallengeCheck;
import org.epdinspect.service.challenge.ChallengePart;
import org.epdinspect.service.challenge.Hold;
import org.epdinspect.service.gauge.GaugeStudy;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.reliability.DriftCheck;
import org.epdinspect.service.reliability.ReliabilityRun;
import org.epdinspect.service.replay.Difference;
import org.epdinspect.service.replay.Replay;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as format 1 stores them. Every later release must read them. */
class StoredFormatTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Trial.class,
                ChallengePart.class,
                ChallengeCheck.class,
                Hold.class,
                GaugeStudy.class,
                Replay.class,
                Difference.class,
                ReliabilityRun.class,
                DriftCheck.class
            })
    void aRecordOfFormatOneReadsWithoutLoss(Class<?> type) throws IOException {
        try (InputStream in = StoredFormatTest.class.getResourceAsStream("format-1.json")) {
            JsonNode stored = Json.MAPPER.readTree(in).get(type.getSimpleName());
            assertThat(Json.read(Json.write(Json.read(stored.toString(), type)), JsonNode.class))
                    .isEqualTo(stored);
        }
    }
}
