package org.epdinspect.camera.simulation;

import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** A decoded picture, and rigs for tests. */
public final class Pictures {
    public static final Profiles PROFILES = Profiles.builtIn();
    public static final Profile THREE_INKS = PROFILES.get("OKRA0213RWS800F41");
    public static final Batch BATCH = Batch.standard(THREE_INKS);

    private final int width;
    private final int height;
    private final byte[] bgr;

    private Pictures(int width, int height, byte[] bgr) {
        this.width = width;
        this.height = height;
        this.bgr = bgr;
    }

    /** Too coarse to measure with, and so quick. */
    public static Rig tinyRig() {
        Lens lens = new Lens(480, 270, 0.16, 0.01, 0, 0, 0.7);
        return new Rig(lens, Lighting.standard(), Sensor.standard(), new Lab(35, 0, 0), 3, 0);
    }

    public static Pictures of(Photo photo) {
        try (Mats mats = new Mats()) {
            Mat picture = mats.own(Imgcodecs.imdecode(mats.own(new MatOfByte(photo.bytes())), Imgcodecs.IMREAD_COLOR));
            byte[] bgr = new byte[3 * picture.cols() * picture.rows()];
            picture.get(0, 0, bgr);
            return new Pictures(picture.cols(), picture.rows(), bgr);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Channel 0 is red. */
    public int value(int x, int y, int channel) {
        return bgr[3 * (y * width + x) + 2 - channel] & 0xff;
    }

    /** The mean green value near the middle. */
    public double middle() {
        return mean(new Point(width * 0.45, height * 0.5), 1);
    }

    double mean(Point centre, int channel) {
        double sum = 0;
        for (int y = -10; y <= 10; y++) {
            for (int x = -10; x <= 10; x++) {
                sum += value((int) centre.x() + x, (int) centre.y() + y, channel);
            }
        }
        return sum / (21 * 21);
    }
}
