package org.epdinspect.service.demo;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.service.inspection.Capture;

/** Renders a seeded module. The measurements beside its pictures are that very module's truth. Thread-safe. */
final class Studio {
    private static final int MOST_DRAWS = 100;

    private final Map<Geometry, Rig> rigs = new ConcurrentHashMap<>();

    Capture render(Profile profile, SampleLot.Rendered wanted, long seed) {
        Batch batch = Batch.standard(profile);
        SimulatedModule module = LongStream.range(0, MOST_DRAWS)
                .mapToObj(draw -> batch.make(wanted.kind(), seed * MOST_DRAWS + draw))
                .filter(one -> Judge.judge(profile, one.truth()).verdict() == wanted.verdict())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(profile.id() + " never gives " + wanted));
        Seating seating = rigs.computeIfAbsent(profile.geometry(), geometry -> Rig.standard(profile))
                .seat(module, seed);
        Map<TestPattern, Photo> photos = seating.captureSet();
        Map<TestPattern, Pose> poses = new EnumMap<>(TestPattern.class);
        photos.keySet().forEach(pattern -> poses.put(pattern, seating.pose()));
        return new Capture(
                module.truth(), Judge.judge(profile, module.truth()), null, photos, poses, null, Map.of(), Map.of());
    }
}
