package org.epdinspect.service.nest;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.Daemons;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A nest's outputs to an operator or a PLC. PASS lights one lamp and FAIL the other. After REVIEW or ERROR the module is
 * neither good nor scrap, and the fail lamp blinks. A PLC cannot read a blink, so with an error output all are steady:
 * ERROR raises that one, and REVIEW raises it together with the fail lamp.
 */
final class Lamps {
    private static final Logger LOG = Logger.getLogger(Lamps.class);
    private static final long BLINK_MILLIS = 400;
    private static final ScheduledExecutorService TIMER =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("lamps"));

    private final Consumer<Boolean> pass;
    private final Consumer<Boolean> fail;
    private final Consumer<Boolean> busy;
    private final @Nullable Consumer<Boolean> error;
    private @Nullable ScheduledFuture<?> blinking;
    private boolean failLit;

    Lamps(Consumer<Boolean> pass, Consumer<Boolean> fail, Consumer<Boolean> busy, @Nullable Consumer<Boolean> error) {
        this.pass = pass;
        this.fail = fail;
        this.busy = busy;
        this.error = error;
    }

    synchronized void busy(boolean atWork) {
        set(busy, atWork);
    }

    synchronized void signal(@Nullable Verdict verdict) {
        if (blinking != null) {
            blinking.cancel(false);
            blinking = null;
        }
        boolean undecided = verdict == Verdict.REVIEW || verdict == Verdict.ERROR;
        failLit = verdict == Verdict.FAIL || verdict == Verdict.REVIEW || (undecided && error == null);
        set(pass, verdict == Verdict.PASS);
        set(fail, failLit);
        if (error != null) {
            set(error, undecided);
        } else if (undecided) {
            blinking = TIMER.scheduleWithFixedDelay(this::blink, BLINK_MILLIS, BLINK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private synchronized void blink() {
        if (blinking != null) {
            failLit = !failLit;
            set(fail, failLit);
        }
    }

    /** A broken lamp must not cost a stored result its announcement. */
    private static void set(Consumer<Boolean> lamp, boolean lit) {
        try {
            lamp.accept(lit);
        } catch (StationFault fault) {
            LOG.warn(fault.getMessage());
        }
    }
}
