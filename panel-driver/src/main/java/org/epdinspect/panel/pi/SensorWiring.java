package org.epdinspect.panel.pi;

/**
 * A current sensor on {@code /dev/i2c-<bus>}.
 *
 * @param tripMilliamps a current above this cuts the power; it must lie within {@link #rangeMilliamps()}
 */
public record SensorWiring(Type type, int bus, int address, double shuntOhms, double tripMilliamps) {
    /** Each chip is used as it comes out of reset: converting without pause, over its widest range. */
    public enum Type {
        INA219(0x399F, 0.010, 320, 3, 0.004),
        INA226(0x4127, 0.0025, 81.9, 0, 0.00125);

        final int configurationAfterReset;
        final double shuntStepMillivolts;
        final double shuntRangeMillivolts;
        final int busShift;
        final double busStepVolts;

        Type(
                int configurationAfterReset,
                double shuntStepMillivolts,
                double shuntRangeMillivolts,
                int busShift,
                double busStepVolts) {
            this.configurationAfterReset = configurationAfterReset;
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
