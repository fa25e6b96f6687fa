package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.station.Bench.assertError;
import static org.epdinspect.service.station.Bench.assertPass;

import java.nio.file.Path;
import java.util.List;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReseatRuleTest {
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path data) {
        bench = new Bench(data, List.of("")).calibrated();
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void theSecondContactFaultFailsAModuleOnlyOnANestThatPassesOthers() {
        assertError(silent("A"), "busy-never-rose");
        Inspection onAnUnprovenNest = silent("A");
        assertError(onAnUnprovenNest, "busy-never-rose");
        assertThat(onAnUnprovenNest.evidence().fault().cure().en()).contains("Inspect a good module");

        passGood("G1");
        Inspection failed = silent("A");
        assertThat(failed.summary().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(failed.evidence().judgement().findings().get(0).message().en())
                .contains("BUSY never rose");
        assertThat(failed.evidence().pictures()).isNotEmpty();

        // The connector may be what broke, so the next silent module is not failed.
        assertError(silent("B"), "busy-never-rose");
        assertError(silent("B"), "busy-never-rose");
    }

    @Test
    void aReseatThatHelpsWipesTheFirstFault() {
        passGood("G1");
        assertThat(silent("A").evidence().fault().cure().en()).startsWith("Reseat");
        passGood("A");

        assertError(silent("A"), "busy-never-rose");
    }

    private void passGood(String serial) {
        bench.load(1, ModuleKind.CLEAN);
        assertPass(bench.inspect(serial, 1));
    }

    private Inspection silent(String serial) {
        bench.load(1, ModuleKind.DEAD).inject(InjectedFault.BUSY_NEVER_RISES);
        return bench.inspect(serial, 1);
    }
}
