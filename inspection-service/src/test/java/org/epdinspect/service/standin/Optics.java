package org.epdinspect.service.standin;

import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** What a Pi camera makes of a scene, which looks as it was rendered only at one exposure, balance and focus. */
public record Optics(double light, double red, double blue, Double lens) {
    private static final double GAMMA = 2.2;

    /** A colour matrix like the HQ camera's, in BGR. Its rows add up to one. */
    private static final float[] MATRIX = {1.56f, -0.6f, 0.04f, -0.42f, 1.6f, -0.18f, 0, -1, 2};

    /** The photo has the size that was asked for. */
    public byte[] photograph(Photo scene, StandInCamera.Shot shot) {
        try (Mats mats = new Mats()) {
            Mat picture = Photos.decode(scene, mats);
            Imgproc.resize(picture, picture, new Size(shot.width(), shot.height()), 0, 0, Imgproc.INTER_AREA);
            picture.convertTo(picture, CvType.CV_32F, 1 / 255.0);
            Core.pow(picture, GAMMA, picture);
            if (lens != null) {
                Imgproc.GaussianBlur(picture, picture, new Size(), 0.3 + Math.abs(shot.lens() - lens));
            }
            Mat matrix = mats.own(new Mat(3, 3, CvType.CV_32F));
            matrix.put(0, 0, MATRIX);
            Core.transform(picture, picture, mats.own(matrix.inv()));
            Core.multiply(picture, new Scalar(shot.blue() / blue, 1, shot.red() / red), picture, shot.light() / light);
            Core.min(picture, Scalar.all(1), picture);
            Core.transform(picture, picture, matrix);
            Core.max(picture, Scalar.all(0), picture);
            Core.pow(picture, 1 / GAMMA, picture);
            picture.convertTo(picture, CvType.CV_8U, 255);
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(".jpg", picture, file, mats.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, 96)));
            return file.toArray();
        }
    }
}
