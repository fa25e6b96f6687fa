package org.epdinspect.panel.pi;

import java.lang.System.Logger.Level;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Acts once for each press. Bounce and spikes do not count, nor does a button that is held from the start. */
public final class StartButton implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(StartButton.class.getName());
    private static final int POLL_MILLIS = 10;
    private static final int STEADY_POLLS = 3;

    private final int pin;
    private final BooleanSupplier level;
    private final Runnable action;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "start-button");
        thread.setDaemon(true);
        return thread;
    });
    private boolean pressed = true;
    private int pollsOtherwise;

    StartButton(int pin, BooleanSupplier level, Runnable action) {
        this.pin = pin;
        this.level = level;
        this.action = action;
        var unused = poller.scheduleWithFixedDelay(this::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        try {
            pollsOtherwise = level.getAsBoolean() == pressed ? pollsOtherwise + 1 : 0;
            if (pollsOtherwise == STEADY_POLLS) {
                pressed = !pressed;
                pollsOtherwise = 0;
                if (pressed) {
                    action.run();
                }
            }
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The start button on GPIO " + pin + " failed", e);
        }
    }

    @Override
    public void close() {
        poller.shutdown();
    }
}
