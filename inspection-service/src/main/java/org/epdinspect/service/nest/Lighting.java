package org.epdinspect.service.nest;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.Control;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.jspecify.annotations.Nullable;

/**
 * The lamps of a station. One nest's light spills into the next, and nests may share their lamps, so no other photo is
 * taken while any main lamp is off.
 */
final class Lighting {
    /** A nest's two lamps. */
    interface Switches {
        void set(boolean main, boolean side);
    }

    /** For an LED driver that is switched on its DC side to reach its full current, or none. */
    static final Duration LED_DELAY = Duration.ofMillis(50);

    private final Duration delay;
    private final ReadWriteLock lock = new ReentrantReadWriteLock(true);
    private volatile long steadyAtNanos = System.nanoTime();

    Lighting(Duration delay) {
        this.delay = delay;
    }

    /** The camera, taking each photo under the right light. A nest without switches has no side light. */
    Camera over(Camera camera, @Nullable Switches switches) {
        return new Camera() {
            @Override
            public Photo capture() {
                return holding(lock.readLock(), () -> steadily(camera::capture));
            }

            @Override
            public Photo capture(TestPattern sent) {
                return holding(lock.readLock(), () -> steadily(() -> camera.capture(sent)));
            }

            @Override
            public Optional<Photo> captureSide() {
                return switches == null
                        ? camera.captureSide()
                        : Optional.of(holding(lock.writeLock(), () -> underSideLight(camera, switches)));
            }

            @Override
            public boolean offers(TestPattern pattern) {
                return camera.offers(pattern);
            }

            @Override
            public Map<Control, Integer> looseControls() {
                return camera.looseControls();
            }

            @Override
            public void expect(TestPattern next) {
                camera.expect(next);
            }

            @Override
            public void close() {
                camera.close();
            }
        };
    }

    void switchOn(Switches switches) {
        holding(lock.writeLock(), () -> {
            set(switches, true);
            return true;
        });
    }

    private Photo underSideLight(Camera camera, Switches switches) {
        try {
            set(switches, false);
            return steadily(camera::capture);
        } finally {
            set(switches, true);
        }
    }

    private void set(Switches switches, boolean main) {
        switches.set(main, !main);
        steadyAtNanos = System.nanoTime() + delay.toNanos();
    }

    private Photo steadily(Supplier<Photo> photo) {
        try {
            TimeUnit.NANOSECONDS.sleep(steadyAtNanos - System.nanoTime());
        } catch (InterruptedException stopped) {
            throw aborted();
        }
        return photo.get();
    }

    private static <T> T holding(Lock held, Supplier<T> work) {
        try {
            held.lockInterruptibly();
        } catch (InterruptedException stopped) {
            throw aborted();
        }
        try {
            return work.get();
        } finally {
            held.unlock();
        }
    }

    private static StationFault aborted() {
        Thread.currentThread().interrupt();
        return PanelFaults.aborted();
    }
}
