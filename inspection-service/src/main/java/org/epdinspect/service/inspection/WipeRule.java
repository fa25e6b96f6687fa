package org.epdinspect.service.inspection;

import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.OnFilm;
import org.epdinspect.service.storage.Paging;

/**
 * An ERROR for dirt asks the operator for a wipe, so the serial's next scan is taken to follow one. Dirt that is still
 * in its place then goes to review, and the operator is not sent round in circles.
 */
@Internal
public final class WipeRule {
    private static final Paging LOOK_BACK = Paging.first(20);

    private final Inspections inspections;

    public WipeRule(Inspections inspections) {
        this.inspections = inspections;
    }

    public Capture apply(Summary unit, Profile profile, Capture capture) {
        if (capture.judgement().fault().isEmpty()) {
            return capture;
        }
        return beforeWipe(unit)
                .map(before -> {
                    Measurements measured = OnFilm.afterWipe(capture.measurements(), before);
                    return new Capture(
                            measured,
                            Judge.judge(profile, measured),
                            null,
                            capture.photos(),
                            capture.poses(),
                            capture.calibrationId(),
                            capture.chip(),
                            capture.stageMillis(),
                            capture.side());
                })
                .orElse(capture);
    }

    /** Of the last attempt that measured the module, if that asked for a wipe or followed one. */
    private Optional<Measurements> beforeWipe(Summary unit) {
        Inspections.Filter sameModule =
                new Inspections.Filter(null, unit.serial(), unit.model(), null, null, null, null, null);
        return inspections.searchWhole(sameModule, LOOK_BACK).items().stream()
                .filter(earlier -> !earlier.isRunning() && earlier.summary().simulated() == unit.simulated())
                .map(Inspection::evidence)
                .filter(evidence -> !evidence.measurements().flaws().isEmpty() || evidence.fault() == null)
                .findFirst()
                .filter(evidence -> evidence.judgement().fault().isPresent()
                        || evidence.measurements().flaws().stream().anyMatch(flaw -> flaw.surface() == Surface.STUCK))
                .map(Evidence::measurements);
    }
}
