package org.epdinspect.panel.pi;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Pi4J provider with the registers of INA219 and INA226 chips behind it. */
final class EmulatedI2c extends I2CProviderBase {
    final Map<Integer, Ina> chips = new ConcurrentHashMap<>();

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
