package org.epdinspect.camera.analysis;

import java.time.Instant;
import java.util.Map;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/** A simulated rig, calibrated for one batch. */
record Station(Profile profile, Rig rig, Batch batch, Calibration calibration, Analyzer analyzer) {
    static Station of(Rig rig, Batch batch) {
        Calibration calibration = Calibrator.calibrate(
                batch.profile(), CalibrationKit.of(rig, batch).targets(), Instant.EPOCH);
        return new Station(batch.profile(), rig, batch, calibration, new Analyzer(batch.profile(), calibration));
    }

    /** Consecutive seeds go through the models in turn. */
    static Station seeded(int seed) {
        Profile profile =
                Profiles.builtIn().all().get(seed % Profiles.builtIn().all().size());
        return of(Rig.seeded(profile, seed), Batch.seeded(profile, seed));
    }

    Map<TestPattern, Photo> photos(SimulatedModule module) {
        return photos(module, Mishap.NONE);
    }

    Map<TestPattern, Photo> photos(SimulatedModule module, Mishap mishap) {
        return rig.seat(module, 1, mishap).captureSet();
    }

    Measurements measure(SimulatedModule module) {
        return analyzer.analyze(photos(module)).measurements();
    }
}
