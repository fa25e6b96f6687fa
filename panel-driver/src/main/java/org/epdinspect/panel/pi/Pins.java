package org.epdinspect.panel.pi;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.epdinspect.rules.fault.StationFault;

/**
 * Claims each pin once and hands it to all who ask. Every call on a line holds one lock, because closing frees the lines'
 * native memory, and a button or a blinking lamp may still be using one.
 */
final class Pins {
    /** An output that can also listen for a while, as a data line does for a reply. */
    final class Output {
        private final int pin;
        private final boolean restsHigh;
        private boolean high;
        private boolean listening;

        private Output(int pin, boolean restsHigh) {
            this.pin = pin;
            this.restsHigh = restsHigh;
            this.high = restsHigh;
        }

        /** Drives the line again if it was listening. */
        void set(boolean level) {
            synchronized (Pins.this) {
                if (listening) {
                    change(pin, () -> lines.output(pin, level));
                } else if (level != high) {
                    change(pin, () -> lines.set(pin, level));
                }
                listening = false;
                high = level;
            }
        }

        /** Lets go of the line until the next {@link #set}. */
        BooleanSupplier listen() {
            synchronized (Pins.this) {
                listening = true;
                return input(pin, false);
            }
        }
    }

    private static final System.Logger LOG = System.getLogger(Pins.class.getName());

    private final Lines lines;
    private final Map<Integer, Output> outputs = new LinkedHashMap<>();
    private boolean closed;

    Pins(Lines lines) {
        this.lines = lines;
    }

    /** The resting level holds from now, and again after the board closes. */
    synchronized Output output(int pin, boolean restsHigh) {
        return outputs.computeIfAbsent(pin, unclaimed -> {
            change(pin, () -> lines.output(pin, restsHigh));
            return new Output(pin, restsHigh);
        });
    }

    /** The answer tells whether the pin is high. */
    BooleanSupplier input(int pin, boolean pulledUp) {
        change(pin, () -> lines.input(pin, pulledUp));
        return () -> use(pin, () -> lines.isHigh(pin));
    }

    /** One pin that fails must not leave another module powered. */
    synchronized void close() {
        if (closed) {
            return;
        }
        for (Output output : outputs.values()) {
            try {
                output.set(output.restsHigh);
            } catch (StationFault fault) {
                LOG.log(System.Logger.Level.WARNING, fault.getMessage());
            }
        }
        closed = true;
        lines.close();
    }

    private void change(int pin, Runnable action) {
        use(pin, () -> {
            action.run();
            return true;
        });
    }

    private synchronized boolean use(int pin, BooleanSupplier action) {
        return BoardFaults.gpio("GPIO " + pin, () -> {
            if (closed) {
                throw new IllegalStateException("the station is shutting down");
            }
            return action.getAsBoolean();
        });
    }
}
