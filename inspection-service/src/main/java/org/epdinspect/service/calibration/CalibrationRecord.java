package org.epdinspect.service.calibration;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.text.Text;

/**
 * Says that a calibration was put in force on a nest. It is stored once and never changes.
 *
 * @param id what results name it by
 * @param simulated it belongs to a simulated nest, and never serves a real one
 * @param madeAt when its targets were photographed; its age counts from here
 * @param adoptedAt when it was put in force
 * @param sha256 of the calibration file
 * @param origin how it came about; for a simulated nest's own, what must stay the same for it to fit
 * @param summary its resolution and residuals, in words
 */
public record CalibrationRecord(
        int format,
        String id,
        @Schema(examples = "1") String nest,
        @Schema(examples = "OKRA0213RWS800F41") String model,
        boolean simulated,
        Instant madeAt,
        Instant adoptedAt,
        String madeBy,
        @Schema(examples = "guided") String origin,
        String sha256,
        @Schema(examples = "0.032") double mmPerPx,
        List<Text> summary) {
    static final int FORMAT = 1;

    public Instant expiresAt(Duration maxAge) {
        return madeAt.plus(maxAge);
    }
}
