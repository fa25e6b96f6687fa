package org.epdinspect.service.inspection;

/** A bean that may stop a production cycle before the module is powered. It is asked outside any transaction. */
public interface StartGate {
    /** Throws a {@code Refusal} to stop it. */
    void check(Start start);
}
