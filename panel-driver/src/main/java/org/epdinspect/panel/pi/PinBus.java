package org.epdinspect.panel.pi;

import java.util.function.BooleanSupplier;
import org.epdinspect.panel.bus.PanelBus;
import org.jspecify.annotations.Nullable;

/** Power, RES# and BUSY, which are plain pins however the bytes travel. */
abstract class PinBus implements PanelBus {
    private final Pins.@Nullable Output power;
    private final Pins.Output reset;
    private final BooleanSupplier busy;

    PinBus(Pins pins, Wiring wiring) {
        Integer powerPin = wiring.power();
        this.power = powerPin == null ? null : pins.output(powerPin, false);
        // Into an unpowered chip a high RES# would feed current; to a powered one a low RES# would end deep sleep.
        this.reset = pins.output(wiring.reset(), powerPin == null);
        // Pulled down, so that an empty nest reads as a chip that never starts.
        this.busy = pins.input(wiring.busy(), false);
    }

    @Override
    public void powerOn(int maxClockHz) {
        if (power != null) {
            power.set(true);
        }
        reset.set(true);
    }

    @Override
    public final void powerOff() {
        if (power != null) {
            power.set(false);
            reset.set(false);
        }
    }

    @Override
    public final void holdReset(boolean held) {
        reset.set(!held);
    }

    @Override
    public final boolean busy() {
        return busy.getAsBoolean();
    }
}
