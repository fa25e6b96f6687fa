package org.epdinspect.panel.driver;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.fault.StationFault;
import org.jspecify.annotations.Nullable;

/** A chip from power on to power off. Every wait is bounded, watches the supply and ends on an interrupt. */
final class Link implements AutoCloseable {
    /** With the time that a reading takes, still shorter than the current sensor's conversion, so that none is missed. */
    private static final Duration SENSOR_POLL = Duration.ofMillis(1);

    private static final Duration BUSY_POLL = Duration.ofMillis(2);

    private static final Duration POWER_UP = Duration.ofMillis(10);

    private static final Duration RISE_TIMEOUT = Duration.ofMillis(500);
    private static final Duration COMMAND_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofMillis(100);

    private final PanelBus bus;
    private final Chip chip;
    private final Duration poll;
    private final Timebase time;
    private final SupplyWatch supply;
    private boolean awake;

    Link(PanelBus bus, Chip chip, @Nullable CurrentSensor sensor) {
        this.bus = bus;
        this.chip = chip;
        this.poll = sensor == null ? BUSY_POLL : SENSOR_POLL;
        this.time = bus.time();
        this.supply = new SupplyWatch(sensor, time);
    }

    void wake() {
        if (Thread.currentThread().isInterrupted()) {
            throw PanelFaults.aborted();
        }
        awake = true;
        bus.powerOn(chip.maxClockHz());
        watchFor(POWER_UP);
        pulseReset();
        watchFor(chip.resetRecovery());
        awaitIdle();
    }

    /** Sends the low byte of each parameter. */
    void send(int command, int... parameters) {
        byte[] data = new byte[parameters.length];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) parameters[i];
        }
        bus.write(command, data);
    }

    void write(int command, byte[] data) {
        bus.write(command, data);
    }

    byte[] read(int command, int length) {
        return bus.read(command, length);
    }

    void watchFor(Duration duration) {
        for (long start = time.nanos(); since(start).compareTo(duration) < 0; ) {
            tick();
        }
    }

    /**
     * Runs work that does not use the bus and may take long. Meanwhile another thread watches the supply, and cuts it on a
     * short circuit or if the sensor falls silent.
     */
    void watchDuring(Runnable work) {
        if (!supply.hasSensor()) {
            work.run();
            return;
        }
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> watch =
                CompletableFuture.runAsync(() -> watchUntil(done), task -> new Thread(task, "supply-watch").start());
        try {
            work.run();
        } finally {
            done.set(true);
            watch.exceptionally(fault -> null).join();
        }
        try {
            watch.join();
        } catch (CompletionException ended) {
            throw ended.getCause() instanceof StationFault fault ? fault : ended;
        }
    }

    private void watchUntil(AtomicBoolean done) {
        try {
            while (!done.get()) {
                supply.sample();
                LockSupport.parkNanos(poll.toNanos());
            }
        } catch (StationFault fault) {
            bus.powerOff();
            throw fault;
        }
    }

    /** Waits out a short command. BUSY may take a moment to rise, so the first look comes after a pause. */
    void awaitIdle() {
        tick();
        if (!reaches(false, COMMAND_TIMEOUT)) {
            throw PanelFaults.busyStuck(COMMAND_TIMEOUT);
        }
    }

    boolean busyRises() {
        return reaches(true, RISE_TIMEOUT);
    }

    Refresh awaitRefresh(Duration timeout) {
        long start = time.nanos();
        supply.beginRefresh();
        if (!busyRises()) {
            throw PanelFaults.busyNeverRose();
        }
        if (!reaches(false, timeout)) {
            throw PanelFaults.busyStuck(timeout);
        }
        return new Refresh(since(start), supply.ofRefresh());
    }

    void sleep() {
        send(Chip.DEEP_SLEEP, 0x01);
        awake = false;
    }

    /** Leaves the chip asleep if it still listens, and unpowered in any case. A short circuit loses its power at once. */
    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            if (awake && !supply.tripped()) {
                forceSleep();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            bus.powerOff();
        }
    }

    private void forceSleep() {
        try {
            // A busy chip takes no commands, and after a fault BUSY cannot be trusted; a reset stops any waveform.
            pulseReset();
            pause(chip.resetRecovery());
            for (long start = time.nanos(); bus.busy() && since(start).compareTo(SHUTDOWN_TIMEOUT) < 0; ) {
                pause(poll);
            }
        } catch (StationFault interruptedAgain) {
            // The command below is still worth sending.
        }
        sleep();
    }

    private void pulseReset() {
        bus.holdReset(true);
        try {
            pause(chip.resetPulse());
        } finally {
            bus.holdReset(false);
        }
    }

    private boolean reaches(boolean level, Duration timeout) {
        long start = time.nanos();
        while (bus.busy() != level) {
            if (since(start).compareTo(timeout) >= 0) {
                return bus.busy() == level;
            }
            tick();
        }
        return true;
    }

    private void tick() {
        pause(poll);
        supply.sample();
    }

    private void pause(Duration duration) {
        try {
            time.sleep(duration);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PanelFaults.aborted();
        }
    }

    private Duration since(long startNanos) {
        return Duration.ofNanos(time.nanos() - startNanos);
    }
}
