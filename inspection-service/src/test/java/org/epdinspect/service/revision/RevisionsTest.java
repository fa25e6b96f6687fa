package org.epdinspect.service.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Records.QA;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionsTest {
    private static final Map<String, Double> BRIGHTER = Map.of("limits/white.l/min", 66.0);

    @TempDir
    private Path data;

    private static Revisions revisionsOf(Records records) {
        return new Revisions(records.models, records.inspections, records.authority);
    }

    @Test
    void thePreviewNamesTheUnitsThatWouldChangeAndChangesNothing() {
        try (Records records = new Records(data)) {
            records.lots.open(NewLot.of("L", MODEL, 9), "test");
            UUID passed = records.record("L", "passed", Captures.PASS).summary().id();
            records.record("L", "failed", Captures.MINOR);
            records.record("L", "unmeasured", Captures.ERROR);

            Preview preview = revisionsOf(records).preview(MODEL, 100, BRIGHTER);

            assertThat(preview.examined()).isEqualTo(2);
            assertThat(preview.complete()).isTrue();
            assertThat(preview.shifts()).containsExactly(new Preview.Shift(Verdict.PASS, Verdict.FAIL, 1));
            assertThat(preview.units())
                    .extracting(Preview.ChangedUnit::inspectionId)
                    .containsExactly(passed);
            assertThat(preview.units().get(0).reasons().get(0).en()).contains("66");
            assertThat(records.models.profiles().get(MODEL).revision()).isEqualTo(100);
            assertThat(records.inspections.get(passed).summary().finalVerdict()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void aSavedRevisionIsAuditedOutlivesItsFileAndOutdatesOtherEdits() throws IOException {
        try (Records records = new Records(data)) {
            Revisions revisions = revisionsOf(records);
            assertThatThrownBy(() -> revisions.save(MODEL, 100, Map.of("limits/white.l/min", 62.0), QA))
                    .hasMessage("No limit was changed.");
            revisions.save(MODEL, 100, BRIGHTER, QA);
            assertThatThrownBy(() -> revisions.save(MODEL, 100, BRIGHTER, QA))
                    .hasMessageContaining("is at revision 101");
            assertThat(records.audit
                            .search("profile.revised", MODEL, Paging.first(5))
                            .items()
                            .get(0)
                            .detail())
                    .contains("62 -> 66");
            DurableFiles.deleteTree(records.folder.profiles());
        }
        try (Records records = new Records(data)) {
            assertThat(records.models.profiles().get(MODEL).revision()).isEqualTo(101);
        }
    }
}
