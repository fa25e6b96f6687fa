package org.epdinspect.service.nest;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.CameraTuner;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.source.PiCamera;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One nest's view through a Pi camera. Unless the settings fix the camera's values, each model is photographed with those
 * that its calibration was made with.
 */
@Internal
public final class PiView implements Camera {
    /** The values of a calibration in the making. */
    public final class Trial implements AutoCloseable {
        private volatile CameraValues values;

        private Trial(CameraValues start) {
            this.values = start;
        }

        /** The photos come from the caller, so that they take their turn on the nest and can be aborted. */
        public synchronized CameraValues find(Supplier<Photo> photo) {
            CameraValues best = values;
            try {
                best = new CameraTuner(tried -> {
                            values = tried;
                            return photo.get();
                        })
                        .find(best, camera.nearestDioptres().orElse(null));
                return best;
            } finally {
                values = best;
            }
        }

        @Override
        public void close() {
            trial.compareAndSet(this, null);
        }
    }

    private final AtomicReference<@Nullable Trial> trial = new AtomicReference<>();
    private final PiCamera camera;
    private final @Nullable Crop region;
    private final @Nullable CameraValues fixed;
    private final Map<String, CameraValues> byModel = new ConcurrentHashMap<>();
    private volatile CameraValues latest;

    PiView(PiCamera camera, @Nullable Crop region, @Nullable CameraValues fixed) {
        this.camera = camera;
        this.region = region;
        this.fixed = fixed;
        this.latest = requireNonNullElse(fixed, CameraValues.FIRST_GUESS);
    }

    public void hold(String model, CameraValues values) {
        byModel.put(model, values);
        latest = values;
    }

    /** Until the answer is closed, every photo of this nest has the values that it tries or has found. */
    public Trial beginTrial(String model) {
        Trial begun = new Trial(valuesFor(model));
        trial.set(begun);
        return begun;
    }

    /** False until a calibration has found values. */
    public boolean isSet() {
        return !byModel.isEmpty();
    }

    boolean findsItsValues() {
        return fixed == null;
    }

    Camera forModel(String model) {
        return new PiView(camera, region, valuesFor(model));
    }

    @Override
    public Photo capture() {
        return camera.capture(latest, region);
    }

    /** The nests that share the camera close together. */
    @Override
    public void close() {
        camera.close();
    }

    private CameraValues valuesFor(String model) {
        Trial under = trial.get();
        return under != null ? under.values : byModel.getOrDefault(model, latest);
    }
}
