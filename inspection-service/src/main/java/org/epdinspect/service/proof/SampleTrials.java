package org.epdinspect.service.proof;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.service.demo.SampleProof;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;

/** Stores the demo's trials, which have made-up measurements and no pictures. */
@Internal
@Singleton
public final class SampleTrials {
    private final Shelf<Trial> shelf;

    SampleTrials(Database database) {
        this.shelf = new Shelf<>(database, "trial", Trial.class);
    }

    public Trial add(Profile profile, Instant at, String nest, String serial, Measurements measured) {
        Evidence evidence = new Evidence(
                Evidence.FORMAT,
                Release.VERSION,
                null,
                measured,
                Judge.judge(profile, measured),
                null,
                List.of(),
                Map.of(),
                Map.of());
        return shelf.add(new Trial(
                Ids.at(at), at, nest, serial, profile.id(), profile.revision(), SampleProof.OPERATOR, true, evidence));
    }
}
