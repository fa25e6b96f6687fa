package org.epdinspect.service.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Records.QA;

import java.nio.file.Path;
import java.util.List;
import org.epdinspect.reports.lot.LotStatistics;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.report.Reporting;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OlderLotsTest {
    /** Leaves the rows as release 1.0.0 wrote them for a cracked unit that passed a retest, and for a dead one. */
    private static void asReleaseOneLeftIt(Records records, String lotId, Disposition disposition) {
        records.lots.open(new NewLot(lotId, MODEL, 2, null, Coverage.FULL, null), "qa");
        records.record(lotId, "dead", Captures.ERROR);
        records.record(lotId, "good", Captures.PASS);
        records.record(lotId, "cracked", Captures.MAJOR);
        records.record(lotId, "cracked", Captures.PASS);
        records.database.change(session -> {
            session.createMutationQuery("update EventRow set payload = null where type = INSPECTION_COMPLETED")
                    .executeUpdate();
            session.createMutationQuery("update UnitRow set station = '', firstId = null where lotId = ?1")
                    .setParameter(1, lotId)
                    .executeUpdate();
            session.createMutationQuery("update UnitRow set verdict = PASS where lotId = ?1 and serial = 'cracked'")
                    .setParameter(1, lotId)
                    .executeUpdate();
            LotRow lot = LotRow.require(session, lotId);
            lot.rules = 1;
            lot.disposition = disposition;
            lot.countsJson = Json.write(new Counts(2, 2, 0, 0, 1, 4, 1, 0, 0, 4));
            session.update(lot);
        });
    }

    @Test
    void aClosedLotKeepsItsRecordUntilItIsReopenedAndAnOpenOneIsCountedAgain(@TempDir Path data) {
        try (Records records = new Records(data)) {
            asReleaseOneLeftIt(records, "closed", Disposition.ACCEPTED);
            asReleaseOneLeftIt(records, "open", Disposition.OPEN);
            records.recorder.recover();

            Lot closed = records.lots.get("closed");
            assertThat(closed.counts().passed()).isEqualTo(2);
            assertThat(records.dispositions.standing(closed)).isEqualTo(new Standing(List.of(), List.of(), 2));
            assertThat(new LotStatistics(new Reporting(records).report("closed")).units(Verdict.PASS))
                    .isEqualTo(2);

            for (Lot lot : List.of(records.lots.get("open"), records.dispositions.reopen("closed", QA))) {
                assertThat(lot.counts()).isEqualTo(new Counts(2, 1, 1, 0, 1, 4, 1, 0, 0, 4));
                assertThat(records.dispositions.standing(lot).obstacles())
                        .singleElement()
                        .matches(why -> why.en().contains("(dead)"));
                assertThat(new LotStatistics(new Reporting(records).report(lot.lotId())).yields())
                        .isEqualTo(new LotYield(lot.lotId(), 2, 1, 1));
            }
        }
    }
}
