package org.epdinspect.service.gauge;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.demo.SampleProof;
import org.epdinspect.service.proof.SampleTrials;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.jspecify.annotations.Nullable;

/** The demo's gauge studies: a type 1 study and an R&amp;R of a spot's size. */
@Singleton
record SampleStudies(Database database, SampleTrials trials, StationSettings station, Clock clock) {
    private static final Duration BETWEEN_RUNS = Duration.ofMinutes(2);
    private static final double REFERENCE_MM = 0.32;

    void fill(@Observes SampleProof demo) {
        database.change(session -> {
            study(demo, 21, Map.of("REF-032", REFERENCE_MM), demo.nests().subList(0, 1), REFERENCE_MM);
            study(
                    demo,
                    20,
                    Map.of("RR-1", 0.18, "RR-2", 0.26, "RR-3", 0.33, "RR-4", 0.38, "RR-5", 0.47),
                    demo.nests().subList(0, 2),
                    null);
        });
    }

    private void study(
            SampleProof demo,
            int daysAgo,
            Map<String, Double> sizesMm,
            List<String> nests,
            @Nullable Double reference) {
        Profile profile = demo.profile();
        Instant at = clock.instant().minus(Duration.ofDays(daysAgo));
        GaugeDesign design = GaugeDesign.of(
                new GaugeDesign.NewStudy(
                        profile.id(),
                        "flaw.size",
                        sizesMm.keySet().stream().sorted().toList(),
                        nests,
                        null,
                        null,
                        reference),
                profile,
                nests);
        GaugeStudy study = new GaugeStudy(
                Ids.at(at), at, SampleProof.OPERATOR, station.name(), true, design, List.of(), null, null);
        for (GaugeDesign.Step step = study.next(); step != null; step = study.next()) {
            at = at.plus(BETWEEN_RUNS);
            study = study.with(
                    trials.add(
                            profile,
                            at,
                            step.nest(),
                            step.serial(),
                            demo.withSpot(Objects.requireNonNull(sizesMm.get(step.serial())))),
                    profile);
        }
        new Shelf<>(database, "gauge-study", GaugeStudy.class).add(study);
    }
}
