package org.epdinspect.panel.pi;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.epdinspect.panel.bus.CurrentSensor.Sample;

/** A Pi4J provider with the registers of INA219 and INA226 chips behind it. */
final class EmulatedI2c extends I2CProviderBase {
    final Map<Integer, Ina> chips = new ConcurrentHashMap<>();

    /** It starts powered down, as another program might have left it, and converts only after a reset. */
    static final class Ina {
        private final boolean is226;
        private final double shuntOhms;
        private final Supplier<Sample> load;
        private int configuration;

        Ina(SensorWiring.Type type, double shuntOhms, Supplier<Sample> load) {
            this.is226 = type == SensorWiring.Type.INA226;
            this.shuntOhms = shuntOhms;
            this.load = load;
        }

        void configure(int word) {
            int afterReset = is226 ? 0x4127 : 0x399F;
            configuration = (word & 0x8000) != 0 ? afterReset : word;
        }

        int register(int address) {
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

    EmulatedI2c() {
        super("emulated-i2c");
    }

    @Override
    public I2C create(I2CConfig settings) {
        I2C device = new Device(settings);
        context.registry().add(device);
        return device;
    }

    private final class Device extends I2CBase<I2CBus> {
        Device(I2CConfig settings) {
            super(EmulatedI2c.this, settings, null);
        }

        private Ina chip() {
            Ina chip = chips.get(config.device());
            if (chip == null) {
                throw new IllegalStateException("Remote I/O error");
            }
            return chip;
        }

        @Override
        public int writeRegister(int register, byte[] data, int offset, int length) {
            if (register == 0) {
                chip().configure(((data[offset] & 0xFF) << 8) | (data[offset + 1] & 0xFF));
            }
            return length + 1;
        }

        @Override
        public int readRegister(int register, byte[] buffer, int offset, int length) {
            int word = chip().register(register);
            buffer[offset] = (byte) (word >> 8);
            buffer[offset + 1] = (byte) word;
            return 2;
        }

        @Override
        public int write(byte value) {
            throw unused();
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            throw unused();
        }

        @Override
        public int read() {
            throw unused();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            throw unused();
        }

        @Override
        public int readRegister(int register) {
            throw unused();
        }

        @Override
        public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
            throw unused();
        }

        @Override
        public int writeRegister(int register, byte value) {
            throw unused();
        }

        @Override
        public int writeRegister(byte[] register, byte[] data, int offset, int length) {
            throw unused();
        }

        private UnsupportedOperationException unused() {
            return new UnsupportedOperationException("These chips have 16-bit registers with 8-bit addresses");
        }
    }
}
