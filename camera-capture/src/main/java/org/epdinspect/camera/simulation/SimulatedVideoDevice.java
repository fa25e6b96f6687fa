package org.epdinspect.camera.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.epdinspect.camera.source.CameraFaults;
import org.epdinspect.camera.source.Control;
import org.epdinspect.camera.source.VideoControls;
import org.epdinspect.camera.source.VideoDevice;
import org.epdinspect.camera.source.VideoSettings;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Mat;

/**
 * A USB camera over a simulated nest, with the faults of real ones. Its frames lag by three, it starts in its automatic
 * modes and returns to them at each replug, and it ignores a value while the automatic mode is on. The other faults
 * come on request. Only frames that are retrieved are rendered.
 */
public final class SimulatedVideoDevice implements VideoDevice {
    private record Shot(Scene scene, double brightness, long noiseSeed) {}

    private static final int LAG_FRAMES = 3;
    private static final long FRAME_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final int RIGHT_EXPOSURE = 200;
    private static final double AUTOMATIC_BRIGHTNESS = 0.7;
    private static final Map<Control, Integer> DEFAULTS = Map.of(
            Control.AUTO_EXPOSURE, 3,
            Control.EXPOSURE, 156,
            Control.GAIN, 32,
            Control.AUTO_WHITE_BALANCE, 1,
            Control.WHITE_BALANCE, 4600,
            Control.AUTO_FOCUS, 1,
            Control.FOCUS, 0);

    private final SimulatedCamera view;
    private final Map<Control, Integer> controls = new EnumMap<>(DEFAULTS);
    private final Set<Control> ignored = EnumSet.noneOf(Control.class);
    private boolean plugged = true;
    private int plugging;
    private boolean frozen;
    private boolean flickering;
    private @Nullable Semaphore hang;
    private @Nullable Shot newest;
    private long frames;
    private int openStreams;

    /** Looks at whatever that camera's nest holds. */
    public SimulatedVideoDevice(SimulatedCamera view) {
        this.view = view;
    }

    /** The settings under which its pictures match the rig's calibration. */
    public VideoSettings settings() {
        return VideoSettings.of(
                view.rig().width(), view.rig().height(), new VideoControls(RIGHT_EXPOSURE, 0, 5000, 40));
    }

    public synchronized void unplug() {
        plugged = false;
        plugging++;
        if (hang != null) {
            hang.release(Integer.MAX_VALUE / 2);
            hang = null;
        }
    }

    /** Unplugs it if need be and plugs it in. That ends every fault but an ignored control, and loses the settings. */
    public synchronized void replug() {
        unplug();
        plugged = true;
        frozen = false;
        flickering = false;
        forgetSettings();
    }

    /** As another program, or a wake from USB suspend, does to a camera that stays connected. */
    public synchronized void forgetSettings() {
        controls.putAll(DEFAULTS);
    }

    /** Gives it a control that it lacks at first, such as sharpness. The picture does not depend on it. */
    @Internal
    public synchronized void offer(Control control, int value) {
        controls.put(control, value);
    }

    /** It accepts values for the control without complaint, and keeps the old one. */
    public synchronized void ignore(Control control) {
        ignored.add(control);
    }

    /** It repeats its last frame. */
    public synchronized void freeze() {
        frozen = true;
    }

    /** Its reads block, and no interrupt ends them. */
    public synchronized void hang() {
        if (hang == null) {
            hang = new Semaphore(0);
        }
    }

    /** The picture never comes to rest. */
    public synchronized void flicker() {
        flickering = true;
    }

    public synchronized int openStreams() {
        return openStreams;
    }

    @Override
    public String name() {
        return "(simulated)";
    }

    /** Gives the rig's size, whatever is asked for. */
    @Override
    public synchronized Stream open(int width, int height) {
        if (!plugged) {
            throw CameraFaults.absent(name());
        }
        openStreams++;
        return new Connection(plugging);
    }

    private synchronized Shot shoot() {
        if (!frozen || newest == null) {
            double brightness = manual(Control.EXPOSURE)
                    ? controls.getOrDefault(Control.EXPOSURE, 0) / (double) RIGHT_EXPOSURE
                    : AUTOMATIC_BRIGHTNESS;
            newest = new Shot(view.scene(), brightness, frames++);
        }
        return newest;
    }

    private synchronized boolean manual(Control control) {
        return switch (control) {
            case EXPOSURE -> controls.getOrDefault(Control.AUTO_EXPOSURE, 1) == 1;
            case WHITE_BALANCE -> controls.getOrDefault(Control.AUTO_WHITE_BALANCE, 0) == 0;
            case FOCUS -> controls.getOrDefault(Control.AUTO_FOCUS, 0) == 0;
            default -> true;
        };
    }

    private synchronized boolean live(int openedAt) {
        return plugged && plugging == openedAt;
    }

    private synchronized @Nullable Semaphore blocker() {
        return hang;
    }

    private synchronized boolean flickers() {
        return flickering;
    }

    private final class Connection implements Stream {
        private final int openedAt;
        private final Deque<Shot> queue = new ArrayDeque<>();
        private @Nullable Shot grabbed;
        private @Nullable Scene renderedScene;
        private @Nullable Exposure rendered;
        private int retrieved;

        Connection(int openedAt) {
            this.openedAt = openedAt;
        }

        @Override
        public void set(Control control, int value) {
            synchronized (SimulatedVideoDevice.this) {
                if (live(openedAt) && manual(control) && controls.containsKey(control) && !ignored.contains(control)) {
                    controls.put(control, value);
                }
            }
        }

        @Override
        public OptionalInt get(Control control) {
            synchronized (SimulatedVideoDevice.this) {
                Integer value = controls.get(control);
                return live(openedAt) && value != null ? OptionalInt.of(value) : OptionalInt.empty();
            }
        }

        @Override
        public boolean grab() {
            Semaphore blocker = blocker();
            if (blocker != null) {
                blocker.acquireUninterruptibly();
            }
            LockSupport.parkNanos(FRAME_NANOS);
            if (!live(openedAt)) {
                return false;
            }
            while (queue.size() <= LAG_FRAMES) {
                queue.addLast(shoot());
            }
            grabbed = queue.removeFirst();
            return true;
        }

        @Override
        public boolean retrieve(Mat frame) {
            Shot shot = grabbed;
            if (shot == null || !live(openedAt)) {
                return false;
            }
            if (rendered == null || !shot.scene().equals(renderedScene)) {
                rendered = shot.scene().expose(view.rig());
                renderedScene = shot.scene();
            }
            double flicker = flickers() && retrieved++ % 2 == 0 ? 0.8 : 1;
            new Exposure(view.rig(), rendered.mosaic(), rendered.lamp() * shot.brightness() * flicker)
                    .readOut(shot.noiseSeed(), frame);
            return true;
        }

        @Override
        public void close() {
            synchronized (SimulatedVideoDevice.this) {
                openStreams--;
            }
        }
    }
}
