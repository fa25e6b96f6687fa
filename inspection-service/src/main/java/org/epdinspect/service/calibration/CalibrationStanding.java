package org.epdinspect.service.calibration;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A calibration as it stands now.
 *
 * @param expiresAt absent once it no longer serves a nest of this station
 */
@Schema(name = "Calibration")
public record CalibrationStanding(
        @JsonUnwrapped CalibrationRecord record,
        Status status,
        @Nullable Instant expiresAt) {
    public enum Status {
        VALID,
        EXPIRED,
        /** A later one is in force, or its nest is gone. */
        REPLACED
    }

    /** The API's answer to its adoption. */
    public Response created() {
        return Response.status(Response.Status.CREATED)
                .header("Location", "/api/v1/calibrations/" + record.id())
                .type(MediaType.APPLICATION_JSON)
                .entity(this)
                .build();
    }
}
