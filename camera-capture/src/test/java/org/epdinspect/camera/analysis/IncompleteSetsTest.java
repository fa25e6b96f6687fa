package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** What could not be measured is listed, and what could be counts. */
class IncompleteSetsTest {
    private final Station station = Station.twoInks();

    @Test
    void aSetWithoutTheCheckerKeepsItsVerdictAndListsShortsAsNotChecked() {
        Map<TestPattern, Photo> photos = station.cleanPhotos();
        photos.remove(TestPattern.CHECKER);

        Judgement judgement = Judge.judge(
                station.profile(), station.analyzer().analyze(photos).measurements());

        assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
        assertThat(judgement.checksNotMade()).contains(Check.SHORTS);
    }

    /** Release 1.0.0 wrote the file, from a reference module without that pattern. */
    @Test
    void theCheckerCountsUnderACalibrationThatHadNone() throws IOException {
        try (var in = getClass().getResourceAsStream("format-1.cal")) {
            Analyzer analyzer = new Analyzer(station.profile(), Calibration.of(in.readAllBytes()));

            assertThat(analyzer.analyze(station.photos(station.batch().make(ModuleKind.SHORTED_LINES, 1)))
                            .measurements()
                            .displayFaults())
                    .extracting(DisplayFault::kind)
                    .containsOnly(DisplayFault.Kind.SHORTED_LINES);
        }
    }

    @Test
    void aSearchThatWasCutShortNeverPasses() {
        Map<TestPattern, Photo> photos = station.cleanPhotos();
        Retouch set = new Retouch(
                photos,
                station.analyzer().analyze(photos).poses(),
                station.calibration().blurMm());
        // 840 specks, each too small to count.
        set.paint(
                new Box(1, 1, 21, 40),
                mm -> Math.hypot(mm.x() % 1 - 0.5, mm.y() % 1 - 0.5) < 0.06 ? 1 : 0,
                90,
                TestPattern.WHITE);

        Measurements measured = station.analyzer().analyze(set.photos()).measurements();

        assertThat(measured.checksMade()).doesNotContain(Check.ZONE_A);
        assertThat(Judge.isComplete(station.profile(), measured)).isFalse();
    }
}
