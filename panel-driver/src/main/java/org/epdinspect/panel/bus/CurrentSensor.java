package org.epdinspect.panel.bus;

/** Measures a module's supply. A reading that fails throws a station fault. */
public interface CurrentSensor {
    record Sample(double milliamps, double volts) {}

    Sample read();

    /** A current above this is a short circuit. */
    double tripMilliamps();
}
