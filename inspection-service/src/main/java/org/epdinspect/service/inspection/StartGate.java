package org.epdinspect.service.inspection;

import org.epdinspect.rules.Internal;

/** A bean that may stop a production cycle before the module is powered. It is asked outside any transaction. */
public interface StartGate {
    /** Throws a {@code Refusal} to stop it. */
    void check(Start start);

    /** The same for pictures that were taken elsewhere, on no nest of this station. */
    @Internal
    default void checkUpload(Start start) {
        check(start);
    }

    /** Whether it would stop every unit of the model on this nest, so that the station had better choose another. */
    default boolean closes(String nest, String model, boolean simulated) {
        return false;
    }
}
