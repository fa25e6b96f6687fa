package org.epdinspect.service.nest;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.storage.Sha256;

/** Makes the modules and the optics of simulated nests. A serial always gives the same module, seated anew each time. */
public final class SimulatedLine {
    /** The serial of the flawless module that calibrations use. */
    public static final String REFERENCE = "REFERENCE";

    private static final double FADING_L_PER_DAY = 5;
    private static final double MOST_FADING_L = 15;

    /** A module's arrival on the line. */
    private record Visits(Instant first, AtomicLong seatings) {}

    private final Supplier<Profiles> profiles;
    private final long seed;
    private final Clock clock;
    private final Recent<Geometry, Rig> rigs = new Recent<>(3);
    private final Recent<String, Visits> visits = new Recent<>(10_000);

    public SimulatedLine(Supplier<Profiles> profiles, long seed, Clock clock) {
        this.profiles = profiles;
        this.seed = seed;
        this.clock = clock;
    }

    public SimulatedModule module(Profile profile, String serial) {
        Batch batch = batch(profile);
        SerialWords words = new SerialWords(serial);
        if (words.has(REFERENCE)) {
            return batch.reference();
        }
        // Whoever asks for a fault of the station wants to see it alone.
        boolean staged = words.find(Mishap.class).isPresent()
                || words.find(InjectedFault.class).isPresent()
                || words.has("SLOW")
                || words.has("FADING");
        SimulatedModule module = words.find(ModuleKind.class)
                .or(() -> staged ? Optional.of(ModuleKind.CLEAN) : Optional.empty())
                .map(kind -> batch.make(kind, seedOf(serial)))
                .orElseGet(() -> batch.production(seedOf(serial)));
        if (!words.has("FADING")) {
            return module;
        }
        double days =
                Duration.between(visitsOf(serial).first(), clock.instant()).toMinutes() / (24 * 60.0);
        return module.aged(Math.min(MOST_FADING_L, FADING_L_PER_DAY * days));
    }

    /** Rendered photos of the card, the checkerboard and the reference module. */
    public Targets targets(Profile profile) {
        return CalibrationKit.of(rig(profile), batch(profile)).targets();
    }

    /** The revision that modules are built to. Later ones change the limits, and must not change the modules with them. */
    public Profile asBuilt(Profile profile) {
        return profiles.get().revisions(profile.id()).stream()
                .filter(other -> other.geometry().equals(profile.geometry())
                        && other.patterns().equals(profile.patterns()))
                .min(Comparator.comparingInt(Profile::revision))
                .orElse(profile);
    }

    Rig rig(Profile profile) {
        return rigs.get(profile.geometry(), () -> Rig.standard(profile));
    }

    /** Whoever seats a module again has wiped it. */
    SimulatedModule moduleToSeat(Profile profile, String serial) {
        SimulatedModule module = module(profile, serial);
        return visitsOf(serial).seatings().get() == 0 ? module : module.wiped();
    }

    long nextSeating(String serial) {
        return seedOf(serial) + visitsOf(serial).seatings().getAndIncrement();
    }

    private Batch batch(Profile profile) {
        return Batch.standard(asBuilt(profile));
    }

    private Visits visitsOf(String serial) {
        return visits.get(serial, () -> new Visits(clock.instant(), new AtomicLong()));
    }

    private long seedOf(String serial) {
        return Long.parseUnsignedLong(Sha256.of(seed + " " + serial).substring(0, 16), 16);
    }
}
