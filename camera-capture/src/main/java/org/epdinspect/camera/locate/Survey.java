package org.epdinspect.camera.locate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;

/** Locates a module in all of its pictures from a rough pose in the black one, with no landmarks to go by. */
public final class Survey {
    /** Stands in for the white ink where no calibration gives the light a scale. */
    private static final double USUAL_WHITE_L = 66;

    /** The ink's edges are sought this far from the rough pose, and then the next from the better one. Higher finds false edges. */
    private static final double ROUGH_MM = 0.9;

    private static final double FINE_MM = 0.3;

    /** White ink is this quantile of the brightest picture. Higher lets glare set it. */
    private static final double WHITE_QUANTILE = 0.75;

    private Survey() {}

    /** A picture in which the tracker loses the module is left out of the result. */
    public static Alignment of(Profile profile, Map<TestPattern, Exposure> pictures, Pose rough, boolean lensKnown) {
        Exposure black = Objects.requireNonNull(pictures.get(TestPattern.BLACK));
        Rgb lamp = brightestInk(profile.geometry().activeArea(), pictures, black, rough)
                .times(1 / Lightness.luminance(USUAL_WHITE_L));
        Tracker tracker = new Tracker(profile.geometry(), black, rough);
        Map<TestPattern, Shot> shots = new EnumMap<>(TestPattern.class);
        pictures.forEach((pattern, picture) -> {
            Tracker.Track track = tracker.follow(picture, rough);
            if (pattern == TestPattern.BLACK || track.isHeld()) {
                shots.put(
                        pattern,
                        new Shot(
                                pattern,
                                picture,
                                pattern == TestPattern.BLACK ? rough : track.pose(),
                                lamp.times(picture.gainAgainst(black))));
            }
        });
        return Alignment.of(
                profile, Alignment.of(profile, shots, ROUGH_MM, lensKnown).shots(), FINE_MM, lensKnown);
    }

    private static Rgb brightestInk(Box active, Map<TestPattern, Exposure> pictures, Exposure black, Pose pose) {
        Lattice lattice = Lattice.over(active.grownBy(-1), 1);
        Rgb brightest = Rgb.ONE.times(1e-4);
        for (Exposure picture : pictures.values()) {
            Samples[] channels = {new Samples(), new Samples(), new Samples()};
            for (int cell = 0; cell < lattice.size(); cell++) {
                Rgb colour = picture.colour().nearest(pose.toPixel(lattice.centre(cell)));
                for (int i = 0; i < channels.length; i++) {
                    channels[i].add(colour.channel(i));
                }
            }
            Rgb bright = new Rgb(
                            channels[0].quantile(WHITE_QUANTILE),
                            channels[1].quantile(WHITE_QUANTILE),
                            channels[2].quantile(WHITE_QUANTILE))
                    .times(1 / picture.gainAgainst(black));
            brightest = bright.luma() > brightest.luma() ? bright : brightest;
        }
        return brightest;
    }
}
