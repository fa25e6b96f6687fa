package org.epdinspect.panel.pi;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.rules.profile.Profile;

/** An emulated module's serial interface at pin level, after section 6.4 of the DKE sheet. */
public final class Socket {
    private static final Set<Integer> READ_COMMANDS = Set.of(0x1B, 0x2D, 0x2E, 0x2F);

    public final EmulatedModule module;
    final Wiring wiring;
    public int fastestClockHz;

    /** In the module's time: how long RES# was last held low, and the least time from its rise to a command. */
    Duration resetPulse;

    Duration soonestCommand = Duration.ofDays(1);
    /** Whether the chip and the Pi ever drove the data line at once. */
    public boolean contention;

    private final EmulatedPi pi;
    private final Profile profile;
    private long resetEdgeNanos;
    private int shifted;
    private int bitCount;
    private boolean readAsked;
    private boolean replying;
    private int replyByte;
    private int replyBitsLeft;

    Socket(EmulatedPi pi, EmulatedModule module, Profile profile, Wiring wiring) {
        this.pi = pi;
        this.profile = profile;
        this.wiring = wiring;
        this.module = module;
        if (wiring.power() == null) {
            module.powerOn(0);
        }
    }

    /** The real driver on the board's real bus, waiting in the emulated module's time. */
    Panel panel(Board board) {
        return new Panel(new InModuleTime(board.bus(wiring), module.time()), profile, null);
    }

    Panel panel(Board board, SensorWiring sensor) {
        return new Panel(new InModuleTime(board.bus(wiring), module.time()), profile, board.sensor(sensor));
    }

    void changed(int pin, boolean high) {
        if (Integer.valueOf(pin).equals(wiring.power())) {
            if (high) {
                module.powerOn(0);
                module.holdReset(!pi.isHigh(wiring.reset()));
            } else {
                module.powerOff();
            }
        } else if (pin == wiring.reset()) {
            module.holdReset(!high);
            resetPulse = high ? sinceResetEdge() : resetPulse;
            resetEdgeNanos = module.time().nanos();
        } else if (wiring.serial() instanceof Wiring.BitBanged lines) {
            serialChanged(lines, pin, high);
        }
    }

    boolean drivesHigh(int pin) {
        if (pin == wiring.busy()) {
            return module.busy();
        }
        return wiring.serial() instanceof Wiring.BitBanged lines
                && pin == lines.data()
                && replying
                && ((replyByte >> replyBitsLeft) & 1) != 0;
    }

    void spiByte(int bus, int number, int mode, int clockHz, int value) {
        if (wiring.serial() instanceof Wiring.Spidev device
                && device.bus() == bus
                && mode == 0
                && (device.chipSelect() == null ? device.device() == number : !pi.isHigh(device.chipSelect()))) {
            fastestClockHz = Math.max(fastestClockHz, clockHz);
            take(pi.isHigh(device.dataCommand()), value);
        }
    }

    private void serialChanged(Wiring.BitBanged lines, int pin, boolean high) {
        if (pin == lines.chipSelect()) {
            bitCount = 0;
            replyBitsLeft = 0;
            readAsked = false;
            replying = false;
        } else if (pin == lines.clock() && !pi.isHigh(lines.chipSelect())) {
            if (high && !replying) {
                shiftIn(lines);
            } else if (!high && replying) {
                shiftOut();
            }
            contention |= !high && replying && pi.drives(lines.data());
        }
    }

    private void shiftIn(Wiring.BitBanged lines) {
        boolean bit = pi.isHigh(lines.data());
        boolean threeWire = lines.dataCommand() == null;
        if (readAsked) {
            replying = bit;
            return;
        }
        shifted = (shifted << 1) | (bit ? 1 : 0);
        if (++bitCount == (threeWire ? 9 : 8)) {
            bitCount = 0;
            boolean isData = threeWire ? (shifted & 0x100) != 0 : pi.isHigh(lines.dataCommand());
            take(isData, shifted & 0xFF);
            readAsked = !isData && READ_COMMANDS.contains(shifted & 0xFF);
            replying = readAsked && !threeWire;
        }
    }

    private void shiftOut() {
        if (replyBitsLeft == 0) {
            replyByte = module.reply();
            replyBitsLeft = 8;
        }
        replyBitsLeft--;
    }

    private void take(boolean isData, int value) {
        if (isData) {
            module.data(value);
        } else {
            soonestCommand = Collections.min(List.of(soonestCommand, sinceResetEdge()));
            module.command(value);
        }
    }

    private Duration sinceResetEdge() {
        return Duration.ofNanos(module.time().nanos() - resetEdgeNanos);
    }

    private record InModuleTime(PanelBus bus, Timebase time) implements PanelBus {
        @Override
        public void powerOn(int maxClockHz) {
            bus.powerOn(maxClockHz);
        }

        @Override
        public void powerOff() {
            bus.powerOff();
        }

        @Override
        public void holdReset(boolean held) {
            bus.holdReset(held);
        }

        @Override
        public boolean busy() {
            return bus.busy();
        }

        @Override
        public void write(int command, byte[] data) {
            bus.write(command, data);
        }

        @Override
        public boolean canRead() {
            return bus.canRead();
        }

        @Override
        public byte[] read(int command, int length) {
            return bus.read(command, length);
        }
    }
}
