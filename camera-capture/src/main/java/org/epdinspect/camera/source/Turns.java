package org.epdinspect.camera.source;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets callers use a camera one at a time, in the order that they came, until it is closed. */
final class Turns {
    private final ReentrantLock lock = new ReentrantLock(true);
    private volatile boolean closed;

    <T> T take(Supplier<T> capture) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException stopped) {
            throw CameraFaults.interrupted();
        }
        try {
            if (closed) {
                throw CameraFaults.closed();
            }
            return capture.get();
        } finally {
            lock.unlock();
        }
    }

    /** Turns away those who wait, and runs the release once the capture under way has ended. */
    void close(Runnable release) {
        closed = true;
        lock.lock();
        try {
            release.run();
        } finally {
            lock.unlock();
        }
    }
}
