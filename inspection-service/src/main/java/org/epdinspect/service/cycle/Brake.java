package org.epdinspect.service.cycle;

import java.util.Optional;
import java.util.function.Supplier;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.service.inspection.Capture;
import org.jspecify.annotations.Nullable;

/**
 * Stops one piece of work from another thread. It interrupts only inside {@link #guard}, because an interrupt closes
 * any file channel in use, the database's included.
 */
public final class Brake {
    private @Nullable Fault reason;
    private @Nullable Thread guarded;
    private boolean released;

    /** False if the work is past stopping. */
    public synchronized boolean pull(Fault why) {
        if (!released && reason == null) {
            reason = why;
            if (guarded != null) {
                guarded.interrupt();
            }
        }
        return !released;
    }

    /** If the brake is pulled before or during work that then fails, the reason for pulling it is the fault thrown. */
    public <T> T guard(Supplier<T> work) {
        enter();
        try {
            return work.get();
        } catch (StationFault fault) {
            throw reason().map(StationFault::new).orElse(fault);
        } finally {
            leave();
        }
    }

    /** The last word on a cycle: an ERROR if the brake was pulled, however far the cycle came. */
    public synchronized Capture settle(Capture capture) {
        released = true;
        return reason == null ? capture : CaptureCopies.asError(capture, reason);
    }

    private synchronized Optional<Fault> reason() {
        return Optional.ofNullable(reason);
    }

    /** Throws the reason if the brake is pulled. For use before work that cannot be interrupted. */
    public synchronized void raise() {
        if (reason != null) {
            throw new StationFault(reason);
        }
    }

    private synchronized void enter() {
        raise();
        guarded = Thread.currentThread();
    }

    private synchronized void leave() {
        guarded = null;
        if (reason != null) {
            Thread.interrupted();
        }
    }
}
