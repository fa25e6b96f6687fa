package org.epdinspect.rules.measurement;

/** Zone A is the active area; Zone B is the rest of the module. */
public enum Zone {
    A,
    B
}
