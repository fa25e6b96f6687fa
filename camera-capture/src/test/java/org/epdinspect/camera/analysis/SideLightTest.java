package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;

class SideLightTest {
    private final Station station = Station.twoInks();

    @Test
    void dirtAndScratchesAreToldApartAndSized() {
        SimulatedModule module = station.batch().dusty(ModuleKind.FILM_SCRATCH, 2);

        List<Flaw> found = station.measure(module, true).flaws();

        assertThat(found).allMatch(Flaw::onSurface);
        assertThat(module.truth().flaws())
                .filteredOn(flaw -> flaw.surface() != Surface.TAPE && flaw.lengthMm() > 0.12)
                .hasSizeGreaterThan(1)
                .allSatisfy(truth -> assertThat(found).anySatisfy(flaw -> {
                    assertThat(flaw.surface()).isEqualTo(truth.surface());
                    assertThat(Math.hypot(flaw.xMm() - truth.xMm(), flaw.yMm() - truth.yMm()))
                            .isLessThan(0.1);
                    assertThat(flaw.lengthMm()).isCloseTo(truth.lengthMm(), within(0.1));
                }));
    }

    @Test
    void withoutTheSidePictureDirtCountsUntilItIsWipedOff() {
        SimulatedModule module = station.batch().make(ModuleKind.COARSE_DUST, 1);

        assertThat(station.verdict(station.photos(module))).isEqualTo(Verdict.FAIL);
        assertThat(station.verdict(station.photos(module.wiped()))).isEqualTo(Verdict.PASS);
    }

    @Test
    void aWhiteFlawUnderTheFilmIsNotTakenForDirt() {
        Measurements measured = station.measure(station.batch().make(ModuleKind.BRIGHT_SPOT, 1), true);

        assertThat(measured.flaws())
                .filteredOn(flaw -> flaw.surface() != Surface.TAPE)
                .singleElement()
                .matches(flaw -> !flaw.onSurface());
    }

    @Test
    void aLampThatDidNotSwitchIsAFaultOfTheStation() {
        Photo black = station.cleanPhotos().get(TestPattern.BLACK);
        Photo dark = Retouch.changed(black, ".bmp", mat -> mat.convertTo(mat, -1, 0.03));

        assertThatThrownBy(() -> station.analyzer().analyze(station.cleanPhotos(), dark))
                .hasMessageContaining("side-light picture is dark");
        assertThatThrownBy(() -> station.analyzer().analyze(station.cleanPhotos(), black))
                .hasMessageContaining("taken under the main lamp");
    }
}
