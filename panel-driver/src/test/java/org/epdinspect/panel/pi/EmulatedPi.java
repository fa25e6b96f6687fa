package org.epdinspect.panel.pi;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.epdinspect.rules.profile.Profile;

/** Pi4J providers whose pins and SPI devices lead to emulated modules, with the kernel's and Pi4J 2.8's limits. */
final class EmulatedPi {
    final Set<String> spiDevices = ConcurrentHashMap.newKeySet();
    final Set<Integer> pinsHeldByOthers = ConcurrentHashMap.newKeySet();
    final Map<Integer, BooleanSupplier> externalLevels = new ConcurrentHashMap<>();
    final AtomicInteger writesUntilFailure = new AtomicInteger(-1);
    final AtomicInteger openSpiDevices = new AtomicInteger();
    final EmulatedI2c i2c = new EmulatedI2c();
    private final Map<Integer, Boolean> driven = new ConcurrentHashMap<>();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    EmulatedPi() {
        spiDevices.addAll(List.of("/dev/spidev0.0", "/dev/spidev0.1", "/dev/spidev1.0"));
    }

    Board board() {
        return new Board(Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(new Outputs(), new Inputs(), new SpiDevices(), i2c)
                .build());
    }

    Socket seat(Profile profile, Wiring wiring) {
        Socket socket = new Socket(this, profile, wiring);
        sockets.add(socket);
        return socket;
    }

    boolean isHigh(int pin) {
        return driven.getOrDefault(pin, false);
    }

    boolean drives(int pin) {
        return driven.containsKey(pin);
    }

    private void claim(int pin) {
        if (pinsHeldByOthers.contains(pin)) {
            throw new IllegalStateException("Device or resource busy");
        }
    }

    private final class Outputs extends DigitalOutputProviderBase {
        Outputs() {
            super("emulated-outputs");
        }

        @Override
        public DigitalOutput create(DigitalOutputConfig settings) {
            int pin = settings.address();
            claim(pin);
            DigitalOutput output = new DigitalOutputBase(this, settings) {
                @Override
                public DigitalOutput state(DigitalState level) {
                    Boolean before = driven.put(pin, level.isHigh());
                    if (before == null || before != level.isHigh()) {
                        sockets.forEach(socket -> socket.changed(pin, level.isHigh()));
                    }
                    return super.state(level);
                }
            };
            context.registry().add(output);
            return output;
        }
    }

    private final class Inputs extends DigitalInputProviderBase {
        Inputs() {
            super("emulated-inputs");
        }

        @Override
        public DigitalInput create(DigitalInputConfig settings) {
            int pin = settings.address();
            claim(pin);
            driven.remove(pin);
            DigitalInput input = new DigitalInputBase(this, settings) {
                @Override
                public DigitalState state() {
                    BooleanSupplier pulled = () -> settings.pull() == PullResistance.PULL_UP;
                    return DigitalState.getState(sockets.stream().anyMatch(socket -> socket.drivesHigh(pin))
                            || externalLevels.getOrDefault(pin, pulled).getAsBoolean());
                }
            };
            context.registry().add(input);
            return input;
        }
    }

    private final class SpiDevices extends SpiProviderBase {
        SpiDevices() {
            super("emulated-spidev");
        }

        @Override
        public Spi create(SpiConfig settings) {
            String path = "/dev/spidev" + settings.bus().getBus() + "."
                    + settings.getChipSelect().getChipSelect();
            if (!spiDevices.contains(path)) {
                throw new IllegalStateException("Failed to open SPI device " + path);
            }
            Spi spi = new SpiDevice(this, settings);
            openSpiDevices.incrementAndGet();
            context.registry().add(spi);
            return spi;
        }
    }

    private final class SpiDevice extends SpiBase {
        SpiDevice(SpiDevices devices, SpiConfig settings) {
            super(devices, settings);
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            if (length > 4096 || writesUntilFailure.getAndDecrement() == 0) {
                return 0;
            }
            for (int i = 0; i < length; i++) {
                int value = Byte.toUnsignedInt(data[offset + i]);
                sockets.forEach(socket -> socket.spiByte(config, value));
            }
            return length;
        }

        @Override
        public int write(byte value) {
            return write(new byte[] {value}, 0, 1);
        }

        @Override
        public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
            throw new UnsupportedOperationException("MISO is not connected");
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException("MISO is not connected");
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return read();
        }

        @Override
        public void close() {
            openSpiDevices.decrementAndGet();
        }

        @Override
        public Spi shutdown(Context context) {
            // As in Pi4J 2.8, leaving the registry does not close the device.
            return this;
        }
    }
}
