package org.epdinspect.panel.pi;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequest;
import com.pi4j.library.gpiod.internal.LineRequestFlag;

/**
 * Lines through Pi4J's binding of libgpiod, without Pi4J's providers on top. Those start a listener thread for each
 * input, which can outlive its line and crash the JVM. They also keep pins and SPI devices in one set of addresses, where
 * GPIO 0 collides with spidev0.0.
 */
final class GpiodLines implements Lines {
    private static final String CONSUMER = "epd-inspect";

    private final GpioDContext chip = GpioDContext.getInstance();

    GpiodLines() {
        chip.initialize();
    }

    /** A line that is ours already is turned round in place, so no other program can take it meanwhile. */
    @Override
    public void output(int pin, boolean high) {
        GpioLine line = chip.getOrOpenLine(pin);
        if (line.isRequested()) {
            line.setConfig(LineRequest.DIRECTION_OUTPUT, 0, high ? 1 : 0);
        } else {
            line.requestOutput(CONSUMER, high ? 1 : 0);
        }
    }

    @Override
    public void input(int pin, boolean pulledUp) {
        GpioLine line = chip.getOrOpenLine(pin);
        int bias = (pulledUp ? LineRequestFlag.BIAS_PULL_UP : LineRequestFlag.BIAS_PULL_DOWN).getVal();
        if (line.isRequested()) {
            line.setConfig(LineRequest.DIRECTION_INPUT, bias, 0);
        } else {
            line.requestInputFlags(CONSUMER, bias);
        }
    }

    @Override
    public void set(int pin, boolean high) {
        chip.getOrOpenLine(pin).setValue(high ? 1 : 0);
    }

    @Override
    public boolean isHigh(int pin) {
        return chip.getOrOpenLine(pin).getValue() != 0;
    }

    @Override
    public void close() {
        chip.close();
    }
}
