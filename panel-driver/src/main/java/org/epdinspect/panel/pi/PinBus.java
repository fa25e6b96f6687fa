package org.epdinspect.panel.pi;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.PullResistance;
import org.epdinspect.panel.bus.PanelBus;
import org.jspecify.annotations.Nullable;

/** Power, RES# and BUSY, which are plain pins however the bytes travel. */
abstract class PinBus implements PanelBus {
    private final @Nullable DigitalOutput power;
    private final DigitalOutput reset;
    private final DigitalInput busy;

    PinBus(Pins pins, Wiring wiring) {
        Integer powerPin = wiring.power();
        this.power = powerPin == null ? null : pins.output(powerPin, false);
        // Into an unpowered chip a high RES# would feed current; to a powered one a low RES# would end deep sleep.
        this.reset = pins.output(wiring.reset(), powerPin == null);
        // Pulled down, so that an empty nest reads as a chip that never starts.
        this.busy = pins.input(wiring.busy(), PullResistance.PULL_DOWN);
    }

    @Override
    public void powerOn(int maxClockHz) {
        if (power != null) {
            Pins.set(power, true);
        }
        Pins.set(reset, true);
    }

    @Override
    public final void powerOff() {
        if (power != null) {
            Pins.set(power, false);
            Pins.set(reset, false);
        }
    }

    @Override
    public final void holdReset(boolean held) {
        Pins.set(reset, !held);
    }

    @Override
    public final boolean busy() {
        return Pins.isHigh(busy);
    }
}
