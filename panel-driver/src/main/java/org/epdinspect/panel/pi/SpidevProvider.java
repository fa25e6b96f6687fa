package org.epdinspect.panel.pi;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.plugin.linuxfs.internal.LinuxLibC;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import com.sun.jna.Native;
import com.sun.jna.ptr.IntByReference;

/**
 * Pi4J's spidev, from a known mode. The kernel keeps a device's mode between programs, and Pi4J ORs the mode that it is
 * asked for into that one, so mode 0 would change nothing.
 */
final class SpidevProvider extends LinuxFsSpiProviderImpl {
    private static final long SPI_IOC_WR_MODE32 = 0x40046B05;

    @Override
    public Spi create(SpiConfig settings) {
        LinuxLibC libc = LinuxLibC.INSTANCE;
        int device = libc.open("/dev/spidev" + settings.bus().getBus() + "." + settings.address(), LinuxLibC.O_RDWR);
        if (device < 0) {
            throw new IllegalStateException("open failed with errno " + Native.getLastError());
        }
        try {
            if (libc.ioctl(device, SPI_IOC_WR_MODE32, new IntByReference(0)) != 0) {
                throw new IllegalStateException("setting mode 0 failed with errno " + Native.getLastError());
            }
        } finally {
            libc.close(device);
        }
        return super.create(settings);
    }
}
