package org.epdinspect.panel.pi;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.rules.profile.Profile;

/** A Pi's lines and SPI devices, which lead to emulated modules, with the kernel's and Pi4J 2.8's limits. */
public final class EmulatedPi implements Lines {
    final Set<String> spiDevices = ConcurrentHashMap.newKeySet();
    final Set<Integer> pinsHeldByOthers = ConcurrentHashMap.newKeySet();
    public final Map<Integer, BooleanSupplier> externalLevels = new ConcurrentHashMap<>();
    final AtomicInteger writesUntilFailure = new AtomicInteger(-1);
    final AtomicInteger openSpiDevices = new AtomicInteger();
    final EmulatedI2c i2c = new EmulatedI2c();
    private final Map<Integer, Boolean> driven = new ConcurrentHashMap<>();
    private final Map<Integer, Boolean> pulls = new ConcurrentHashMap<>();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    public EmulatedPi() {
        spiDevices.addAll(List.of("/dev/spidev0.0", "/dev/spidev0.1", "/dev/spidev1.0"));
    }

    Board board() {
        return new Board(
                this,
                Pi4J.newContextBuilder()
                        .noAutoDetect()
                        .add(new SpiDevices(), i2c)
                        .build());
    }

    Socket seat(Profile profile, Wiring wiring) {
        return seat(new EmulatedModule(profile, 1, 0), profile, wiring);
    }

    /** Takes the place of any module on the same wires. */
    public Socket seat(EmulatedModule module, Profile profile, Wiring wiring) {
        Socket socket = new Socket(this, module, profile, wiring);
        sockets.removeIf(other -> other.wiring.equals(wiring));
        sockets.add(socket);
        return socket;
    }

    @Override
    public void output(int pin, boolean high) {
        claim(pin);
        Boolean before = driven.put(pin, high);
        if (before == null || before != high) {
            sockets.forEach(socket -> socket.changed(pin, high));
        }
    }

    @Override
    public void input(int pin, boolean pulledUp) {
        claim(pin);
        driven.remove(pin);
        pulls.put(pin, pulledUp);
    }

    @Override
    public void set(int pin, boolean high) {
        if (!drives(pin)) {
            throw new IllegalStateException("Operation not permitted");
        }
        output(pin, high);
    }

    @Override
    public boolean isHigh(int pin) {
        Boolean level = driven.get(pin);
        return level != null
                ? level
                : sockets.stream().anyMatch(socket -> socket.drivesHigh(pin))
                        || externalLevels
                                .getOrDefault(pin, () -> pulls.getOrDefault(pin, false))
                                .getAsBoolean();
    }

    @Override
    public void close() {}

    /** One message of the kernel's device, as it leaves on the wire. */
    public void transmit(int bus, int device, int mode, int clockHz, byte[] bytes) {
        for (byte value : bytes) {
            sockets.forEach(socket -> socket.spiByte(bus, device, mode, clockHz, Byte.toUnsignedInt(value)));
        }
    }

    boolean drives(int pin) {
        return driven.containsKey(pin);
    }

    private void claim(int pin) {
        if (pinsHeldByOthers.contains(pin)) {
            throw new IllegalStateException("Device or resource busy");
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
            transmit(
                    config.bus().getBus(),
                    config.address(),
                    config.mode().getMode(),
                    config.baud(),
                    Arrays.copyOfRange(data, offset, offset + length));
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
