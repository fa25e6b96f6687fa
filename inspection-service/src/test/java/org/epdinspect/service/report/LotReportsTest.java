package org.epdinspect.service.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.camera.locate.Distortion;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.reports.lot.Shipment;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LotReportsTest {
    private static Records records;
    private static Reporting reporting;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        reporting = new Reporting(records);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    @Test
    void keptFiguresFollowNewUnitsAndReviewsAndAgreeWithTheLotsCounts() {
        records.lots.open(NewLot.of("kept", MODEL, 9), "qa");
        records.record("kept", "A", Captures.ERROR);
        records.record("kept", "A", Captures.MINOR);
        assertThat(reporting.figures.of("kept").clauses())
                .map(ClauseCount::clause)
                .containsExactly("12.6.1/2");

        records.record("kept", "A", Captures.PASS);
        UUID doubtful = records.record("kept", "B", Captures.REVIEW).summary().id();
        assertThat(reporting.figures.of("kept").clauses()).hasSize(1);
        records.reviews.reclassify(doubtful, 0, FlawKind.CRACK, Records.QA);

        Figures figures = reporting.figures.of("kept");
        assertThat(figures.clauses()).map(ClauseCount::clause).containsExactly("12.6.1/2", "12.6.2/2");
        assertThat(figures.statistics().yields())
                .isEqualTo(LotReports.yieldOf(records.lots.get("kept")))
                .isEqualTo(new LotYield("kept", 2, 0, 1));
        assertThat(reporting.reports.of("kept").attempts().get(3)).satisfies(attempt -> {
            assertThat(attempt.judgement().verdict()).isEqualTo(Verdict.REVIEW);
            assertThat(attempt.decision().by()).isEqualTo("qa (QA, day shift)");
        });
    }

    @Test
    void failedUnitsAreNotOnTheLabelsAndAReopenedLotHasNone() {
        records.lots.open(new NewLot("shipped", MODEL, 3, null, Coverage.FULL, null), "qa");
        records.record("shipped", "C", Captures.PASS);
        records.record("shipped", "D", Captures.PASS);
        records.record("shipped", "E", Captures.MAJOR);
        records.dispositions.close("shipped", Disposition.ACCEPTED, Records.QA);
        assertThat(reporting.reports.shipment("shipped", null))
                .extracting(Shipment::units, Shipment::unitsPerCarton, Shipment::simulated)
                .containsExactly(2, 560, true);

        records.dispositions.reopen("shipped", Records.QA);
        assertThatThrownBy(() -> reporting.reports.shipment("shipped", null))
                .hasMessageContaining("Only an accepted lot");
    }

    @Test
    void aDamagedPictureLeavesTheReportWithoutIt() {
        records.lots.open(NewLot.of("damaged", MODEL, 9), "qa");
        Capture minor = Captures.MINOR;
        Pose pose = new Pose(Homography.shift(0, 0), Distortion.none(100, 100));
        UUID id = records.record(
                        "damaged",
                        "F",
                        new Capture(
                                minor.measurements(),
                                minor.judgement(),
                                null,
                                minor.photos(),
                                Map.of(TestPattern.WHITE, pose),
                                null,
                                Map.of(),
                                Map.of()))
                .summary()
                .id();
        assertThat(reporting.pictures.of(id)).isEmpty();
    }
}
