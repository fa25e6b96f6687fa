package org.epdinspect.camera.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.opencv.core.Mat;

/** Owns native matrices, and releases them all when it is closed. */
public final class Mats implements AutoCloseable {
    private static final AtomicLong UNRELEASED = new AtomicLong();

    private final List<Mat> owned = new ArrayList<>();

    public Mats() {
        OpenCv.load();
    }

    /** How many matrices the process holds now. The garbage collector does not see their memory. */
    public static long unreleased() {
        return UNRELEASED.get();
    }

    public Mat create() {
        return own(new Mat());
    }

    public <M extends Mat> M own(M mat) {
        owned.add(mat);
        UNRELEASED.incrementAndGet();
        return mat;
    }

    @Override
    public void close() {
        owned.forEach(Mat::release);
        UNRELEASED.addAndGet(-owned.size());
        owned.clear();
    }
}
