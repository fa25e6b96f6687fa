package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** A seeded few of {@link EscapeBenchmark}'s trials. */
class EscapeSearchTest {
    private static final int TRIALS = 30;

    @Test
    void noRandomMarkPassesOnARealModule() {
        assertNoEscape(EscapeBenchmark.saved(EscapeBenchmark.SAVED.get(0)));
    }

    @Test
    void noRandomMarkPassesOnADustyModuleUnderASideLight() {
        Station station = Station.threeInks();
        Seating seating = station.rig().seat(station.batch().dusty(ModuleKind.CLEAN, 1), 1);

        assertNoEscape(new Specimen(
                "dusty", station.profile(), station.calibration(), seating.captureSet(), seating.sidePhoto()));
    }

    /** White pixels in bars-v under a bubble; a run from one side of the tape to the other; a tinted run along its edge. */
    @Test
    void marksThatTheTapeCannotHaveMadeFail() {
        assertFail(EscapeBenchmark.saved("floor/tape/units/u01"), 21_743, 20_263, 27_573);
    }

    /** The tab is there and its tape does not show. Each line lies where the tape's end would. */
    @Test
    void oneLineOnOneInkIsNoTape() {
        assertFail(EscapeBenchmark.simulated(26), 20_826, 23_966, 25_116, 29_756);
    }

    /** Along the tape's edge in hue alone, in column 0 in hue alone, and two lines of black ink under the tape. */
    @Test
    void flawsOfOneInkAtTheTapeOrTheEdgeFail() {
        assertFail(EscapeBenchmark.simulated(29), 23_709, 29_639, 21_649, 26_029);
    }

    /** Ten pixels are wrong in bars-h alone, and a crease of the tape crosses them. */
    @Test
    void aFaintMarkDoesNotCutWrongPixelsInTwo() {
        assertFail(EscapeBenchmark.simulated(54), 53_404);
    }

    private static void assertFail(Specimen specimen, long... trials) {
        for (long trial : trials) {
            assertThat(EscapeBenchmark.trial(specimen, trial, escape -> {}))
                    .as("%s", specimen.draw(trial))
                    .isEqualTo(Verdict.FAIL);
        }
    }

    private static void assertNoEscape(Specimen specimen) {
        List<String> escapes = new ArrayList<>();

        long failed = LongStream.range(0, TRIALS)
                .filter(seed -> EscapeBenchmark.trial(specimen, seed, escapes::add) == Verdict.FAIL)
                .count();

        assertThat(specimen.unmarkedVerdict()).isEqualTo(Verdict.PASS);
        assertThat(escapes).isEmpty();
        assertThat(failed).isGreaterThan(TRIALS * 3 / 4);
    }
}
