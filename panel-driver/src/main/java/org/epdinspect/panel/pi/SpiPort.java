package org.epdinspect.panel.pi;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiMode;
import java.util.Arrays;
import org.epdinspect.panel.bus.PanelFaults;
import org.jspecify.annotations.Nullable;

/**
 * The kernel's SPI devices, of which one is open at a time: Pi4J fixes the clock when it opens a device, and takes
 * spidev0.0 and spidev1.0 for the same address. The caller holds the board's lock.
 */
final class SpiPort {
    /** The default of spidev's {@code bufsiz}. Pi4J 2.8 does not split a longer write. */
    private static final int MAX_MESSAGE_BYTES = 4096;

    private final Context context;
    private @Nullable Spi open;

    SpiPort(Context context) {
        this.context = context;
    }

    Spi select(Wiring.Spidev device, int clockHz) {
        String id = device.path() + "@" + clockHz;
        if (open == null || !open.id().equals(id)) {
            close();
            open = BoardFaults.spi(
                    device.path(),
                    () -> context.spi()
                            .create(Spi.newConfigBuilder(context)
                                    .id(id)
                                    .bus(SpiBus.getByNumber(device.bus()))
                                    .channel(device.device())
                                    .mode(SpiMode.MODE_0)
                                    .baud(clockHz)
                                    .build()));
        }
        return open;
    }

    /** Pi4J 2.8 reports a failed write only by the length that it returns. */
    void write(Wiring.Spidev device, int clockHz, byte[] bytes) {
        Spi spi = select(device, clockHz);
        for (int from = 0; from < bytes.length; from += MAX_MESSAGE_BYTES) {
            byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + MAX_MESSAGE_BYTES));
            if (BoardFaults.spi(device.path(), () -> spi.write(chunk, 0, chunk.length)) != chunk.length) {
                close();
                throw PanelFaults.writeFailed(device.path());
            }
        }
    }

    void close() {
        Spi spi = open;
        open = null;
        if (spi != null) {
            spi.close();
            context.shutdown(spi.id());
        }
    }
}
