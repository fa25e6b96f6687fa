package org.epdinspect.camera.analysis;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;

/** A simulated rig, calibrated for one batch. */
record Station(Profile profile, Rig rig, Batch batch, Calibration calibration, Analyzer analyzer) {
    private static final Map<Station, Map<TestPattern, Photo>> CLEAN = new ConcurrentHashMap<>();

    static Station of(Rig rig, Batch batch) {
        Calibration calibration = Calibrator.calibrate(
                batch.profile(), CalibrationKit.of(rig, batch).targets(), Instant.EPOCH);
        return new Station(batch.profile(), rig, batch, calibration, new Analyzer(batch.profile(), calibration));
    }

    /** The standard rig with a two-ink model, calibrated once for all tests. */
    static Station twoInks() {
        return Shared.TWO_INKS;
    }

    /** The same with a three-ink model. */
    static Station threeInks() {
        return Shared.THREE_INKS;
    }

    private static final class Shared {
        static final Station TWO_INKS = standard(Profiles.builtIn().get("DEPG0213BNS800F41"));
        static final Station THREE_INKS = standard(Profiles.builtIn().get("OKRA0213RWS800F41"));

        private static Station standard(Profile profile) {
            return of(Rig.standard(profile), Batch.standard(profile));
        }
    }

    /** Consecutive seeds go through the models in turn. */
    static Station seeded(int seed) {
        Profile profile =
                Profiles.builtIn().all().get(seed % Profiles.builtIn().all().size());
        return of(Rig.seeded(profile, seed), Batch.seeded(profile, seed));
    }

    /** Of a flawless module. The caller may change the map. */
    Map<TestPattern, Photo> cleanPhotos() {
        return new EnumMap<>(CLEAN.computeIfAbsent(this, station -> photos(batch.make(ModuleKind.CLEAN, 1))));
    }

    Verdict verdict(Map<TestPattern, Photo> photos) {
        return Judge.judge(profile, analyzer.analyze(photos).measurements()).verdict();
    }

    Map<TestPattern, Photo> photos(SimulatedModule module) {
        return photos(module, Mishap.NONE);
    }

    Map<TestPattern, Photo> photos(SimulatedModule module, Mishap mishap) {
        return rig.seat(module, 1, mishap).captureSet();
    }

    /** With the side light if something lies on its film. */
    Measurements measure(SimulatedModule module) {
        return measure(
                module,
                module.truth().flaws().stream().anyMatch(flaw -> flaw.onSurface() && flaw.surface() != Surface.TAPE));
    }

    Measurements measure(SimulatedModule module, boolean sideLight) {
        Seating seating = rig.seat(module, 1);
        return analyzer.analyze(seating.captureSet(), sideLight ? seating.sidePhoto() : null)
                .measurements();
    }
}
