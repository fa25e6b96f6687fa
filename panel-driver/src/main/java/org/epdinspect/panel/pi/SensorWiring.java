package org.epdinspect.panel.pi;

/**
 * A current sensor on {@code /dev/i2c-<bus>}.
 *
 * @param tripMilliamps a current above this cuts the power; it must lie within {@link #rangeMilliamps()}
 */
public record SensorWiring(Type type, int bus, int address, double shuntOhms, double tripMilliamps) {
    /**
     * Each chip converts without pause, over its widest range. It is set to spend 2.1 ms on the shunt and a fraction of
     * that on the voltage, so that little of the current goes unseen.
     */
    public enum Type {
        /** Four shunt samples of 12 bits, and 11 bits of voltage in 0.28 ms. */
        INA219(0x399F, 0x3957, 0.010, 320, 3, 0.004),
        /** The voltage takes 0.14 ms. */
        INA226(0x4127, 0x402F, 0.0025, 81.9, 0, 0.00125);

        final int configurationAfterReset;
        final int configuration;
        final double shuntStepMillivolts;
        final double shuntRangeMillivolts;
        final int busShift;
        final double busStepVolts;

        Type(
                int configurationAfterReset,
                int configuration,
                double shuntStepMillivolts,
                double shuntRangeMillivolts,
                int busShift,
                double busStepVolts) {
            this.configurationAfterReset = configurationAfterReset;
            this.configuration = configuration;
            this.shuntStepMillivolts = shuntStepMillivolts;
            this.shuntRangeMillivolts = shuntRangeMillivolts;
            this.busShift = busShift;
            this.busStepVolts = busStepVolts;
        }
    }

    /** The largest current that the sensor can read on this shunt. */
    public double rangeMilliamps() {
        return type.shuntRangeMillivolts / shuntOhms;
    }

    public String path() {
        return "/dev/i2c-" + bus;
    }
}
