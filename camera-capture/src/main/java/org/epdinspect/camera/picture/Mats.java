package org.epdinspect.camera.picture;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Mat;

/** Owns native matrices, and releases them all when it is closed. */
public final class Mats implements AutoCloseable {
    private final List<Mat> owned = new ArrayList<>();

    public Mats() {
        OpenCv.load();
    }

    public Mat create() {
        return own(new Mat());
    }

    public <M extends Mat> M own(M mat) {
        owned.add(mat);
        return mat;
    }

    @Override
    public void close() {
        owned.forEach(Mat::release);
        owned.clear();
    }
}
