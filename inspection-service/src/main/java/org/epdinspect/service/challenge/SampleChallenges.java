package org.epdinspect.service.challenge;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Supplier;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.demo.SampleProof;
import org.epdinspect.service.proof.SampleTrials;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.storage.Database;

/** The demo's challenge parts, just checked on every nest, so that none is due. */
@Singleton
record SampleChallenges(Database database, ChallengeParts parts, ChallengeLog log, SampleTrials trials, Clock clock) {
    private static final int EVERY_HOURS = 7 * 24;
    private static final double FAILING_SPOT_MM = 0.6;

    /** A simulated nest reads from these serials what module to make, so they can be run again. */
    void fill(@Observes SampleProof demo) {
        database.change(session -> {
            check(demo, "GOLD-CLEAN", Verdict.PASS, demo::good);
            check(demo, "GOLD-DARK-SPOT", Verdict.FAIL, () -> demo.withSpot(FAILING_SPOT_MM));
        });
    }

    private void check(SampleProof demo, String serial, Verdict expected, Supplier<Measurements> measured) {
        ChallengePart part = parts.register(
                new ChallengeParts.NewPart(serial, demo.profile().id(), expected, null, EVERY_HOURS),
                SampleProof.OPERATOR);
        for (String nest : demo.nests()) {
            Trial trial = trials.add(demo.profile(), clock.instant(), nest, serial, measured.get());
            log.checks.add(new ChallengeCheck(
                    trial.id(),
                    trial.at(),
                    part.id(),
                    serial,
                    nest,
                    trial.operator(),
                    true,
                    expected,
                    trial.verdict(),
                    part.grade(trial.evidence().judgement()),
                    trial.reason()));
        }
    }
}
