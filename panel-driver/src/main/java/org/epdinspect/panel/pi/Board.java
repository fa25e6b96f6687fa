package org.epdinspect.panel.pi;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.util.function.Consumer;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;

/**
 * The one Raspberry Pi that all nests share. Hardware that is asked for and absent is a station fault. Open every nest's
 * bus before using any, so that no chip select floats while another nest talks.
 */
public final class Board implements AutoCloseable {
    private final Context context;
    private final Pins pins;
    private final SpiPort spi;
    /** Held for one command with its data, because nests share clock, data and D/C# lines. */
    private final Object serialLines = new Object();

    Board(Lines lines, Context context) {
        this.context = context;
        this.pins = new Pins(lines);
        this.spi = new SpiPort(context);
    }

    /** Names its providers, because Pi4J's own detection falls back to a mock. */
    public static Board open() {
        requirePi();
        return BoardFaults.gpio(
                "GPIO",
                () -> new Board(
                        new GpiodLines(),
                        Pi4J.newContextBuilder()
                                .noAutoDetect()
                                .add(new SpidevProvider(), LinuxFsI2CProvider.newInstance())
                                .build()));
    }

    /** Claims nothing. */
    public static void requirePi() {
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw BoardFaults.notAPi();
        }
    }

    public PanelBus bus(Wiring wiring) {
        if (wiring.serial() instanceof Wiring.Spidev spidev) {
            return new SpidevBus(pins, wiring, spidev, spi, serialLines);
        }
        return new BitBangedBus(pins, wiring, (Wiring.BitBanged) wiring.serial(), serialLines);
    }

    public CurrentSensor sensor(SensorWiring wiring) {
        return new InaSensor(context, wiring);
    }

    /** A lamp that is lit while its pin is high. It starts dark, and goes dark when the board closes. */
    public Consumer<Boolean> lamp(int pin) {
        return pins.output(pin, false)::set;
    }

    /** A button between the pin and ground. The action runs on the button's own thread. */
    public StartButton button(int pin, Runnable action) {
        return new StartButton(pin, pins.input(pin, true), action);
    }

    /** Returns every output to its resting level, which switches all modules off. */
    @Override
    public void close() {
        synchronized (serialLines) {
            pins.close();
            spi.close();
            context.shutdown();
        }
    }
}
