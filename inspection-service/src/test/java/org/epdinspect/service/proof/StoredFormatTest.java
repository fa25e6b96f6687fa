package org.epdinspect.service.proof;

/** Records as format 1 stores them. Every later release must read them. */
class StoredFormatTest {
    @ParameterizedTest
    @ValueSource(classes = {Trial.class, ChallengePart.class, ChallengeCheck.class, Hold.class, GaugeStudy.class, Replay.class, Difference.class, ReliabilityRun.class, DriftCheck.class})
    void aRecordOfFormatOneReadsWithoutLoss(Class<?> type) throws IOException {
        try (InputStream in = StoredFormatTest.class.getResourceAsStream("format-1.json")) {
            JsonNode stored = Json.MAPPER.readTree(in).get(type.getSimpleName());
            assertThat(Json.read(Json.write(Json.read(stored.toString(), type)), JsonNode.class)).isEqualTo(stored);
        }
    }
}
