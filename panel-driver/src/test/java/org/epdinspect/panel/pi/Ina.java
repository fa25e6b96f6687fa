package org.epdinspect.panel.pi;

import java.util.function.Supplier;
import org.epdinspect.panel.bus.CurrentSensor.Sample;

/** The registers of an INA219 or INA226. It starts powered down, as another program might have left it, and converts only after a reset. */
public final class Ina {
    private final boolean is226;
    private final double shuntOhms;
    private final Supplier<Sample> load;
    private int configuration;

    public Ina(SensorWiring.Type type, double shuntOhms, Supplier<Sample> load) {
        this.is226 = type == SensorWiring.Type.INA226;
        this.shuntOhms = shuntOhms;
        this.load = load;
    }

    public void configure(int word) {
        int afterReset = is226 ? 0x4127 : 0x399F;
        configuration = (word & 0x8000) != 0 ? afterReset : word;
    }

    public int register(int address) {
        Sample sample = (configuration & 7) == 7 ? load.get() : new Sample(0, 0);
        double microvolts = sample.milliamps() * shuntOhms * 1000;
        long fullScale = is226 ? 32767 : 4000L << ((configuration >> 11) & 3);
        long shunt = Math.max(-fullScale, Math.min(fullScale, Math.round(microvolts / (is226 ? 2.5 : 10))));
        // The INA219 keeps its flags under the voltage; bit 1 is "conversion ready".
        long bus = is226 ? Math.round(sample.volts() * 800) : (Math.round(sample.volts() * 250) << 3) | 2;
        return switch (address) {
            case 0 -> configuration;
            case 1 -> (int) shunt;
            case 2 -> (int) bus;
            default -> 0;
        };
    }
}
