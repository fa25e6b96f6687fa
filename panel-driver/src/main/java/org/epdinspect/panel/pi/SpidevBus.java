package org.epdinspect.panel.pi;

import org.jspecify.annotations.Nullable;

/** 4-wire SPI through the kernel. The chip replies on its data input, which spidev cannot turn round. */
final class SpidevBus extends PinBus {
    private final Wiring.Spidev device;
    private final SpiPort port;
    private final Object serialLines;
    private final Pins.Output dataCommand;
    private final Pins.@Nullable Output chipSelect;
    private int clockHz;

    SpidevBus(Pins pins, Wiring wiring, Wiring.Spidev device, SpiPort port, Object serialLines) {
        super(pins, wiring);
        this.device = device;
        this.port = port;
        this.serialLines = serialLines;
        this.clockHz = device.clockHz();
        this.dataCommand = pins.output(device.dataCommand(), false);
        Integer selectPin = device.chipSelect();
        this.chipSelect = selectPin == null ? null : pins.output(selectPin, true);
        synchronized (serialLines) {
            port.select(device, clockHz);
        }
    }

    @Override
    public void powerOn(int maxClockHz) {
        clockHz = Math.min(device.clockHz(), maxClockHz);
        super.powerOn(maxClockHz);
    }

    @Override
    public void write(int command, byte[] data) {
        synchronized (serialLines) {
            try {
                select(true);
                dataCommand.set(false);
                port.write(device, clockHz, new byte[] {(byte) command});
                dataCommand.set(true);
                port.write(device, clockHz, data);
            } finally {
                select(false);
                dataCommand.set(false);
            }
        }
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public byte[] read(int command, int length) {
        throw new UnsupportedOperationException("spidev cannot read the chip");
    }

    private void select(boolean selected) {
        if (chipSelect != null) {
            chipSelect.set(!selected);
        }
    }
}
