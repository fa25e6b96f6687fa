package org.epdinspect.camera.analysis;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.epdinspect.camera.colour.Colorimeter;
import org.epdinspect.camera.colour.ColourModel;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Profile;

/** Reads colour and uniformity from the solid patterns, and ghosting from the vertical bars. */
final class ColourReadings {
    private ColourReadings() {}

    static Measurements addTo(Measurements measured, Profile profile, ColourModel model, Collection<Shot> shots) {
        Map<Ink, Lab> optical = new EnumMap<>(Ink.class);
        Map<Ink, Unevenness> unevenness = new EnumMap<>(Ink.class);
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        for (Shot shot : shots) {
            if (shot.pattern() == TestPattern.BARS_V) {
                ghosting.putAll(new Colorimeter(profile, model, shot, measured.flaws()).ghosting());
            } else if (Bands.of(profile, shot.pattern()).size() == 1) {
                Colorimeter meter = new Colorimeter(profile, model, shot, measured.flaws());
                meter.colours().forEach((ink, lab) -> {
                    optical.put(ink, lab);
                    unevenness.put(ink, meter.unevenness());
                });
            }
        }
        return new Measurements(
                        measured.checksMade(),
                        measured.flaws(),
                        measured.displayFaults(),
                        optical,
                        ghosting,
                        unevenness,
                        measured.supply(),
                        measured.failedChecklistItems())
                .with(Check.COLOUR)
                .with(Check.GHOSTING)
                .with(Check.UNIFORMITY);
    }
}
