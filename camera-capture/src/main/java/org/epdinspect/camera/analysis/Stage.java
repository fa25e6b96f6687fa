package org.epdinspect.camera.analysis;

/** The steps of an analysis, in their order. */
public enum Stage {
    DECODE,
    DEVELOP,
    LOCATE,
    PICTURE,
    ZONE_A,
    ZONE_B,
    COLOUR
}
