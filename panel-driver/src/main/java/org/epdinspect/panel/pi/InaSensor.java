package org.epdinspect.panel.pi;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import org.epdinspect.panel.bus.CurrentSensor;

/** An INA219 or INA226. The current comes from the shunt voltage, so the chip's calibration register stays unused. */
final class InaSensor implements CurrentSensor {
    private static final int CONFIGURATION = 0x00;
    private static final int SHUNT_VOLTAGE = 0x01;
    private static final int BUS_VOLTAGE = 0x02;
    private static final byte[] RESET = {(byte) 0x80, 0x00};

    /** The voltage hardly changes, and each register that is read costs 0.5 ms on a 100 kHz bus. */
    private static final int READS_A_VOLTAGE = 8;

    private final SensorWiring wiring;
    private final String name;
    private final I2C device;
    private int reads;
    private double volts;

    InaSensor(Context context, SensorWiring wiring) {
        this.wiring = wiring;
        this.name = "%s 0x%02X, %s".formatted(wiring.type(), wiring.address(), wiring.path());
        // A sensor that did not answer is asked again later, and Pi4J still has it then.
        this.device = BoardFaults.sensor(
                name,
                () -> context.registry().exists(name)
                        ? context.registry().get(name, I2C.class)
                        : context.i2c()
                                .create(I2C.newConfigBuilder(context)
                                        .id(name)
                                        .bus(wiring.bus())
                                        .device(wiring.address())
                                        .build()));
        BoardFaults.sensor(name, this::identifyAndConfigure);
    }

    @Override
    public Sample read() {
        SensorWiring.Type type = wiring.type();
        return BoardFaults.sensor(name, () -> {
            double millivolts = (short) register(SHUNT_VOLTAGE) * type.shuntStepMillivolts;
            if (reads++ % READS_A_VOLTAGE == 0) {
                volts = (register(BUS_VOLTAGE) >> type.busShift) * type.busStepVolts;
            }
            return new Sample(millivolts / wiring.shuntOhms(), volts);
        });
    }

    @Override
    public double tripMilliamps() {
        return wiring.tripMilliamps();
    }

    /** The two chips differ fourfold in scale, so taking one for the other must not go unnoticed. */
    private int identifyAndConfigure() {
        device.writeRegister(CONFIGURATION, RESET, 0, RESET.length);
        int configuration = register(CONFIGURATION);
        if (configuration != wiring.type().configurationAfterReset) {
            throw new IllegalStateException("another chip answers, with configuration %04X".formatted(configuration));
        }
        int wanted = wiring.type().configuration;
        device.writeRegister(CONFIGURATION, new byte[] {(byte) (wanted >> 8), (byte) wanted}, 0, 2);
        return wanted;
    }

    /** High byte first. */
    private int register(int address) {
        byte[] word = new byte[2];
        if (device.readRegister(address, word, 0, 2) != 2) {
            throw new IllegalStateException("short read");
        }
        return (Byte.toUnsignedInt(word[0]) << 8) | Byte.toUnsignedInt(word[1]);
    }
}
