package org.epdinspect.panel.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * One module on a bus. Each call is the datasheets' whole sequence, from power on to deep sleep and power off, and gets
 * that far on every way out. So a module has power only while its current is watched, and may be pulled out between
 * calls. Interrupting the thread aborts a call. Whatever goes wrong is a {@link StationFault}.
 */
public final class Panel {
    /** A warm module refreshes faster than its sheet says, but not four times as fast. */
    private static final int EARLIEST_END_DIVISOR = 4;

    private final PanelBus bus;
    private final Profile profile;
    private final @Nullable CurrentSensor sensor;
    private final Chip chip;

    /** When the ink of the last refresh comes to rest, in the time of the bus. */
    private long settledAtNanos;

    public Panel(PanelBus bus, Profile profile, @Nullable CurrentSensor sensor) {
        this.bus = bus;
        this.profile = profile;
        this.sensor = sensor;
        this.settledAtNanos = bus.time().nanos();
        this.chip = switch (profile.chip().controller()) {
            case SSD1680 -> new Ssd1680(profile);
            case IL3895 -> new Il3895(profile.geometry());
        };
    }

    /** Returns once the picture stands on the glass and the profile's settle time has passed, ready for a photo. */
    public Refresh show(Frame frame) {
        Refresh refresh = change(frame, () -> {});
        settle();
        return refresh;
    }

    /**
     * One refresh, without the wait after it. The chip is woken and loaded while the last picture settles, which leaves the
     * glass as it is. Then {@code lastLook} runs, which is the moment to photograph that picture.
     */
    @Internal
    public Refresh change(Frame frame, Runnable lastLook) {
        if (frame.columns() != profile.geometry().columns()
                || frame.rows() != profile.geometry().rows()) {
            throw new IllegalArgumentException("The frame is not the size of " + profile.id());
        }
        return powered(link -> {
            chip.load(link, frame);
            link.watchFor(unsettled());
            link.watchDuring(lastLook);
            chip.startRefresh(link);
            Refresh refresh = link.awaitRefresh(profile.chip().busyTimeout());
            settledAtNanos = bus.time().nanos() + profile.settleTime().toNanos();
            Duration expected = profile.chip().refreshTime();
            if (refresh.took().compareTo(expected.dividedBy(EARLIEST_END_DIVISOR)) < 0) {
                throw PanelFaults.busyFellEarly(refresh.took(), expected);
            }
            link.sleep();
            chip.confirmPresent(link);
            SupplyWatch.requirePlausible(refresh.supply());
            return refresh;
        });
    }

    /** What the chip says of itself; empty where the wiring brings no replies back. */
    public Optional<ChipReport> question() {
        return bus.canRead() ? Optional.of(powered(chip::question)) : Optional.empty();
    }

    /** The ink goes on moving for a moment after BUSY has fallen. The module needs no power for that. */
    @Internal
    public void settle() {
        try {
            bus.time().sleep(unsettled());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw PanelFaults.aborted();
        }
    }

    private Duration unsettled() {
        return Duration.ofNanos(Math.max(0, settledAtNanos - bus.time().nanos()));
    }

    private <T> T powered(Function<Link, T> work) {
        try (Link link = new Link(bus, chip, sensor)) {
            link.wake();
            return work.apply(link);
        }
    }
}
