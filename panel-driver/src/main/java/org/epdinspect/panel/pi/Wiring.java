package org.epdinspect.panel.pi;

import org.jspecify.annotations.Nullable;

/**
 * How one nest is wired. Pins have BCM numbers.
 *
 * @param power high switches the module on; null where its supply has no switch
 */
public record Wiring(int reset, int busy, @Nullable Integer power, Serial serial) {
    /** The lines that carry the bytes. Nests may share all of them but the chip select. */
    public sealed interface Serial {}

    /**
     * The kernel's device {@code /dev/spidev<bus>.<device>}. It cannot read the chip.
     *
     * @param chipSelect null for the device's own chip select
     */
    public record Spidev(
            int bus,
            int device,
            int clockHz,
            int dataCommand,
            @Nullable Integer chipSelect) implements Serial {
        public String path() {
            return "/dev/spidev" + bus + "." + device;
        }
    }

    /**
     * Plain pins, which can also read the chip.
     *
     * @param dataCommand null for the 9-bit 3-wire mode
     */
    public record BitBanged(
            int clock, int data, int chipSelect, @Nullable Integer dataCommand) implements Serial {}
}
