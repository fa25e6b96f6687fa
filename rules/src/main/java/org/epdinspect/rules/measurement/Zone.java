package org.epdinspect.rules.measurement;

/** Where a flaw lies: among the pixels (A), or on the glass around them (B). */
public enum Zone {
    A,
    B
}
