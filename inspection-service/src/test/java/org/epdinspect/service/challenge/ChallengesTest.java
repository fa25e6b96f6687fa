package org.epdinspect.service.challenge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.proof.Proofs.MODEL;
import static org.epdinspect.service.proof.Proofs.nextId;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.challenge.ChallengeCheck.Result;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChallengesTest {
    private static final String GOOD = "GOOD-FADING";
    private static final String BAD = "BAD-DARK-SPOT";

    @Test
    void aMisjudgedPartHoldsTheNestUntilAllPartsAreRightAndQaReleasesIt(@TempDir Path data) throws IOException {
        try (Records records = new Records(data)) {
            Parts beans = new Parts(records);
            ChallengeParts parts = beans.parts;
            ChallengeLog gate = beans.log;
            try (Stations stations = Stations.simulated(records, 2, gate)) {
                Challenges challenges = beans.on(stations);
                records.lots.open(NewLot.of("earlier", MODEL, 9), "qa");
                records.lots.open(NewLot.of("suspect", MODEL, 9), "qa");
                records.record("earlier", "A", Captures.PASS);
                ChallengePart good =
                        parts.register(new ChallengeParts.NewPart(GOOD, MODEL, Verdict.PASS, null, 8), "qa");
                parts.register(new ChallengeParts.NewPart(BAD, MODEL, Verdict.FAIL, null, 500), "qa");
                assertThatThrownBy(() -> stations.start("suspect", "B", "1"))
                        .hasMessageContaining("due for its challenge parts: " + GOOD + ", " + BAD);

                assertThat(challenges
                                .run(nextId(records), GOOD, "1", "operator")
                                .result())
                        .isEqualTo(Result.RIGHT);
                assertThat(challenges.run(nextId(records), BAD, "1", "operator").result())
                        .isEqualTo(Result.RIGHT);
                gate.check(records.start("suspect", "B"));
                records.clock.advance(Duration.ofHours(-1));
                assertThat(gate.dueOn("1", MODEL, true))
                        .as("while its last check lies ahead of the clock")
                        .hasSize(2);
                gate.checkUpload(records.start("suspect", "B"));
                assertThatThrownBy(() -> gate.checkUpload(records.start("suspect", GOOD)))
                        .hasMessageContaining("belongs to no lot");
                records.record("suspect", "B", Captures.PASS);
                records.clock.advance(Duration.ofHours(1));
                assertThatThrownBy(() -> stations.start("suspect", GOOD, "1"))
                        .hasMessageContaining("belongs to no lot");

                records.clock.advance(Duration.ofDays(3));
                assertThatThrownBy(() -> stations.start("suspect", "C", "1"))
                        .hasMessageContaining("parts: " + GOOD + ".");
                UUID unwritable = nextId(records);
                Path pictures = records.pictures.folderOf(unwritable);
                Files.createDirectories(pictures.getParent());
                Files.writeString(pictures, "a file where its pictures' folder would be");
                ChallengeCheck miss = challenges.run(unwritable, GOOD, "1", "operator");
                assertThat(miss.result()).isEqualTo(Result.MISJUDGED);
                assertThat(challenges.run(miss.id(), GOOD, "1", "operator")).isEqualTo(miss);
                assertThatThrownBy(() -> stations.start("suspect", "C", "1")).hasMessageContaining("Nest 1 is held");
                assertThat(challenges.detail(gate.holds.get(miss.id())).suspectLots())
                        .containsExactly(new Challenges.SuspectLot("suspect", 1, 1));

                parts.retire(good.id(), Records.QA);
                assertThatThrownBy(() -> challenges.release(miss.id(), Records.QA))
                        .hasMessageContaining("on these parts: " + BAD);
                challenges.run(nextId(records), BAD, "1", "operator");
                assertThatThrownBy(() -> stations.start("suspect", "C", "1")).hasMessageContaining("Nest 1 is held");
                challenges.run(nextId(records), BAD, "2", "operator");
                records.lots.open(NewLot.of("other", MODEL, 9), "qa");
                assertThat(records.inspections
                                .get(stations.start("other", "D-WRITE-FAILS", null))
                                .summary()
                                .nest())
                        .as("the nest that is not held")
                        .isEqualTo("2");
                challenges.release(miss.id(), Records.QA);
                gate.check(records.start("suspect", "C"));

                assertThat(records.lots.get("suspect").counts().attempts()).isEqualTo(1);
                assertThat(records.audit.search(null, GOOD, Paging.first(9)).items())
                        .map(AuditTrail.AuditEntry::action)
                        .containsExactly(
                                "challenge.released",
                                "challenge.retired",
                                "challenge.misjudged",
                                "challenge.right",
                                "challenge.registered");
            }
        }
    }

    @Test
    void aBadPartMustFailForItsOwnClause() {
        ChallengePart part = new ChallengePart(
                UUID.randomUUID(), "X", Captures.MODEL, Verdict.FAIL, "12.6.1/2", 8, Instant.EPOCH, "qa", null);
        assertThat(Stream.of(Captures.MINOR, Captures.MAJOR, Captures.REVIEW, Captures.PASS, Captures.ERROR)
                        .map(capture -> part.grade(capture.judgement())))
                .containsExactly(
                        Result.RIGHT, Result.MISJUDGED, Result.MISJUDGED, Result.MISJUDGED, Result.INCONCLUSIVE);
    }
}
