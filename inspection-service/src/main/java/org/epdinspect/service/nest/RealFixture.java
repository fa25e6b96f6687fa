package org.epdinspect.service.nest;

import java.time.Duration;
import java.util.Optional;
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
    private record Wires(
            PanelBus bus, @Nullable CurrentSensor sensor, Lamps lamps, Lighting.@Nullable Switches lights) {}

    private final NestPlan plan;
    private final Devices devices;
    private final Camera camera;
    private final Lighting lighting;
    private final boolean trial;
    private volatile Runnable buttonAction = () -> {};
    private @Nullable Wires wires;

    /** On a {@code trial} station no verdict is of the module in the nest, so each is shown as "not measured". */
    RealFixture(NestPlan plan, Devices devices, Camera camera, Lighting lighting, boolean trial) {
        this.plan = plan;
        this.devices = devices;
        this.camera = camera;
        this.lighting = lighting;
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
    public boolean simulated() {
        return trial;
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
                lighting.over(cameraFor(profile), open.lights()),
                profile.chip().refreshTime().plus(profile.settleTime()));
    }

    @Override
    public Photo photograph(Profile profile, Subject subject) {
        Camera lit = lighting.over(cameraFor(profile), null);
        return subject instanceof Subject.RestingModule module ? lit.capture(module.showing()) : lit.capture();
    }

    @Override
    public Optional<PiView> cameraToSet() {
        return camera instanceof PiView pi && pi.findsItsValues() ? Optional.of(pi) : Optional.empty();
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
            Wires opened = new Wires(
                    devices.bus(plan.wiring()), sensor == null ? null : devices.sensor(sensor), lamps(), lights());
            Integer button = plan.startButton();
            if (button != null) {
                devices.button(button, () -> buttonAction.run());
            }
            wires = opened;
        }
        return wires;
    }

    private Camera cameraFor(Profile profile) {
        return camera instanceof PiView pi ? pi.forModel(profile.id()) : camera;
    }

    /** The main lamp burns from now on. Saved pictures bring their own side photo. */
    private Lighting.@Nullable Switches lights() {
        if (plan.extraPins().sideLight() == null) {
            return null;
        }
        Consumer<Boolean> mainLight = lamp(plan.extraPins().mainLight());
        Consumer<Boolean> sideLight = lamp(plan.extraPins().sideLight());
        Lighting.Switches switches = (main, side) -> {
            mainLight.accept(main);
            sideLight.accept(side);
        };
        lighting.switchOn(switches);
        return plan.camera().folder() == null ? switches : null;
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
