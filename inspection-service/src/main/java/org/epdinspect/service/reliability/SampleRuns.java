package org.epdinspect.service.reliability;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ReliabilityTest;
import org.epdinspect.rules.verdict.DriftJudge;
import org.epdinspect.service.demo.SampleProof;
import org.epdinspect.service.proof.SampleTrials;
import org.epdinspect.service.proof.Trial;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;

/** The demo's reliability records: a storage test that is over, one in the chamber, and a drift check. */
@Singleton
record SampleRuns(Database database, UnderTest underTest, SampleTrials trials, StationSettings station, Clock clock) {
    private static final int SAMPLES = 3;

    void fill(@Observes SampleProof demo) {
        List<ReliabilityTest> storage = demo.profile().reliabilityTests().stream()
                .filter(test -> test.patternInterval() == null)
                .toList();
        database.change(session -> {
            run(demo, storage.get(0), "LT-", daysAgo(25));
            run(demo, storage.get(1), "HT-", daysAgo(3));
            drift(demo, daysAgo(12));
        });
    }

    private void run(SampleProof demo, ReliabilityTest test, String prefix, Instant from) {
        Instant to = from.plus(test.duration());
        boolean over = to.isBefore(clock.instant());
        List<Sample> samples = IntStream.rangeClosed(1, SAMPLES)
                .mapToObj(i -> new Sample(
                        prefix + i,
                        seen(demo, prefix + i, from),
                        null,
                        over ? seen(demo, prefix + i, to.plus(test.recovery())) : null))
                .toList();
        underTest.runs.add(new ReliabilityRun(
                Ids.at(from),
                from,
                SampleProof.OPERATOR,
                station.name(),
                true,
                demo.profile().id(),
                demo.profile().revision(),
                test,
                samples,
                List.of(new ReliabilityRun.Note(
                        from, SampleProof.OPERATOR, test.conditions().en())),
                new ReliabilityRun.Exposure(from, over ? to : null),
                null));
    }

    private Sample.Seen seen(SampleProof demo, String serial, Instant at) {
        Trial trial = trials.add(demo.profile(), at, demo.nests().get(0), serial, demo.good());
        return new Sample.Seen(trial.id(), at, trial.verdict());
    }

    private void drift(SampleProof demo, Instant from) {
        Profile profile = demo.profile();
        Instant to = from.plus(Duration.ofDays(1));
        Map<Ink, Lab> before = demo.good().optical();
        Map<Ink, Lab> after = new EnumMap<>(before);
        after.replaceAll((ink, lab) -> new Lab(lab.l() + (ink == Ink.WHITE ? -0.6 : 0.4), lab.a(), lab.b()));
        underTest.drifts.add(new DriftCheck(
                Ids.at(from),
                "DR-1",
                profile.id(),
                profile.revision(),
                demo.nests().get(0),
                true,
                new DriftCheck.Look(from, SampleProof.OPERATOR, "", before),
                to,
                new DriftCheck.Look(to, SampleProof.OPERATOR, "", after),
                DriftJudge.judge(profile, before, after),
                null));
    }

    private Instant daysAgo(int days) {
        return clock.instant().minus(Duration.ofDays(days));
    }
}
