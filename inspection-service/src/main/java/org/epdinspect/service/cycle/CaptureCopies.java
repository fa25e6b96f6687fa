package org.epdinspect.service.cycle;

import java.util.LinkedHashMap;
import java.util.Map;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.service.inspection.Capture;
import org.jspecify.annotations.Nullable;

/** Changed copies of a capture. */
public final class CaptureCopies {
    private CaptureCopies() {}

    /** The same photos, chip report and times, with another conclusion that owes nothing to the analysis. */
    public static Capture concluded(
            Capture capture, Measurements measured, Judgement judgement, @Nullable Fault fault) {
        return new Capture(
                measured,
                judgement,
                fault,
                capture.photos(),
                capture.poses(),
                capture.calibrationId(),
                capture.chip(),
                capture.stageMillis(),
                capture.side());
    }

    public static Capture asError(Capture capture, Fault fault) {
        return concluded(capture, Measurements.NONE, Judgement.ERROR, fault);
    }

    public static Capture withStage(Capture capture, String stage, long millis) {
        Map<String, Long> stages = new LinkedHashMap<>(capture.stageMillis());
        stages.put(stage, millis);
        return new Capture(
                capture.measurements(),
                capture.judgement(),
                capture.fault(),
                capture.photos(),
                capture.poses(),
                capture.calibrationId(),
                capture.chip(),
                stages,
                capture.side());
    }
}
