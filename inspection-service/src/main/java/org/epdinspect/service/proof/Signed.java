package org.epdinspect.service.proof;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.service.audit.Signature;

/** Who ended or released something, when and why. */
public record Signed(Instant at, String account, String name, String reason) {
    /** The body of a request that needs a name and a reason. */
    public record Signing(
            @Schema(examples = "QA, day shift") String name,

            @Schema(examples = "Lens cleaned and recalibrated")
            String reason) {}

    public static Signed of(Signature signature, Instant at) {
        return new Signed(at, signature.account(), signature.name(), signature.reason());
    }
}
