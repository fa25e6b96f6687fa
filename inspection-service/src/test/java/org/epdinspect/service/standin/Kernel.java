package org.epdinspect.service.standin;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.epdinspect.panel.pi.EmulatedPi;
import org.epdinspect.panel.pi.Ina;

/** The state that a Pi's kernel keeps for its lines, spidev and i2c-dev, over an emulated Pi. Its client is devices.c. */
final class Kernel implements Listener.Service {
    private enum Call {
        LINE_REQUEST,
        LINE_CONFIGURE,
        LINE_RELEASE,
        LINE_SET,
        LINE_GET,
        SPI_GET_MODE,
        SPI_SET_MODE,
        SPI_WRITE,
        I2C_WRITE,
        I2C_READ
    }

    private static final int EBUSY = 16;
    private static final int EINVAL = 22;
    private static final int EREMOTEIO = 121;
    private static final int OUTPUT = 1 << 1;
    private static final int PULL_UP = 1 << 5;
    private static final int PULL_DOWN = 1 << 6;

    /** As another program may have left it. */
    private static final int FIRST_SPI_MODE = 3;

    private static final Set<Integer> HELD_BY_DRIVERS = Set.of(7, 8);

    final EmulatedPi pi = new EmulatedPi();
    final Map<Integer, Ina> sensors = new ConcurrentHashMap<>();
    final Set<Integer> claimed = ConcurrentHashMap.newKeySet();
    private final Map<Integer, Integer> spiModes = new HashMap<>();
    private final Map<Integer, Integer> registerPointers = new HashMap<>();

    @Override
    public void serve(InputStream in, OutputStream out) throws IOException {
        for (byte[] bytes = in.readNBytes(16); bytes.length == 16; bytes = in.readNBytes(16)) {
            ByteBuffer head = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            Call call = Call.values()[head.getInt()];
            int answer = answer(call, head.getInt(), head.getInt(), in.readNBytes(head.getInt()));
            if (call != Call.LINE_SET) {
                out.write(ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(answer)
                        .array());
            }
        }
    }

    /** A negative answer is an errno. */
    private synchronized int answer(Call call, int target, int value, byte[] data) {
        return switch (call) {
            case LINE_REQUEST ->
                HELD_BY_DRIVERS.contains(target) || !claimed.add(target) ? -EBUSY : configure(target, value, data[0]);
            case LINE_CONFIGURE -> configure(target, value, data[0]);
            case LINE_RELEASE -> claimed.remove(target) ? 0 : -EINVAL;
            case LINE_SET -> configure(target, OUTPUT, value);
            case LINE_GET -> pi.isHigh(target) ? 1 : 0;
            case SPI_GET_MODE -> spiModes.getOrDefault(target, FIRST_SPI_MODE);
            case SPI_SET_MODE -> {
                spiModes.put(target, value);
                yield 0;
            }
            case SPI_WRITE -> {
                pi.transmit(target / 10, target % 10, spiModes.getOrDefault(target, FIRST_SPI_MODE), value, data);
                yield data.length;
            }
            case I2C_WRITE -> sensors.containsKey(target) ? writeSensor(target, data) : -EREMOTEIO;
            case I2C_READ ->
                sensors.containsKey(target)
                        ? sensors.get(target).register(registerPointers.get(target)) & 0xFFFF
                        : -EREMOTEIO;
        };
    }

    /** An input without a bias would float, which the product must never ask for. */
    private int configure(int pin, int flags, int level) {
        if ((flags & OUTPUT) != 0) {
            pi.output(pin, level != 0);
        } else if ((flags & (PULL_UP | PULL_DOWN)) != 0) {
            pi.input(pin, (flags & PULL_UP) != 0);
        } else {
            return -EINVAL;
        }
        return 0;
    }

    private int writeSensor(int address, byte[] data) {
        registerPointers.put(address, (int) data[0]);
        if (data[0] == 0 && data.length == 3) {
            sensors.get(address).configure(ByteBuffer.wrap(data).getChar(1));
        }
        return data.length;
    }
}
