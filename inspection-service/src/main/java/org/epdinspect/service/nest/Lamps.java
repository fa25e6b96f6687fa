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

/** PASS lights one lamp and FAIL the other. REVIEW and ERROR blink the fail lamp: the module is neither good nor scrap. */
final class Lamps {
    private static final Logger LOG = Logger.getLogger(Lamps.class);
    private static final long BLINK_MILLIS = 400;
    private static final ScheduledExecutorService TIMER =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("lamps"));

    private final Consumer<Boolean> pass;
    private final Consumer<Boolean> fail;
    private @Nullable ScheduledFuture<?> blinking;
    private boolean failLit;

    Lamps(Consumer<Boolean> pass, Consumer<Boolean> fail) {
        this.pass = pass;
        this.fail = fail;
    }

    synchronized void signal(@Nullable Verdict verdict) {
        if (blinking != null) {
            blinking.cancel(false);
            blinking = null;
        }
        failLit = verdict != null && verdict != Verdict.PASS;
        set(pass, verdict == Verdict.PASS);
        set(fail, failLit);
        if (verdict == Verdict.REVIEW || verdict == Verdict.ERROR) {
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
