package org.epdinspect.camera.analysis;

import java.util.Set;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;

/** Whether one picture holds what is to be measured from it. Each check throws the station's fault if not. */
final class Usability {
    private static final Set<TestPattern> WITH_RED = Set.of(TestPattern.RED, TestPattern.BARS_H, TestPattern.BARS_V);

    /** Of the active area. A speck may glint; higher hides flaws and falsifies the colour. */
    private static final double MAX_BLOWN_SHARE = 0.02;

    /** Of the active area. Higher reads black as lighter than it is. */
    private static final double MAX_CRUSHED_SHARE = 0.3;

    private Usability() {}

    /** Grey pictures serve where there is no red ink and no limit on a* or b*. */
    static void requireColour(Profile profile, TestPattern pattern, Exposure picture) {
        boolean showsRed = profile.inks().contains(Ink.RED) && WITH_RED.contains(pattern);
        boolean hueLimited = profile.inks().stream()
                .anyMatch(ink -> profile.limit(Quantity.of(ink, "a")).isPresent()
                        || profile.limit(Quantity.of(ink, "b")).isPresent());
        if ((showsRed || hueLimited) && picture.isGrey()) {
            throw Faults.grey(pattern);
        }
    }

    /** Crushed black matters only where colour is measured. */
    static void requireUnclipped(Profile profile, Shot shot, boolean forColour) {
        Box active = profile.geometry().activeArea();
        if (shot.blownShare(active) > MAX_BLOWN_SHARE || (forColour && shot.crushedShare(active) > MAX_CRUSHED_SHARE)) {
            throw Faults.clipping(shot.pattern());
        }
    }
}
