package org.epdinspect.service.nest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedLineTest {
    private final Profile profile = Profiles.builtIn().get("OKRA0213RWS800F41");
    private final TestClock clock = new TestClock();
    private final SimulatedLine line = new SimulatedLine(Profiles::builtIn, 0, clock);

    @ParameterizedTest
    @CsvSource({
        "SN1-DEAD-ROW,DEAD_ROW",
        "dead-7,DEAD",
        "a_dark_spot_1,DARK_SPOT",
        "SN-ZONE-B-LONG-LINE,ZONE_B_LONG_LINE",
        "SN9-GLARE,CLEAN"
    })
    void wordsInASerialAskForAKindOfModule(String serial, ModuleKind kind) {
        assertThat(line.module(profile, serial).kind()).isEqualTo(kind);
    }

    @Test
    void aRetestSeesTheSameModuleInAnotherSeating() {
        SimulatedLine restarted = new SimulatedLine(Profiles::builtIn, 0, clock);

        assertThat(restarted.module(profile, "SN1").truth())
                .isEqualTo(line.module(profile, "SN1").truth())
                .isNotEqualTo(line.module(profile, "SN2").truth());
        assertThat(line.nextSeating("SN1")).isNotEqualTo(line.nextSeating("SN1"));
    }

    @Test
    void aFadingModuleLosesFiveLightnessADay() {
        double before = line.module(profile, "A-FADING")
                .truth()
                .optical()
                .get(Ink.WHITE)
                .l();
        clock.advance(Duration.ofDays(1));

        assertThat(line.module(profile, "A-FADING")
                        .truth()
                        .optical()
                        .get(Ink.WHITE)
                        .l())
                .isBetween(before - 5.1, before - 4.9);
    }
}
