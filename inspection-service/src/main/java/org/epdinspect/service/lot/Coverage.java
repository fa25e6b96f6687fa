package org.epdinspect.service.lot;

/** Whether a lot is judged on a sample or on every unit. */
public enum Coverage {
    SAMPLE,
    FULL
}
