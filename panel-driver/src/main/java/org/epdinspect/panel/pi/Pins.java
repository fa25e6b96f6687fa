package org.epdinspect.panel.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;

/**
 * Claims each pin once and hands it to all who ask. Pi4J's gpiod provider gives a line back to the kernel only when its
 * direction changes, so a pin that was shut down could not be claimed again.
 */
final class Pins {
    private final Context context;

    Pins(Context context) {
        this.context = context;
    }

    /** The resting level holds from now, and again after the board closes. */
    synchronized DigitalOutput output(int pin, boolean restsHigh) {
        return BoardFaults.gpio("GPIO " + pin, () -> {
            String id = turn(pin, "out", "in");
            if (context.registry().exists(id)) {
                return context.registry().get(id, DigitalOutput.class);
            }
            DigitalState rest = DigitalState.getState(restsHigh);
            return context.dout()
                    .create(DigitalOutput.newConfigBuilder(context)
                            .id(id)
                            .address(pin)
                            .initial(rest)
                            .shutdown(rest)
                            .build());
        });
    }

    synchronized DigitalInput input(int pin, PullResistance pull) {
        return BoardFaults.gpio("GPIO " + pin, () -> {
            String id = turn(pin, "in", "out");
            if (context.registry().exists(id)) {
                return context.registry().get(id, DigitalInput.class);
            }
            return context.din()
                    .create(DigitalInput.newConfigBuilder(context)
                            .id(id)
                            .address(pin)
                            .pull(pull)
                            .debounce(0L)
                            .build());
        });
    }

    static void set(DigitalOutput pin, boolean high) {
        BoardFaults.gpio(pin.id(), () -> pin.state(DigitalState.getState(high)));
    }

    static boolean isHigh(DigitalInput pin) {
        return BoardFaults.gpio(pin.id(), pin::isHigh);
    }

    /** Gives up the pin's other direction, and returns the id of the wanted one. */
    private String turn(int pin, String wanted, String other) {
        String prefix = "GPIO " + pin + " ";
        if (context.registry().exists(prefix + other)) {
            context.shutdown(prefix + other);
        }
        return prefix + wanted;
    }
}
