package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;

class DeadModuleTest {
    /** Little but the pad and the chip stands out there, and a match on those alone looks like a moved camera. */
    @Test
    void aDeadModuleInANestLighterThanItselfFails() {
        Station station = Station.seeded(131);
        assertThat(station.rig().toString()).endsWith("nest L* 73");
        for (int seed = 0; seed < 3; seed++) {
            assertThat(station.verdict(station.photos(station.batch().make(ModuleKind.DEAD, seed))))
                    .isEqualTo(Verdict.FAIL);
        }
    }
}
