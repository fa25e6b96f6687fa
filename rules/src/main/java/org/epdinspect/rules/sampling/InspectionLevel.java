package org.epdinspect.rules.sampling;

/** The standard's general inspection levels. */
public enum InspectionLevel {
    I,
    II,
    III
}
