package org.epdinspect.panel.pi;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.PullResistance;
import org.jspecify.annotations.Nullable;

/**
 * SPI mode 0 on plain pins, with replies read back on the data line. Without a D/C# pin it speaks the sheets' 3-wire
 * mode, in which that bit goes ahead of each byte.
 */
final class BitBangedBus extends PinBus {
    /** Makes 2.5 MHz at most: the SSD1680's limit for reads, and under both chips' limits for writes. */
    private static final long HALF_PERIOD_NANOS = 200;

    private final Pins pins;
    private final int dataPin;
    private final Object serialLines;
    private final DigitalOutput clock;
    private final DigitalOutput chipSelect;
    private final @Nullable DigitalOutput dataCommand;

    BitBangedBus(Pins pins, Wiring wiring, Wiring.BitBanged lines, Object serialLines) {
        super(pins, wiring);
        this.pins = pins;
        this.dataPin = lines.data();
        this.serialLines = serialLines;
        this.chipSelect = pins.output(lines.chipSelect(), true);
        this.clock = pins.output(lines.clock(), false);
        Integer dataCommandPin = lines.dataCommand();
        this.dataCommand = dataCommandPin == null ? null : pins.output(dataCommandPin, false);
        pins.output(dataPin, false);
    }

    @Override
    public void write(int command, byte[] data) {
        synchronized (serialLines) {
            DigitalOutput line = pins.output(dataPin, false);
            try {
                Pins.set(chipSelect, false);
                announce(line, false);
                shiftOut(line, command, 8);
                for (byte value : data) {
                    announce(line, true);
                    shiftOut(line, value, 8);
                }
            } finally {
                deselect();
            }
        }
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public byte[] read(int command, int length) {
        synchronized (serialLines) {
            DigitalOutput line = pins.output(dataPin, false);
            try {
                Pins.set(chipSelect, false);
                DigitalInput reply = ask(line, command);
                byte[] bytes = new byte[length];
                for (int bit = 0; bit < 8 * length; bit++) {
                    edge(true);
                    bytes[bit / 8] = (byte) ((bytes[bit / 8] << 1) | (Pins.isHigh(reply) ? 1 : 0));
                    edge(false);
                }
                return bytes;
            } finally {
                deselect();
            }
        }
    }

    /** The chip drives the data line from the falling edge of our last bit, so we let go of it before that edge. */
    private DigitalInput ask(DigitalOutput line, int command) {
        announce(line, false);
        int bits = dataCommand == null ? (command << 1) | 1 : command;
        shiftOut(line, bits >> 1, dataCommand == null ? 8 : 7);
        Pins.set(line, (bits & 1) != 0);
        edge(true);
        DigitalInput reply = pins.input(dataPin, PullResistance.PULL_DOWN);
        edge(false);
        if (dataCommand != null) {
            Pins.set(dataCommand, true);
        }
        return reply;
    }

    private void announce(DigitalOutput line, boolean isData) {
        if (dataCommand == null) {
            shiftOut(line, isData ? 1 : 0, 1);
        } else if (dataCommand.isHigh() != isData) {
            Pins.set(dataCommand, isData);
        }
    }

    private void shiftOut(DigitalOutput line, int value, int bits) {
        for (int bit = bits - 1; bit >= 0; bit--) {
            boolean high = ((value >> bit) & 1) != 0;
            if (line.isHigh() != high) {
                Pins.set(line, high);
            }
            edge(true);
            edge(false);
        }
    }

    private void edge(boolean rising) {
        for (long start = System.nanoTime(); System.nanoTime() - start < HALF_PERIOD_NANOS; ) {
            Thread.onSpinWait();
        }
        Pins.set(clock, rising);
    }

    /** Shared lines rest low, so that they feed no unpowered module. */
    private void deselect() {
        Pins.set(chipSelect, true);
        Pins.set(clock, false);
        Pins.set(pins.output(dataPin, false), false);
        if (dataCommand != null) {
            Pins.set(dataCommand, false);
        }
    }
}
