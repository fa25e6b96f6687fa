package org.epdinspect.camera.simulation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.CameraFaults;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.TestPattern;
import org.jspecify.annotations.Nullable;

/**
 * Photographs what lies in a rig's nest, which starts empty. A seated module shows what the glass supplier says and
 * nothing else: the pattern that the cycle believes it sent has no say.
 *
 * <p>{@link #expect} renders the likely picture during the refresh. It is used only if the glass then shows exactly
 * that, so it changes when a picture is ready and never what is in it.
 */
public final class SimulatedCamera implements Camera {
    private record Ahead(Scene scene, int shot, CompletableFuture<Photo> photo) {}

    private static final Executor OWN_THREAD = task -> {
        Thread thread = new Thread(task, "render-ahead");
        thread.setDaemon(true);
        thread.start();
    };

    private final Rig rig;
    private final Supplier<Glass> glass;
    private Scene withoutModule = new Scene.EmptyNest();
    private @Nullable Seating seating;
    private @Nullable Ahead ahead;
    private int shot;
    private boolean closed;
    private boolean mainLamp = true;
    private boolean sideLight;

    public SimulatedCamera(Rig rig, Supplier<Glass> glass) {
        this.rig = rig;
        this.glass = glass;
    }

    /** Puts a module in the nest, in place of whatever was there. Each seed gives another pose. */
    public void seat(SimulatedModule module, long seatingSeed) {
        seat(module, seatingSeed, Mishap.NONE);
    }

    /** The mishap lasts until something else is put in the nest. */
    public synchronized void seat(SimulatedModule module, long seatingSeed, Mishap mishap) {
        emptyNest();
        seating = rig.seat(module, seatingSeed, mishap);
        shot = 0;
    }

    /** Switches the lamps. At first only the main lamp is on. */
    public synchronized void light(boolean main, boolean side) {
        mainLamp = main;
        sideLight = side;
    }

    public void emptyNest() {
        show(new Scene.EmptyNest());
    }

    public void showFlatCard() {
        show(new Scene.FlatCard());
    }

    public void showCheckerboard(Checkerboard board) {
        show(new Scene.Target(board));
    }

    @Override
    public synchronized void expect(TestPattern next) {
        if (seating != null && !closed) {
            Frame frame = seating.module().profile().frame(next);
            Scene likely =
                    new Scene.Seated(seating, new Glass(frame, glass.get().current()));
            int number = shot;
            ahead = new Ahead(
                    likely, number, CompletableFuture.supplyAsync(() -> likely.photo(rig, number), OWN_THREAD));
        }
    }

    @Override
    public Photo capture() {
        return nextShot().get();
    }

    @Override
    public synchronized void close() {
        closed = true;
        emptyNest();
    }

    Rig rig() {
        return rig;
    }

    synchronized Scene scene() {
        Scene scene = seating == null ? withoutModule : new Scene.Seated(seating, glass.get());
        return mainLamp && !sideLight ? scene : new Scene.Relit(scene, mainLamp, sideLight);
    }

    /** Fixes the picture under the lock, and leaves the rendering to be done outside it. */
    private synchronized Supplier<Photo> nextShot() {
        if (closed) {
            throw CameraFaults.closed();
        }
        Scene now = scene();
        int number = shot++;
        if (ahead != null && ahead.shot() == number && ahead.scene().equals(now)) {
            return ahead.photo()::join;
        }
        return () -> now.photo(rig, number);
    }

    private synchronized void show(Scene scene) {
        withoutModule = scene;
        seating = null;
        ahead = null;
    }
}
