package org.epdinspect.panel.emulator;

/** What can be made to go wrong with an emulated module. */
public enum InjectedFault {
    /** The BUSY line is high whatever the chip does. */
    BUSY_STUCK_HIGH,
    /** The BUSY line is low whatever the chip does. */
    BUSY_NEVER_RISES,
    /** The next write on the bus fails. */
    WRITE_FAILS,
    /** No wire reaches the module any more, and a running refresh stops. */
    PULLED_OUT,
    SHORT_CIRCUIT,
    /** The IL3895's panel-break test finds a break. */
    BROKEN_GLASS
}
