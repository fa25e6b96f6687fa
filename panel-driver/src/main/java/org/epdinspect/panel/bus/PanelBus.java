package org.epdinspect.panel.bus;

import org.epdinspect.rules.fault.StationFault;

/** The wires to one module. One thread uses it at a time. A call that fails throws {@link StationFault}. */
public interface PanelBus {
    /** Switches the supply on, with RES# high. Until the next call the serial clock stays at or under the given rate. */
    void powerOn(int maxClockHz);

    void powerOff();

    /** True pulls RES# low. */
    void holdReset(boolean held);

    /** The level of BUSY, which is high while either chip works. */
    boolean busy();

    void write(int command, byte[] data);

    /** Whether the wiring brings the chip's replies back. */
    boolean canRead();

    /** Only where {@link #canRead()}. */
    byte[] read(int command, int length);

    /** The time that the module lives in. */
    default Timebase time() {
        return Timebase.SYSTEM;
    }
}
