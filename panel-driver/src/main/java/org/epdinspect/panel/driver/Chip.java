package org.epdinspect.panel.driver;

import java.time.Duration;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.display.Frame;

/** What differs between the controllers. {@link #load} and {@link #question} begin on a chip fresh from reset. */
interface Chip {
    int DRIVER_OUTPUT = 0x01;
    int DEEP_SLEEP = 0x10;
    int ENTRY_MODE = 0x11;
    int ACTIVATE = 0x20;
    int UPDATE_SEQUENCE = 0x22;
    int WRITE_RAM = 0x24;
    int READ_STATUS = 0x2F;
    int BORDER = 0x3C;
    int X_WINDOW = 0x44;
    int Y_WINDOW = 0x45;
    int X_COUNTER = 0x4E;
    int Y_COUNTER = 0x4F;

    int X_THEN_Y_RISING = 0x03;
    int CHIP_ID = 0x01;

    int maxClockHz();

    /** How long RES# is held low. */
    Duration resetPulse();

    /** From the end of that pulse to the first command. The sheets ask for less than the modules' makers wait. */
    Duration resetRecovery();

    /** Sets the chip up and fills its RAM. */
    void load(Link link, Frame frame);

    void startRefresh(Link link);

    /** Throws if a chip that was just sent to sleep shows that it is no longer there. */
    void confirmPresent(Link link);

    ChipReport question(Link link);

    static void run(Link link, int sequence) {
        link.send(UPDATE_SEQUENCE, sequence);
        link.send(ACTIVATE);
    }

    /** An open data line reads as all zeros or all ones; neither holds the id. */
    static int status(Link link) {
        int status = Byte.toUnsignedInt(link.read(READ_STATUS, 1)[0]);
        if ((status & 0x03) != CHIP_ID) {
            throw PanelFaults.chipSilent(status);
        }
        return status;
    }
}
