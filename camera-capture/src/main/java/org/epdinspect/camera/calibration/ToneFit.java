package org.epdinspect.camera.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.ToneCurve;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.CurveFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/**
 * Finds the camera's tone curve. Under the right one, the reference module has its known contrast, and the lamp's
 * falloff dims the checkerboard's dark squares by the same share as its light ones and the grey card.
 */
final class ToneFit {
    /** The mean code values of one place, and of the grey card there. */
    private record Place(double code, double cardCode) {
        double logRatio(ToneCurve tone) {
            return Math.log(tone.linear(code) / tone.linear(cardCode));
        }
    }

    /** @param scene places all over the picture of the black pattern */
    private record Inks(Place dark, Place light, double contrast, List<Place> scene) {
        /** As it reaches the sensor, with the light that the lens scatters over both inks. */
        double veiledContrast(ToneCurve tone) {
            double mean = scene.stream()
                    .mapToDouble(place -> Math.exp(place.logRatio(tone)))
                    .average()
                    .orElseThrow();
            double veil = USUAL_VEIL * mean / Math.exp(light.logRatio(tone));
            return (1 + veil) / (1 / contrast + veil);
        }
    }

    /**
     * The share of the scene's mean light that a good lens scatters over the picture. The targets cannot tell it from
     * the curve's toe. Lower reads differences on black, such as ghosting, too small, and most so in a pale nest.
     */
    private static final double USUAL_VEIL = 0.01;

    private static final int SAMPLES_PER_SIDE = 16;

    /** White paper is lighter than white ink, and from this code value it may have clipped. Higher lets it bend the curve. */
    private static final double CLIPPED_CODE = 240;

    /** A camera with a lower gamma is taken to be linear. Raising it does that to cameras with a flat tone curve. */
    private static final double LINEAR_GAMMA = 1.3;

    /** The error of a square's mean code value. Higher trusts the checkerboard less, and sRGB more. */
    private static final double CODE_ERROR = 0.6;

    /** The error of the reference module's contrast, as a share. Higher trusts the spectrophotometer less. */
    private static final double CONTRAST_ERROR = 0.01;

    /** How far power, tilt and bow usually are from sRGB's. */
    private static final double[] USUAL = {0.2, 0.5, 0.7};

    private static final int POWER = 0;
    private static final int TILT = 1;
    private static final int BOW = 2;

    private final Exposure card;
    private final List<List<Place>> squares = List.of(new ArrayList<>(), new ArrayList<>());

    ToneFit(Exposure card, Exposure checkerboard, BoardView view) {
        this.card = card;
        Lattice lattice = Lattice.over(view.area(), view.board().squareMm());
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point centre = lattice.centre(cell);
            Box middle =
                    new Box(centre.x(), centre.y(), 0, 0).grownBy(view.board().squareMm() / 4);
            Place square = place(checkerboard, view.pose(), middle);
            if (square.code < CLIPPED_CODE) {
                squares.get((cell % lattice.width() + cell / lattice.width()) % 2)
                        .add(square);
            }
        }
    }

    /** @param contrast the reference module's white reflectance over its black one */
    ToneCurve curve(Shot black, Shot white, Box active, double contrast) {
        Box middle = active.grownBy(-active.widthMm() / 4);
        Place dark = place(black.picture(), black.pose(), middle);
        Place light = place(white.picture(), white.pose(), middle);
        Inks inks = new Inks(dark, light, contrast, scene(black.picture()));
        ToneCurve curved = fit(inks, false);
        return curved.gammaBetween(dark.code, light.code) < LINEAR_GAMMA ? fit(inks, true) : curved;
    }

    private ToneCurve fit(Inks inks, boolean straight) {
        double[] found = CurveFit.minimise(
                trial -> {
                    ToneCurve tone = curve(trial, straight);
                    DoubleStream.Builder misses = DoubleStream.builder();
                    double seen = Math.log(inks.veiledContrast(tone));
                    misses.add((inks.light.logRatio(tone) - inks.dark.logRatio(tone) - seen) / CONTRAST_ERROR);
                    squares.forEach(alike -> addUnevenness(alike, tone, misses));
                    for (int i = 0; i < trial.length; i++) {
                        misses.add(trial[i] / USUAL[i]);
                    }
                    return misses.build().toArray();
                },
                new double[USUAL.length],
                new double[] {1e-3, 1e-3, 1e-3},
                1e-5);
        return curve(found, straight);
    }

    private static ToneCurve curve(double[] unknowns, boolean straight) {
        return new ToneCurve(1 + unknowns[POWER], unknowns[TILT], unknowns[BOW], straight);
    }

    /** In code values, so that flattening the whole curve gains nothing; a blemished square counts less. */
    private static void addUnevenness(List<Place> alike, ToneCurve tone, DoubleStream.Builder misses) {
        double mean = alike.stream()
                .mapToDouble(place -> place.logRatio(tone))
                .average()
                .orElse(0);
        for (Place place : alike) {
            double perCode = Math.log(tone.linear(place.code + 1) / tone.linear(place.code));
            double miss = (place.logRatio(tone) - mean) / perCode / CODE_ERROR;
            misses.add(miss / Math.sqrt(1 + Math.abs(miss)));
        }
    }

    private List<Place> scene(Exposure picture) {
        Lattice pixels =
                Lattice.over(new Box(0, 0, card.width(), card.height()), (double) card.width() / SAMPLES_PER_SIDE);
        return IntStream.range(0, pixels.size())
                .mapToObj(pixels::centre)
                .map(pixel -> new Place(picture.code(pixel), card.code(pixel)))
                .toList();
    }

    private Place place(Exposure picture, Pose pose, Box box) {
        Lattice lattice = Lattice.over(box, box.widthMm() / SAMPLES_PER_SIDE);
        Samples codes = new Samples();
        Samples cardCodes = new Samples();
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point pixel = pose.toPixel(lattice.centre(cell));
            codes.add(picture.code(pixel));
            cardCodes.add(card.code(pixel));
        }
        return new Place(codes.mean(), cardCodes.mean());
    }
}
