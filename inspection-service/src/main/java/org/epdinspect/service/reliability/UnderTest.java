package org.epdinspect.service.reliability;

import jakarta.inject.Singleton;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;

/** The modules and nests that are in a test. As a gate, it keeps production from refreshing either. */
@Singleton
final class UnderTest implements StartGate {
    final Shelf<ReliabilityRun> runs;
    final Shelf<DriftCheck> drifts;

    UnderTest(Database database) {
        this.runs = new Shelf<>(database, "reliability-run", ReliabilityRun.class);
        this.drifts = new Shelf<>(database, "drift-check", DriftCheck.class);
    }

    @Override
    public void check(Start start) {
        requireFree(start.serial());
        requireNestFree(start.nest(), start.simulated());
    }

    void requireFree(String serial) {
        if (runs.open().stream()
                        .flatMap(run -> run.samples().stream())
                        .anyMatch(sample -> sample.serial().equals(serial))
                || drifts.open().stream().anyMatch(check -> check.serial().equals(serial))) {
            throw Refusal.conflict(
                    "under-test",
                    "{0} is in a reliability test or a drift check. See the Reliability page.",
                    "{0} 正在进行可靠性试验或漂移检查。请查看“可靠性”页面。",
                    serial);
        }
    }

    void requireNestFree(String nest, boolean simulated) {
        if (runs.open().stream()
                .filter(run -> run.isCycling() && run.simulated() == simulated)
                .flatMap(run -> run.samples().stream())
                .anyMatch(sample ->
                        sample.cycling() != null && sample.cycling().nest().equals(nest))) {
            throw Refusal.conflict(
                    "nest-busy", "Nest {0} holds a sample of an operation test.", "工位 {0} 正在进行工作试验。", nest);
        }
    }
}
