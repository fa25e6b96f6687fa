package org.epdinspect.panel.emulator;

import java.time.Duration;
import java.util.Random;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** What both chips do alike. A busy or sleeping chip ignores its bus; unknown commands and surplus bytes do nothing. */
abstract class EmulatedChip {
    static final Duration SHORT_COMMAND = Duration.ofMillis(3);
    private static final int IGNORED = -1;

    final Profile profile;
    final Ram ram;
    private final Timebase time;
    private Glass glass;
    private int command = IGNORED;
    private int index;
    private long busyUntilNanos;
    private long refreshStartNanos;
    private int refreshesStarted;
    private boolean asleep;
    private int sequence;

    int gates;
    boolean gatesReversed;
    boolean clockOn;
    boolean analogOn;
    boolean waveformLoaded;

    EmulatedChip(Profile profile, Ram ram, Timebase time) {
        this.profile = profile;
        this.ram = ram;
        this.time = time;
        Frame white = new Frame(profile.geometry().columns(), profile.geometry().rows(), (column, row) -> Ink.WHITE);
        this.glass = new Glass(white, white, null);
        this.busyUntilNanos = time.nanos();
    }

    /** Sets the registers that are this chip's own to their values after a reset. */
    abstract void restoreDefaults();

    /** Acts on a command that is this chip's own. */
    abstract void begin(int command);

    /** Takes byte number {@code index} of a command that is this chip's own. */
    abstract void parameter(int command, int index, int value);

    abstract byte[] reply(int command);

    /** The ink that RAM asks for on a column of the glass; null where no source drives it. */
    abstract @Nullable Ink inkAt(int column, int ramRow);

    /** Runs the stages of an update sequence that are this chip's own. */
    abstract void activate(int sequence);

    abstract boolean busyInSleep();

    final void powerUp(Random noise) {
        ram.fillWithNoise(noise);
        reset();
    }

    final void reset() {
        halt();
        asleep = false;
        softwareReset();
    }

    /** Stops a running refresh, which then leaves the glass as it was. */
    final void halt() {
        Glass now = glass();
        glass = new Glass(now.current(), now.previous(), null);
        busyUntilNanos = time.nanos();
        command = IGNORED;
    }

    final void command(int code) {
        index = 0;
        command = asleep || working() ? IGNORED : code;
        switch (command) {
            case 0x12 -> softwareReset();
            case 0x20 -> runSequence();
            default -> begin(command);
        }
    }

    final void data(int value) {
        int at = index++;
        if (command == 0x24) {
            ram.write(0, value);
        } else if (at == 0 && command == 0x10) {
            asleep = (value & 1) != 0;
        } else if (at == 0 && command == 0x11) {
            ram.entryMode(value);
        } else if (at == 0 && command == 0x22) {
            sequence = value;
        } else if (at == 0 && command == 0x44) {
            ram.x.start = value & 0x1F;
        } else if (at == 1 && command == 0x44) {
            ram.x.end = value & 0x1F;
        } else if (at == 0 && command == 0x4E) {
            ram.x.at = value & 0x1F;
        } else {
            parameter(command, at, value);
        }
    }

    final int nextReplyByte() {
        byte[] reply = reply(command);
        return index < reply.length ? Byte.toUnsignedInt(reply[index++]) : 0;
    }

    final boolean busy() {
        return asleep ? busyInSleep() : working();
    }

    final boolean asleep() {
        return asleep;
    }

    final Glass glass() {
        Frame coming = glass.coming();
        if (coming != null && !working()) {
            glass = new Glass(/* current= */ coming, /* previous= */ glass.current(), /* coming= */ null);
        }
        return glass;
    }

    final int refreshesStarted() {
        return refreshesStarted;
    }

    final Duration sinceRefreshStart() {
        return Duration.ofNanos(time.nanos() - refreshStartNanos);
    }

    final void workFor(Duration duration) {
        busyUntilNanos = time.nanos() + duration.toNanos();
    }

    private boolean working() {
        return time.nanos() - busyUntilNanos < 0;
    }

    private void softwareReset() {
        glass = glass();
        sequence = 0xFF;
        gatesReversed = false;
        clockOn = false;
        analogOn = false;
        waveformLoaded = false;
        ram.entryMode(0x03);
        restoreDefaults();
        workFor(SHORT_COMMAND);
    }

    private void runSequence() {
        clockOn |= (sequence & 0x80) != 0;
        analogOn |= clockOn && (sequence & 0x40) != 0;
        waveformLoaded |= clockOn && (sequence & 0x10) != 0;
        activate(sequence);
        if ((sequence & 0x04) != 0 && analogOn && waveformLoaded) {
            refresh();
        } else {
            workFor(SHORT_COMMAND);
        }
        analogOn &= (sequence & 0x02) == 0;
        clockOn &= (sequence & 0x01) == 0;
    }

    private void refresh() {
        Frame old = glass.current();
        Frame coming = new Frame(old.columns(), old.rows(), (column, row) -> {
            Ink driven = row < gates ? inkAt(column, gatesReversed ? gates - 1 - row : row) : null;
            return driven == null ? old.inkAt(column, row) : driven;
        });
        glass = new Glass(old, glass.previous(), coming);
        refreshesStarted++;
        refreshStartNanos = time.nanos();
        workFor(profile.chip().refreshTime());
    }
}
