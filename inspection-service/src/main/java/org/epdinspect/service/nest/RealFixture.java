package org.epdinspect.service.nest;

import java.time.Duration;
import java.util.function.Consumer;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.Seat;
import org.jspecify.annotations.Nullable;

/** A nest of the settings file. */
final class RealFixture implements Fixture {
    private record Wires(PanelBus bus, @Nullable CurrentSensor sensor, Lamps lamps) {}

    private final NestPlan plan;
    private final Devices devices;
    private final Camera camera;
    private final boolean trial;
    private volatile Runnable buttonAction = () -> {};
    private @Nullable Wires wires;

    /** On a {@code trial} station no verdict is of the module in the nest, so each is shown as "not measured". */
    RealFixture(NestPlan plan, Devices devices, Camera camera, boolean trial) {
        this.plan = plan;
        this.devices = devices;
        this.camera = camera;
        this.trial = trial;
    }

    @Override
    public String name() {
        return plan.name();
    }

    @Override
    public Loading loading() {
        return plan.startButton() == null ? Loading.BEFORE_START : Loading.BY_BUTTON;
    }

    @Override
    public Duration calibrationMaxAge() {
        return plan.calibrationMaxAge();
    }

    @Override
    public void connect() {
        wires();
    }

    @Override
    public Seat seat(Profile profile, String serial) {
        Wires open = wires();
        return new Seat(
                profile,
                new Panel(open.bus(), profile, open.sensor()),
                camera,
                profile.chip().refreshTime());
    }

    @Override
    public Photo photograph(Profile profile, Subject subject) {
        return subject instanceof Subject.RestingModule module ? camera.capture(module.showing()) : camera.capture();
    }

    @Override
    public void onButton(Runnable action) {
        buttonAction = action;
    }

    @Override
    public synchronized void signal(@Nullable Verdict verdict) {
        if (wires != null) {
            wires.lamps().signal(trial && verdict != null ? Verdict.ERROR : verdict);
        }
    }

    @Override
    public synchronized void busy(boolean atWork) {
        if (wires != null) {
            wires.lamps().busy(atWork);
        }
    }

    void darken() {
        signal(null);
        busy(false);
    }

    private synchronized Wires wires() {
        if (wires == null) {
            SensorWiring sensor = plan.sensor();
            Wires opened =
                    new Wires(devices.bus(plan.wiring()), sensor == null ? null : devices.sensor(sensor), lamps());
            Integer button = plan.startButton();
            if (button != null) {
                devices.button(button, () -> buttonAction.run());
            }
            wires = opened;
        }
        return wires;
    }

    private Lamps lamps() {
        Integer errorPin = plan.extraPins().errorLamp();
        return new Lamps(
                lamp(plan.passLamp()),
                lamp(plan.failLamp()),
                lamp(plan.extraPins().busyLamp()),
                errorPin == null ? null : lamp(errorPin));
    }

    private Consumer<Boolean> lamp(@Nullable Integer pin) {
        return pin == null ? lit -> {} : devices.lamp(pin);
    }
}
