package org.epdinspect.camera.simulation;

import java.util.List;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/**
 * From light to file: noise, clipping, demosaicing, tone curve and compression.
 *
 * @param leak the share of each other primary that a colour filter passes
 * @param fullWell the electrons at which a pixel clips; it sets the shot noise
 * @param readNoise in electrons
 * @param jpegQuality or {@link #PNG}
 */
record Sensor(float leak, int fullWell, double readNoise, boolean edgeAware, ToneCurve tone, int jpegQuality) {
    static final int PNG = 0;

    static Sensor standard() {
        return new Sensor(0.02f, 12_000, 4, false, ToneCurve.SRGB, 92);
    }

    static Sensor seeded(Dice dice) {
        return new Sensor(
                (float) dice.between(0, 0.05),
                dice.count(4_000, 20_000),
                dice.between(2, 7),
                dice.chance(0.5),
                dice.chance(0.4) ? ToneCurve.SRGB : dice.oneOf(List.of(ToneCurve.values())),
                dice.chance(0.12) ? PNG : dice.count(85, 97));
    }

    String extension() {
        return jpegQuality == PNG ? "png" : "jpg";
    }

    /**
     * Writes the 8-bit BGR picture.
     *
     * @param lamp the lamp's brightness, 1 being as calibrated
     * @param veil scattered light, as a reflectance
     */
    void readOut(Lens lens, Mosaic mosaic, float[] gains, double lamp, double veil, Dice dice, Mat picture) {
        try (Mats mats = new Mats()) {
            Mat raw = mats.own(new Mat(lens.height(), lens.width(), CvType.CV_16U));
            count(mosaic.values(), gains, (float) lamp, (float) veil, dice, raw);
            Mat linear = mats.create();
            // OpenCV names a filter by the second row's second and third pixels, so RGGB is its BG.
            Imgproc.cvtColor(raw, linear, edgeAware ? Imgproc.COLOR_BayerBG2BGR_EA : Imgproc.COLOR_BayerBG2BGR);
            develop(linear, picture);
        }
    }

    Photo encode(Mat picture) {
        try (Mats mats = new Mats()) {
            MatOfByte file = mats.own(new MatOfByte());
            MatOfInt options = mats.own(
                    jpegQuality == PNG ? new MatOfInt() : new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, jpegQuality));
            Imgcodecs.imencode("." + extension(), picture, file, options);
            return new Photo(file.toArray());
        }
    }

    private void count(char[] reflectance, float[] gains, float lamp, float veil, Dice dice, Mat raw) {
        int width = raw.cols();
        int top = ToneCurve.LEVELS - 1;
        float[] deviation = noiseByLevel();
        float scale = lamp * top / Mosaic.WHITE;
        float lift = veil * Mosaic.WHITE;
        short[] row = new short[width];
        for (int y = 0, rows = raw.rows(); y < rows; y++) {
            int start = y * width;
            int noise = dice.count(0, Textures.NOISE.length - width);
            for (int x = 0; x < width; x++) {
                float signal = (reflectance[start + x] + lift) * gains[start + x] * scale;
                float noisy = signal + deviation[Math.min(top, (int) signal)] * Textures.NOISE[noise + x];
                row[x] = (short) Math.max(0, Math.min(top, (int) (noisy + 0.5f)));
            }
            raw.put(y, 0, row);
        }
    }

    private float[] noiseByLevel() {
        float[] deviation = new float[ToneCurve.LEVELS];
        double electronsPerLevel = fullWell / (double) ToneCurve.LEVELS;
        for (int level = 0; level < deviation.length; level++) {
            deviation[level] =
                    (float) (Math.sqrt(level * electronsPerLevel + readNoise * readNoise) / electronsPerLevel);
        }
        return deviation;
    }

    private void develop(Mat linear, Mat picture) {
        byte[] table = tone.table();
        picture.create(linear.size(), CvType.CV_8UC3);
        short[] levels = new short[3 * linear.cols()];
        byte[] values = new byte[levels.length];
        for (int y = 0, rows = linear.rows(); y < rows; y++) {
            linear.get(y, 0, levels);
            for (int i = 0; i < levels.length; i++) {
                values[i] = table[levels[i]];
            }
            picture.put(y, 0, values);
        }
    }
}
