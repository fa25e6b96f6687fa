package org.epdinspect.camera.simulation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.api.Test;

class PaleNestTest {
    @Test
    void aNestThatWouldHideChipsIsRefusedAtCalibration() {
        Profile profile = Profiles.builtIn().get("DEPG0213BNS800F41");
        Batch batch = Batch.standard(profile);
        Rig usual = Rig.standard(profile);
        Rig pale = new Rig(
                usual.lens(),
                usual.lighting(),
                usual.sensor(),
                batch.reference().body().seal,
                3,
                0);
        Targets targets = CalibrationKit.of(pale, batch).targets();

        assertThatThrownBy(() -> Calibrator.calibrate(profile, targets, Instant.EPOCH))
                .hasMessageContainingAll("chips could not be seen", "dark grey nest");
    }
}
