package org.epdinspect.panel.pi;

import com.pi4j.io.gpio.digital.DigitalInput;
import java.lang.System.Logger.Level;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Acts once for each press. Bounce and spikes do not count, nor does a button that is held from the start. */
public final class StartButton implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(StartButton.class.getName());
    private static final int POLL_MILLIS = 10;
    private static final int STEADY_POLLS = 3;

    private final DigitalInput pin;
    private final Runnable action;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "start-button");
        thread.setDaemon(true);
        return thread;
    });
    private boolean pressed = true;
    private int pollsOtherwise;

    StartButton(DigitalInput pin, Runnable action) {
        this.pin = pin;
        this.action = action;
        var unused = poller.scheduleWithFixedDelay(this::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        try {
            pollsOtherwise = Pins.isHigh(pin) == pressed ? pollsOtherwise + 1 : 0;
            if (pollsOtherwise == STEADY_POLLS) {
                pressed = !pressed;
                pollsOtherwise = 0;
                if (pressed) {
                    action.run();
                }
            }
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The start button on " + pin.id() + " failed", e);
        }
    }

    @Override
    public void close() {
        poller.shutdown();
    }
}
