package org.epdinspect.service.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceCheckTest {
    private static final Profile PROFILE = Profiles.builtIn().get("DEPG0213BNS800F41");
    private static final Rig RIG = Rig.standard(PROFILE);
    private static final Batch BATCH = Batch.standard(PROFILE);
    private static final Targets GOOD = CalibrationKit.of(RIG, BATCH).targets();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TAPE | (?s).*is judged PASS.*tape: found.*",
                "ONE_SPOT_TOO_MANY | (?s).*Warning: the reference module itself is judged FAIL.*5 spots.*calibrate again.*",
                "LARGE_EDGE_CHIP | (?s).*will count as normal on every module: 1.*edge chip.*"
            })
    void theFileSaysWhatWasFoundOnItsReference(ModuleKind kind, String said) {
        Targets targets = new Targets(
                GOOD.flat(),
                GOOD.checkerboard(),
                GOOD.board(),
                RIG.seat(BATCH.make(kind, 1), 1).captureSet(),
                GOOD.referenceColours());

        byte[] file = ReferenceCheck.calibrate(PROFILE, targets, Instant.EPOCH).bytes();

        assertThat(String.join(
                        "\n",
                        Calibration.of(file).summary().stream().map(Text::en).toList()))
                .matches(said);
    }
}
