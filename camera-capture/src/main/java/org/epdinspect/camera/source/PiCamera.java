package org.epdinspect.camera.source;

import java.io.IOException;
import java.util.Optional;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A Raspberry Pi camera, through a {@code rpicam-still} that stays running between photos. It starts at the first photo,
 * and again after a fault or for other values. Each photo's metadata must show that it is fresh and has those values.
 */
@Internal
public final class PiCamera implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(PiCamera.class.getName());

    /** Frames queue up while a photo is being saved, and a lens needs a few frames to reach its place. */
    private static final int MOST_FRAMES = 6;

    private final PiCameraSettings settings;
    private final Turns turns = new Turns();
    private @Nullable PiSensor sensor;
    private @Nullable RpicamStill running;

    public PiCamera(PiCameraSettings settings) {
        this.settings = settings;
    }

    /** Promises what {@link Camera#capture()} does. A null region is the whole view. */
    public Photo capture(CameraValues values, @Nullable Crop region) {
        long askedNanos = System.nanoTime();
        Photo whole = turns.take(() -> {
            // A program that has lain idle may have died meanwhile, which the operator need not hear of.
            boolean reused = running != null && running.values.equals(values);
            try {
                return freshPhoto(values, askedNanos);
            } catch (StationFault fault) {
                if (!reused || Thread.currentThread().isInterrupted()) {
                    throw fault;
                }
                return freshPhoto(values, askedNanos);
            }
        });
        return region == null ? whole : region.cut(whole);
    }

    /** How near the lens can focus; empty if it has no motor. */
    public Optional<Double> nearestDioptres() {
        return turns.take(() -> Optional.ofNullable(sensor().nearestDioptres()));
    }

    @Override
    public void close() {
        turns.close(this::stop);
    }

    private Photo freshPhoto(CameraValues values, long askedNanos) {
        boolean lensMoves = sensor().nearestDioptres() != null;
        if (lensMoves && values.lensPosition() == null) {
            throw new StationFault(
                    "camera-setting-missing",
                    new Text(
                            "This Pi camera has a focus motor, and the settings give no lensPosition.",
                            "该树莓派相机带有对焦马达，但设置中未给出 lensPosition。"),
                    new Text(
                            "Add it, or take all the camera's values out of the settings and calibrate again.",
                            "请补上该值，或从设置中删除相机的全部数值后重新校准。"));
        }
        try {
            RpicamStill program = runningAt(values);
            for (int frames = 1; ; frames++) {
                RpicamStill.Frame frame = program.next();
                Optional<StationFault> objection = frame.metadata().objection(values, askedNanos, lensMoves);
                if (objection.isEmpty()) {
                    return frame.photo();
                }
                if (frames == MOST_FRAMES) {
                    throw objection.get();
                }
            }
        } catch (IOException failure) {
            stop();
            throw CameraFaults.fileError(failure);
        } catch (StationFault fault) {
            stop();
            throw fault;
        }
    }

    private RpicamStill runningAt(CameraValues values) throws IOException {
        if (running == null || !running.values.equals(values)) {
            stop();
            running = new RpicamStill(settings, sensor(), values);
        }
        return running;
    }

    private PiSensor sensor() {
        if (sensor == null) {
            try {
                sensor = PiSensor.find(settings);
            } catch (IOException failure) {
                throw CameraFaults.fileError(failure);
            }
        }
        return sensor;
    }

    private void stop() {
        RpicamStill program = running;
        running = null;
        if (program != null) {
            try {
                program.close();
            } catch (IOException leftOver) {
                LOG.log(System.Logger.Level.WARNING, "Could not remove the Pi camera's folder", leftOver);
            }
        }
    }
}
