package org.epdinspect.service.calibration;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Says that a calibration was put in force on a nest. It is stored once and never changes.
 *
 * @param id what results name it by
 * @param simulated it belongs to a simulated nest, and never serves a real one
 * @param madeAt when its targets were photographed; its age counts from here
 * @param adoptedAt when it was put in force
 * @param sha256 of the calibration file
 * @param origin how it came about; for a simulated nest's own, what must stay the same for it to fit
 * @param summary its resolution and residuals, and what was found on the reference module, in words
 * @param camera the values that the guide found for a Pi camera; a record with them has format 2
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
        List<Text> summary,
        @Nullable CameraValues camera) {
    static final int FORMAT = 2;

    public CalibrationRecord(
            int format,
            String id,
            String nest,
            String model,
            boolean simulated,
            Instant madeAt,
            Instant adoptedAt,
            String madeBy,
            String origin,
            String sha256,
            double mmPerPx,
            List<Text> summary) {
        this(format, id, nest, model, simulated, madeAt, adoptedAt, madeBy, origin, sha256, mmPerPx, summary, null);
    }

    public Instant expiresAt(Duration maxAge) {
        return madeAt.plus(maxAge);
    }

    /** The summary's warnings with what explains them, which all stand at its end. */
    @Internal
    public List<Text> warnings() {
        return summary.stream()
                .dropWhile(line -> !line.en().startsWith("Warning:"))
                .toList();
    }
}
