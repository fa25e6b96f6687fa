package org.epdinspect.service.settings;

/** How the server was started. */
public enum RunMode {
    /** The nests of the settings file; with none, a plant server or a QA desk. */
    HARDWARE,
    /** {@code serve --simulate}: a calibrated, simulated nest without refresh delays. */
    SIMULATED,
    /** {@code demo}: simulated nests and sample lots. */
    DEMO
}
