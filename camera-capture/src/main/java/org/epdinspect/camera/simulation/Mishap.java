package org.epdinspect.camera.simulation;

/** Something wrong with the station. None of these may give a module a verdict that it does not deserve. */
public enum Mishap {
    NONE,
    EMPTY_NEST,
    /** One end of the active area lies outside the picture. */
    OUT_OF_VIEW,
    DEFOCUS,
    /** So much light that white clips. */
    CLIPPING,
    /** The lamp's reflection lies on the active area. */
    GLARE,
    /** The lamp has lost 12 to 30 % since calibration. */
    LAMP_DRIFT,
    /** The camera is 4 to 8 % further from the nest than at calibration, tilted and turned. */
    MOVED_CAMERA,
    /** The nest is empty from the third picture on. */
    PULLED_OUT,
    /** A sleeve shades part of the module and of the nest. */
    SHADOW
}
