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

    /** A blot of white pixels on black in bars-v alone, under a bubble of the tape. */
    @Test
    void wrongPixelsUnderTheTapesAirFail() {
        assertThat(EscapeBenchmark.trial(EscapeBenchmark.saved("floor/tape/units/u01"), 21_743, escape -> {}))
                .isEqualTo(Verdict.FAIL);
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
