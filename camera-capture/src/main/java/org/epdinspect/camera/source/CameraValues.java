package org.epdinspect.camera.source;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a Pi camera is held at.
 *
 * @param gain the sensor's analogue gain
 * @param lensPosition in dioptres, one over the distance in metres; null for a lens that is turned by hand
 */
@Internal
public record CameraValues(
        int exposureMicros,
        double gain,
        double redGain,
        double blueGain,
        @Nullable Double lensPosition) {
    /** Good enough for a first look: a white LED at the sheets' brightness, 12 cm from the lens. */
    public static final CameraValues FIRST_GUESS = new CameraValues(10_000, 1, 2.5, 1.7, 8.0);

    static final int SHORTEST_MICROS = 100;
    static final int LONGEST_MICROS = 200_000;

    /** Under this the camera would raise the digital gain of all channels instead. */
    static final double LEAST_COLOUR_GAIN = 1;

    static final double MOST_GAIN = 8;

    public CameraValues {
        Ranges.require(Text.verbatim("exposureMicros"), exposureMicros, SHORTEST_MICROS, LONGEST_MICROS);
        Ranges.require(Text.verbatim("gain"), gain, 1, MOST_GAIN);
        Ranges.require(Text.verbatim("redGain"), redGain, LEAST_COLOUR_GAIN, MOST_GAIN);
        Ranges.require(Text.verbatim("blueGain"), blueGain, LEAST_COLOUR_GAIN, MOST_GAIN);
        if (lensPosition != null) {
            Ranges.require(Text.verbatim("lensPosition"), lensPosition, 0, 50);
        }
    }

    /** As the settings file takes them. */
    public String asSettings() {
        return "exposureMicros: %s, gain: %s, redGain: %s, blueGain: %s"
                        .formatted(exposureMicros, gain, redGain, blueGain)
                + (lensPosition == null ? "" : ", lensPosition: " + lensPosition);
    }

    CameraValues focusedAt(@Nullable Double dioptres) {
        return new CameraValues(exposureMicros, gain, redGain, blueGain, dioptres);
    }
}
