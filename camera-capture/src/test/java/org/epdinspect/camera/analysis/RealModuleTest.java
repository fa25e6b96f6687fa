package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage painted onto the photo of a real module, whose own edges and tape must not hide it. */
class RealModuleTest {
    /** The pale nest is as light as the glass's bare rim. */
    @ParameterizedTest
    @ValueSource(strings = {"25", "52"})
    void damageIsFoundAtItsSizeAndNothingElseIs(String nest) {
        Path set = SharedFiles.resolve("captures/floor/photo-DEPG0213RWS800-nest-" + nest);
        Calibration calibration = Calibrator.fromFolder(set.resolve("calibration"), Profiles.builtIn(), Instant.EPOCH);
        Profile profile = Profiles.builtIn().get(calibration.model());
        Analyzer analyzer = new Analyzer(profile, calibration);
        Map<TestPattern, Photo> photos = analyzer.read(set.resolve("units/u01"));
        Analysis sound = analyzer.analyze(photos);
        int nestCode = nest.equals("25") ? 76 : 146;
        Box chip = new Box(-2.9, 20, 1.35, 4);
        Box corner = new Box(24, -2.9, 2.6, 2.3);
        Retouch damaged = new Retouch(photos, sound.poses(), calibration.blurMm())
                .paint(chip, Retouch.box(chip), nestCode)
                .paint(corner, Retouch.box(corner), nestCode)
                .paint(new Box(24, 8, 2.5, 2), Retouch.stroke(0.1, 26.4, 8.2, 24.2, 9.8), 90)
                .paint(new Box(1, 45.5, 1, 1.2), Retouch.disc(1.5, 46.15, 0.5), 50)
                .paint(new Box(1.5, 47, 1, 1.2), Retouch.disc(2, 47.7, 0.45), 150, TestPattern.WHITE);

        Measurements measured = analyzer.analyze(damaged.photos()).measurements();

        assertThat(sound.measurements().flaws()).noneMatch(flaw -> flaw.zone() == Zone.B && !flaw.onSurface());
        assertThat(sound.measurements().flaws()).anyMatch(flaw -> flaw.surface() == Surface.TAPE);
        assertThat(measured.flaws().stream().filter(flaw -> flaw.zone() == Zone.B && !flaw.onSurface()))
                .extracting(Flaw::kind)
                .containsExactlyInAnyOrder(FlawKind.EDGE_CHIP, FlawKind.CORNER_CHIP, FlawKind.CRACK);
        assertFlaw(measured, -2.2, 22, 4, 1.2, 0.15);
        assertFlaw(measured, 1.5, 46.15, 0.5, 0.5, 0.03);
        assertFlaw(measured, 2, 47.7, 0.45, 0.45, 0.04);
    }

    private static void assertFlaw(
            Measurements measured, double xMm, double yMm, double lengthMm, double widthMm, double errorMm) {
        assertThat(measured.flaws())
                .filteredOn(flaw -> !flaw.onSurface() && Math.hypot(flaw.xMm() - xMm, flaw.yMm() - yMm) < 0.2)
                .singleElement()
                .satisfies(flaw -> {
                    assertThat(flaw.lengthMm()).isCloseTo(lengthMm, within(errorMm));
                    assertThat(flaw.widthMm()).isCloseTo(widthMm, within(errorMm));
                });
    }
}
