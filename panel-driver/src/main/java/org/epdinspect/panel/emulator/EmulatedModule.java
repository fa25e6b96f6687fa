package org.epdinspect.panel.emulator;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.profile.Profile;

/**
 * A module of a given model at the far end of a bus, with a current sensor in its supply. Its glass starts white, and
 * its RAM holds noise after every power-on. Thread-safe.
 */
public final class EmulatedModule implements PanelBus, CurrentSensor {
    private static final Duration BOOSTER_START = Duration.ofMillis(20);
    private static final double VOLTS = 3.3;

    private final Timebase time;
    private final EmulatedChip chip;
    private final Random noise;
    private final Set<InjectedFault> faults = EnumSet.noneOf(InjectedFault.class);
    private final Map<InjectedFault, Integer> dueInRefresh = new EnumMap<>(InjectedFault.class);
    private Consumer<Glass> refreshListener = glass -> {};
    private boolean powered;
    private boolean inReset;

    /**
     * Makes an unpowered module.
     *
     * @param pace the share of its real time that a refresh takes: 0 for none, 1 for the datasheet's
     */
    public EmulatedModule(Profile profile, long seed, double pace) {
        this.time = pace == 1 ? Timebase.SYSTEM : new PacedTime(pace);
        this.noise = new Random(seed);
        this.chip = switch (profile.chip().controller()) {
            case SSD1680 -> new EmulatedSsd1680(profile, time);
            case IL3895 -> new EmulatedIl3895(profile, time, () -> faults.contains(InjectedFault.BROKEN_GLASS));
        };
    }

    public synchronized Glass glass() {
        return chip.glass();
    }

    /** The listener hears of each refresh as it starts, on the driver's thread. */
    public synchronized void onRefresh(Consumer<Glass> listener) {
        refreshListener = listener;
    }

    public synchronized boolean powered() {
        return powered;
    }

    /** Whether the chip is in deep sleep, or was when its power went. */
    public synchronized boolean asleep() {
        return chip.asleep();
    }

    /** Whether the module has been pulled out of its nest. */
    public synchronized boolean pulledOut() {
        return has(InjectedFault.PULLED_OUT);
    }

    public synchronized void inject(InjectedFault fault) {
        faults.add(fault);
        if (fault == InjectedFault.PULLED_OUT) {
            chip.halt();
        }
    }

    /** The fault strikes a tenth of the way into the module's refresh of this number, counted from 1. */
    public synchronized void injectDuringRefresh(InjectedFault fault, int refresh) {
        dueInRefresh.put(fault, refresh);
    }

    /** Sets what an SSD1680's temperature sensor feels. */
    public synchronized void ambient(double celsius) {
        if (chip instanceof EmulatedSsd1680 ssd1680) {
            ssd1680.ambient(celsius);
        }
    }

    /** One byte with D/C# low. */
    public synchronized void command(int code) {
        if (listens()) {
            int before = chip.refreshesStarted();
            chip.command(code);
            if (chip.refreshesStarted() != before) {
                refreshListener.accept(chip.glass());
            }
        }
    }

    /** One byte with D/C# high. */
    public synchronized void data(int value) {
        if (listens()) {
            chip.data(value);
        }
    }

    /** The next byte of the reply to the last command. */
    public synchronized int reply() {
        return listens() ? chip.nextReplyByte() : 0;
    }

    @Override
    public synchronized void powerOn(int maxClockHz) {
        inReset = false;
        if (!powered) {
            powered = true;
            chip.powerUp(noise);
        }
    }

    @Override
    public synchronized void powerOff() {
        powered = false;
        chip.halt();
    }

    @Override
    public synchronized void holdReset(boolean held) {
        if (powered && held != inReset && !pulledOut()) {
            chip.reset();
        }
        inReset = held;
    }

    @Override
    public synchronized boolean busy() {
        if (has(InjectedFault.BUSY_STUCK_HIGH)) {
            return true;
        }
        return listens() && !has(InjectedFault.BUSY_NEVER_RISES) && chip.busy();
    }

    @Override
    public synchronized void write(int command, byte[] data) {
        if (has(InjectedFault.WRITE_FAILS)) {
            faults.remove(InjectedFault.WRITE_FAILS);
            throw PanelFaults.writeFailed("SPI");
        }
        command(command);
        for (byte value : data) {
            data(Byte.toUnsignedInt(value));
        }
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public synchronized byte[] read(int command, int length) {
        command(command);
        byte[] reply = new byte[length];
        for (int i = 0; i < length; i++) {
            reply[i] = (byte) reply();
        }
        return reply;
    }

    @Override
    public Timebase time() {
        return time;
    }

    /** The sheets' typical figures: 40 mA while the booster starts, then 3.5 mA. */
    @Override
    public synchronized Sample read() {
        if (!powered || pulledOut()) {
            return new Sample(0, powered ? VOLTS : 0);
        }
        if (has(InjectedFault.SHORT_CIRCUIT)) {
            return new Sample(900, 0.4);
        }
        if (chip.glass().coming() == null) {
            return new Sample(chip.asleep() ? 0.001 : 0.02, VOLTS);
        }
        return new Sample(chip.sinceRefreshStart().compareTo(BOOSTER_START) < 0 ? 40 : 3.5, VOLTS);
    }

    @Override
    public double tripMilliamps() {
        return 150;
    }

    private boolean listens() {
        return powered && !inReset && !pulledOut();
    }

    private boolean has(InjectedFault fault) {
        Integer due = dueInRefresh.get(fault);
        if (due != null && chip.refreshesStarted() >= due) {
            Duration strikesAfter = chip.profile.chip().refreshTime().dividedBy(10);
            if (chip.sinceRefreshStart().compareTo(strikesAfter) >= 0) {
                dueInRefresh.remove(fault);
                inject(fault);
            }
        }
        return faults.contains(fault);
    }
}
