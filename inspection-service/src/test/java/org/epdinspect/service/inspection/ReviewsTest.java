package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Records.QA;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewsTest {
    private static Records records;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        records.lots.open(NewLot.of("L", Captures.MODEL, 50), "test");
    }

    @AfterAll
    static void close() {
        records.close();
    }

    private static UUID inspect(Capture capture) {
        return records.record("L", UUID.randomUUID().toString(), capture)
                .summary()
                .id();
    }

    @Test
    void aDecisionKeepsTheMachinesVerdictAndGoesIntoTheAuditTrail() {
        UUID id = inspect(Captures.REVIEW);
        Summary decided = records.reviews.decide(id, Verdict.PASS, null, QA).summary();
        assertThat(List.of(decided.verdict(), decided.finalVerdict())).containsExactly(Verdict.REVIEW, Verdict.PASS);
        assertThat(records.audit
                        .search("inspection.decided", id.toString(), Paging.first(5))
                        .items())
                .singleElement()
                .satisfies(entry -> assertThat(entry.reason()).isEqualTo(QA.reason()));
    }

    @Test
    void aDecisionNeedsANameAndAReason() {
        assertThatThrownBy(() -> new Signature("qa", " ", "why")).hasMessageContaining("name is empty");
        assertThatThrownBy(() -> new Signature("qa", "who", "")).hasMessageContaining("reason is empty");
    }

    @Test
    void nobodyCanPassWhatWasNotMeasured() {
        for (Capture capture : List.of(Captures.ERROR, Captures.of(Measurements.NONE))) {
            UUID id = inspect(capture);
            assertThatThrownBy(() -> records.reviews.decide(id, Verdict.PASS, null, QA))
                    .hasMessageContaining("Inspect it again");
        }
    }

    @Test
    void aReclassifiedFlawIsJudgedByItsNewRowAndVoidsAnEarlierPass() {
        UUID id = inspect(Captures.REVIEW);
        assertThat(records.reviews
                        .reclassify(id, 0, FlawKind.SCRATCH, QA)
                        .summary()
                        .finalVerdict())
                .isEqualTo(Verdict.PASS);

        records.reviews.decide(id, Verdict.PASS, null, QA);
        Inspection cracked = records.reviews.reclassify(id, 0, FlawKind.CRACK, QA);
        assertThat(cracked.summary().finalVerdict()).isEqualTo(Verdict.FAIL);
        assertThat(cracked.ruling().defects()).containsExactly(Severity.MA);
        assertThat(cracked.evidence().measurements().flaws().get(0).kind()).isEqualTo(FlawKind.LINE);
    }

    @Test
    void theAuditTrailCannotBeChangedOrShortened() {
        records.audit.add("qa", "test", "subject", "");
        for (String sql : List.of("update audit set account = 'other'", "delete from audit")) {
            assertThatThrownBy(() -> records.database.change(
                            session -> session.createNativeMutationQuery(sql).executeUpdate()))
                    .hasMessageContaining("append-only");
        }
    }
}
