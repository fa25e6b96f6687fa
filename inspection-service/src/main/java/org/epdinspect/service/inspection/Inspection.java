package org.epdinspect.service.inspection;

import java.util.List;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.result.UnitResult;
import org.jspecify.annotations.Nullable;

/** One attempt on one module. {@code stored} is absent while it runs; reviews are the oldest first. */
public record Inspection(Summary summary, @Nullable Evidence stored, List<Review> reviews) {
    public boolean isRunning() {
        return stored == null;
    }

    /** Refuses while it runs. */
    public Evidence evidence() {
        if (stored == null) {
            throw Refusal.conflict(
                    "still-running", "The inspection of {0} is still running.", "{0} 仍在检测中。", summary.serial());
        }
        return stored;
    }

    public Ruling ruling() {
        return Ruling.of(evidence(), reviews);
    }

    /** The machine's result. */
    public UnitResult result() {
        Evidence evidence = evidence();
        return UnitResult.of(
                summary.serial(),
                summary.model(),
                summary.profileRevision(),
                summary.simulated(),
                evidence.measurements(),
                evidence.judgement(),
                evidence.fault());
    }
}
