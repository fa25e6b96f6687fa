package org.epdinspect.service.nest;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.Glass;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.simulation.SimulatedVideoDevice;
import org.epdinspect.camera.source.V4l2Device;
import org.epdinspect.camera.source.VideoDevice;
import org.epdinspect.camera.source.VideoSettings;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.reliability.Sample;
import org.epdinspect.service.testing.TestClock;

/**
 * The devices of real nests, emulated at the wire and at the video driver, so that a test can load, break and watch them
 * as an operator would. Nest N has the reset pin 30 + N and the camera {@code /dev/v4l/by-id/camera-N}.
 */
public final class EmulatedDevices implements Devices {
    /** One nest's connector and camera. */
    public final class Socket implements PanelBus, CurrentSensor {
        public final SimulatedCamera view = new SimulatedCamera(RIG, this::glass);
        public final SimulatedVideoDevice camera = new SimulatedVideoDevice(view);

        private volatile EmulatedModule module = new EmulatedModule(MODEL, 0, 0);

        /** Swaps in a module whose refreshes take this share of their real time. */
        public EmulatedModule load(ModuleKind kind, double pace) {
            long seed = loads.incrementAndGet();
            module = new EmulatedModule(MODEL, seed, pace);
            view.seat(BATCH.make(kind, seed), seed);
            return module;
        }

        public void empty() {
            module.inject(InjectedFault.PULLED_OUT);
            view.emptyNest();
        }

        @Override
        public void powerOn(int maxClockHz) {
            powerOns.incrementAndGet();
            module.powerOn(maxClockHz);
        }

        @Override
        public void powerOff() {
            module.powerOff();
        }

        @Override
        public void holdReset(boolean held) {
            module.holdReset(held);
        }

        @Override
        public boolean busy() {
            return module.busy();
        }

        @Override
        public void write(int command, byte[] data) {
            module.write(command, data);
        }

        /** As on a HAT. */
        @Override
        public boolean canRead() {
            return false;
        }

        @Override
        public byte[] read(int command, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Sample read() {
            return module.read();
        }

        @Override
        public double tripMilliamps() {
            return module.tripMilliamps();
        }

        @Override
        public Timebase time() {
            return module.time();
        }

        private Glass glass() {
            return new Glass(module.glass().current(), module.glass().previous());
        }
    }

    /** These pins switch the light over all sockets. */
    public static final int MAIN_LIGHT = 20;

    public static final int SIDE_LIGHT = 21;
    public static final String LIGHT_PINS = ", mainLight: 20, sideLight: 21";

    public static final Profile MODEL = Profiles.builtIn().get("DEPG0213BNS800F41");

    private static final Rig RIG = Rig.standard(MODEL);
    private static final Batch BATCH = Batch.standard(MODEL);
    private static Calibration calibration;

    public final Map<Integer, Boolean> lamps = new ConcurrentHashMap<>();
    public final Map<Integer, Runnable> buttons = new ConcurrentHashMap<>();
    public final AtomicInteger powerOns = new AtomicInteger();

    /** While it is set, no bus opens. */
    public volatile StationFault busFault;

    private final Map<Integer, Socket> sockets = new ConcurrentHashMap<>();
    private final AtomicLong loads = new AtomicLong();

    /** Made once, at the time a {@code TestClock} starts at. It fits every socket. */
    public static synchronized Calibration calibration() {
        if (calibration == null) {
            calibration =
                    Calibrator.calibrate(MODEL, CalibrationKit.of(RIG, BATCH).targets(), new TestClock().instant());
        }
        return calibration;
    }

    /** The settings entry of a nest, with more pins such as {@code ", startButton: 5"}. */
    public String entry(int nest, String morePins) {
        VideoSettings video = socket(nest).camera.settings();
        return """
                  - pins: {reset: %d, busy: %d, power: %d, chipSelect: %d%s}
                    currentSensor: {type: ina219, address: %d, shuntOhms: 0.1}
                    camera:
                      video: {path: /dev/v4l/by-id/camera-%d, width: %d, height: %d, exposure: %d, gain: 0,
                              whiteBalance: 5000, focus: 40, stillForMillis: 0}
                """.formatted(
                        30 + nest,
                        35 + nest,
                        40 + nest,
                        45 + nest,
                        morePins,
                        0x40 + nest,
                        nest,
                        video.width(),
                        video.height(),
                        video.controls().exposure());
    }

    public Socket socket(int nest) {
        return sockets.computeIfAbsent(nest, number -> new Socket());
    }

    @Override
    public PanelBus bus(Wiring wiring) {
        if (busFault != null) {
            throw busFault;
        }
        return socket(wiring.reset() - 30);
    }

    @Override
    public CurrentSensor sensor(SensorWiring wiring) {
        return socket(wiring.address() - 0x40);
    }

    @Override
    public Consumer<Boolean> lamp(int pin) {
        lamps.put(pin, false);
        return lit -> {
            lamps.put(pin, lit);
            if (pin == MAIN_LIGHT || pin == SIDE_LIGHT) {
                sockets.values()
                        .forEach(socket ->
                                socket.view.light(lamps.get(MAIN_LIGHT), lamps.getOrDefault(SIDE_LIGHT, false)));
            }
        };
    }

    @Override
    public void button(int pin, Runnable action) {
        buttons.put(pin, action);
    }

    @Override
    public VideoDevice video(V4l2Device device) {
        return socket(Integer.parseInt(device.name().replaceAll(".*-", ""))).camera;
    }

    @Override
    public void close() {}
}
