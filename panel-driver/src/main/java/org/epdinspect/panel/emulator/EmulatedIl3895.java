package org.epdinspect.panel.emulator;

import java.util.function.BooleanSupplier;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The IL3895: 250 gates, one plane, Y addresses of one byte. */
final class EmulatedIl3895 extends EmulatedChip {
    private final BooleanSupplier glassBroken;
    private boolean breakFound;

    EmulatedIl3895(Profile profile, Timebase time, BooleanSupplier glassBroken) {
        super(profile, new Ram(1, 19, 250), time);
        this.glassBroken = glassBroken;
    }

    @Override
    void restoreDefaults() {
        gates = 250;
        ram.x.window(0, 0x12);
        ram.y.window(0, 0xF9);
        breakFound = false;
    }

    @Override
    void begin(int command) {
        if (command == 0x23 && clockOn) {
            breakFound = glassBroken.getAsBoolean();
            workFor(SHORT_COMMAND);
        }
    }

    @Override
    void parameter(int command, int index, int value) {
        if (command == 0x32) {
            // The sheet asks for 30 bytes; drivers in the field get by with 29.
            waveformLoaded = index >= 28;
        } else if (index == 0 && command == 0x01) {
            gates = value + 1;
        } else if (index == 1 && command == 0x01) {
            gatesReversed = (value & 1) != 0;
        } else if (index == 0 && command == 0x45) {
            ram.y.start = value;
        } else if (index == 1 && command == 0x45) {
            ram.y.end = value;
        } else if (index == 0 && command == 0x4F) {
            ram.y.at = value;
        }
    }

    @Override
    void activate(int sequence) {
        // This chip has no temperature sensor to load from.
    }

    @Override
    byte[] reply(int command) {
        return command == 0x2F ? new byte[] {(byte) (breakFound ? 0x09 : 0x01)} : new byte[0];
    }

    @Override
    @Nullable
    Ink inkAt(int column, int ramRow) {
        if (!ram.holds(column, ramRow)) {
            return null;
        }
        return ram.bit(0, column, ramRow) ? Ink.WHITE : Ink.BLACK;
    }

    @Override
    boolean busyInSleep() {
        return false;
    }
}
