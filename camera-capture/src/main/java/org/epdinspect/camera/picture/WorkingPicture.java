package org.epdinspect.camera.picture;

import org.epdinspect.rules.text.Text;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * A decoded photo at the size that it is measured at. Internal to this module.
 *
 * @param shrink 2 if the photo was halved, else 1
 */
public record WorkingPicture(Mat bgr, int shrink, int photoWidth, int photoHeight, PictureForm form) {
    /** A larger photo resolves a module far finer than any lens does, and would only cost memory. */
    private static final double MAX_PIXELS = 21e6;

    public WorkingPicture(Mat bgr, int shrink, int photoWidth, int photoHeight) {
        this(bgr, shrink, photoWidth, photoHeight, new PictureForm(8, false));
    }

    public static WorkingPicture of(Photo photo, Text name, Mats mats) {
        Photos.Decoded decoded = Photos.decode(photo, name, 1, mats);
        Mat full = decoded.bgr();
        if (full.total() <= MAX_PIXELS) {
            return new WorkingPicture(full, 1, full.cols(), full.rows(), decoded.form());
        }
        Mat half = mats.create();
        Mat even = mats.own(full.submat(0, full.rows() / 2 * 2, 0, full.cols() / 2 * 2));
        Imgproc.resize(even, half, new Size(), 0.5, 0.5, Imgproc.INTER_AREA);
        return new WorkingPicture(half, 2, full.cols(), full.rows(), decoded.form());
    }

    public int width() {
        return bgr.cols();
    }

    public int height() {
        return bgr.rows();
    }
}
