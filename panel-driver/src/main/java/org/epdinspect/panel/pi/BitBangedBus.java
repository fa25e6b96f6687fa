package org.epdinspect.panel.pi;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * SPI mode 0 on plain pins, with replies read back on the data line. Without a D/C# pin it speaks the sheets' 3-wire
 * mode, in which that bit goes ahead of each byte.
 */
final class BitBangedBus extends PinBus {
    /** Makes 2.5 MHz at most: the SSD1680's limit for reads, and under both chips' limits for writes. */
    private static final long HALF_PERIOD_NANOS = 200;

    private final Object serialLines;
    private final Pins.Output clock;
    private final Pins.Output line;
    private final Pins.Output chipSelect;
    private final Pins.@Nullable Output dataCommand;

    BitBangedBus(Pins pins, Wiring wiring, Wiring.BitBanged lines, Object serialLines) {
        super(pins, wiring);

        this.serialLines = serialLines;
        this.chipSelect = pins.output(lines.chipSelect(), true);
        this.clock = pins.output(lines.clock(), false);
        Integer dataCommandPin = lines.dataCommand();
        this.dataCommand = dataCommandPin == null ? null : pins.output(dataCommandPin, false);
        this.line = pins.output(lines.data(), false);
    }

    @Override
    public void write(int command, byte[] data) {
        synchronized (serialLines) {
            try {
                chipSelect.set(false);
                announce(false);
                shiftOut(command, 8);
                for (byte value : data) {
                    announce(true);
                    shiftOut(value, 8);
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
            try {
                chipSelect.set(false);
                BooleanSupplier reply = ask(command);
                byte[] bytes = new byte[length];
                for (int bit = 0; bit < 8 * length; bit++) {
                    edge(true);
                    bytes[bit / 8] = (byte) ((bytes[bit / 8] << 1) | (reply.getAsBoolean() ? 1 : 0));
                    edge(false);
                }
                return bytes;
            } finally {
                deselect();
            }
        }
    }

    /** The chip drives the data line from the falling edge of our last bit, so we let go of it before that edge. */
    private BooleanSupplier ask(int command) {
        announce(false);
        int bits = dataCommand == null ? (command << 1) | 1 : command;
        shiftOut(bits >> 1, dataCommand == null ? 8 : 7);
        line.set((bits & 1) != 0);
        edge(true);
        BooleanSupplier reply = line.listen();
        edge(false);
        if (dataCommand != null) {
            dataCommand.set(true);
        }
        return reply;
    }

    private void announce(boolean isData) {
        if (dataCommand == null) {
            shiftOut(isData ? 1 : 0, 1);
        } else {
            dataCommand.set(isData);
        }
    }

    private void shiftOut(int value, int bits) {
        for (int bit = bits - 1; bit >= 0; bit--) {
            line.set(((value >> bit) & 1) != 0);
            edge(true);
            edge(false);
        }
    }

    private void edge(boolean rising) {
        for (long start = System.nanoTime(); System.nanoTime() - start < HALF_PERIOD_NANOS; ) {
            Thread.onSpinWait();
        }
        clock.set(rising);
    }

    /** Shared lines rest low, so that they feed no unpowered module. */
    private void deselect() {
        chipSelect.set(true);
        clock.set(false);
        line.set(false);
        if (dataCommand != null) {
            dataCommand.set(false);
        }
    }
}
