package org.epdinspect.camera.source;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds a Pi camera's values by trying them on a module that shows bars. Values that are good already are kept, because
 * the camera must restart whenever two nests or models that share it want different ones.
 */
@Internal
public final class CameraTuner {
    /** White ink comes to 200 of 255, which leaves room for brighter modules and for the corners of the view. */
    private static final double WHITE = WhitePatch.linear(200 / 255.0);

    private static final double WHITE_TOLERANCE = 1.12;
    private static final double CAST_TOLERANCE = 1.04;

    /** Above this a channel is clipped, and says only that the exposure is too long. */
    private static final double CLIPPED = 0.95;

    /** The colour matrix comes after the gains and nearly doubles a cast, so each step corrects only a part of it. */
    private static final double GAIN_DAMPING = 0.5;

    private static final double LARGEST_COLOUR_STEP = 1.6;
    private static final double LARGEST_EXPOSURE_STEP = 8;
    private static final int MOST_TRIES = 14;

    /** A longer exposure would slow the cycle, so the gain takes over from here. */
    private static final double LONGEST_MICROS = 50_000;

    private static final int COARSE_LENS_STEPS = 5;

    /** A third of Camera Module 3's depth of field. */
    private static final double FINEST_DIOPTRES = 0.15;

    /** The lens moves only for this much more sharpness. */
    private static final double WORTH_MOVING = 1.03;

    private final Function<CameraValues, Photo> camera;

    public CameraTuner(Function<CameraValues, Photo> camera) {
        this.camera = camera;
    }

    /** Blur dims a bar, so the exposure is checked again once the lens is set. */
    public CameraValues find(CameraValues start, @Nullable Double nearestDioptres) {
        if (nearestDioptres == null) {
            return expose(start.focusedAt(null));
        }
        double lens = Math.min(requireNonNullElse(start.lensPosition(), 0.0), nearestDioptres);
        return expose(focus(expose(start.focusedAt(lens)), lens, nearestDioptres));
    }

    private CameraValues expose(CameraValues start) {
        CameraValues values = start;
        for (int tries = 1; ; tries++) {
            WhitePatch white = WhitePatch.of(camera.apply(values));
            double tooDark = WHITE / white.brightest();
            if (Math.max(tooDark, 1 / tooDark) <= WHITE_TOLERANCE && white.cast() <= CAST_TOLERANCE) {
                return values;
            }
            CameraValues next = corrected(values, white);
            if (next.equals(values) || tries == MOST_TRIES) {
                throw new StationFault(
                        "camera-not-set",
                        Text.of(
                                "No exposure and colour gains give a neutral white; the last try was {0}.",
                                "找不到能得到中性白色的曝光和色彩增益；最后尝试的是 {0}。", values.asSettings()),
                        new Text(
                                "Check that a white lamp is on, the lens is open and the module lies in the middle of the view.",
                                "请确认白光光源已打开、镜头未被遮挡，且模组位于画面中央。"));
            }
            values = next;
        }
    }

    private static CameraValues corrected(CameraValues values, WhitePatch white) {
        boolean clipped = white.brightest() > CLIPPED;
        double step = clipped ? 1 / 3.0 : Math.min(LARGEST_EXPOSURE_STEP, WHITE / white.green());
        double light = values.exposureMicros() * values.gain() * step;
        double micros = clamp(light, CameraValues.SHORTEST_MICROS, LONGEST_MICROS);
        return new CameraValues(
                (int) micros,
                hundredths(clamp(light / micros, 1, CameraValues.MOST_GAIN)),
                colourGain(values.redGain(), white.redToGreen()),
                colourGain(values.blueGain(), white.blueToGreen()),
                values.lensPosition());
    }

    private static double colourGain(double gain, double toGreen) {
        double step = clamp(Math.pow(toGreen, -GAIN_DAMPING), 1 / LARGEST_COLOUR_STEP, LARGEST_COLOUR_STEP);
        return hundredths(clamp(gain * step, CameraValues.LEAST_COLOUR_GAIN, CameraValues.MOST_GAIN));
    }

    /** Sweeps the lens's range, and then halves the step around the best place. */
    private CameraValues focus(CameraValues values, double lensNow, double nearest) {
        Map<Double, Double> sharpness = new HashMap<>();
        Function<Double, Double> at = dioptres ->
                sharpness.computeIfAbsent(dioptres, untried -> sharpness(camera.apply(values.focusedAt(untried))));
        Comparator<Double> sharper = Comparator.comparing(at);
        double coarse = nearest / COARSE_LENS_STEPS;
        double best = IntStream.rangeClosed(0, COARSE_LENS_STEPS)
                .mapToObj(i -> hundredths(i * coarse))
                .max(sharper)
                .orElseThrow();
        for (double step = coarse / 2; step >= FINEST_DIOPTRES; step /= 2) {
            best = Stream.of(best, best - step, best + step)
                    .map(dioptres -> hundredths(clamp(dioptres, 0, nearest)))
                    .max(sharper)
                    .orElseThrow();
        }
        return at.apply(best) > at.apply(lensNow) * WORTH_MOVING ? values.focusedAt(best) : values;
    }

    /** The energy of the edges, after a little smoothing against noise. */
    private static double sharpness(Photo photo) {
        try (Mats mats = new Mats()) {
            Mat grey = mats.create();
            Imgproc.cvtColor(Photos.decode(photo, mats), grey, Imgproc.COLOR_BGR2GRAY);
            Imgproc.GaussianBlur(grey, grey, new Size(3, 3), 0);
            Mat alongX = mats.create();
            Mat alongY = mats.create();
            Imgproc.spatialGradient(grey, alongX, alongY);
            return Core.norm(alongX, Core.NORM_L2SQR) + Core.norm(alongY, Core.NORM_L2SQR);
        }
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private static double hundredths(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
