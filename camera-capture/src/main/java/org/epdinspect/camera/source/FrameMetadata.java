package org.epdinspect.camera.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** What libcamera says of one frame, from the lines {@code Name=value} that {@code rpicam-still} prints. */
final class FrameMetadata {
    /** A sensor exposes for a whole number of lines, each of up to this long. */
    private static final double LINE_MICROS = 60;

    /** Gains come in steps, and Camera Module 3 cannot go under 1.12. */
    private static final double GAIN_SHARE = 0.13;

    private static final double COLOUR_GAIN_SHARE = 0.01;
    private static final double LENS_DIOPTRES = 0.05;

    private final Map<String, List<String>> values = new HashMap<>();

    FrameMetadata(List<String> lines) {
        for (String line : lines) {
            String[] parts = line.split("=", 2);
            if (parts.length == 2) {
                values.put(
                        parts[0], List.of(parts[1].replaceAll("[\\[\\] ]", "").split(",", -1)));
            }
        }
    }

    /**
     * The fault of a frame that was not exposed wholly after the given moment, or not with these values. The sensor's
     * time stamp is on the clock of {@link System#nanoTime()}. The sources differ on whether it marks the start or the end
     * of the first line's exposure, so the end is assumed, which is safe either way.
     */
    Optional<StationFault> objection(CameraValues wanted, long notBeforeNanos, boolean lensMoves) {
        if (!(number("SensorTimestamp", 0) - number("ExposureTime", 0) * 1000 >= notBeforeNanos)) {
            return Optional.of(CameraFaults.frozen("(Pi)"));
        }
        // The digital gain makes up for the steps of exposure and gain, and for nothing else.
        double mostDigital = GAIN_SHARE + LINE_MICROS / wanted.exposureMicros();
        Double lens = lensMoves ? wanted.lensPosition() : null;
        return differs("ExposureTime", 0, wanted.exposureMicros(), LINE_MICROS)
                .or(() -> differs("AnalogueGain", 0, wanted.gain(), wanted.gain() * GAIN_SHARE))
                .or(() -> differs("DigitalGain", 0, 1, mostDigital))
                .or(() -> differs("ColourGains", 0, wanted.redGain(), wanted.redGain() * COLOUR_GAIN_SHARE))
                .or(() -> differs("ColourGains", 1, wanted.blueGain(), wanted.blueGain() * COLOUR_GAIN_SHARE))
                .or(() -> lens == null ? Optional.empty() : differs("LensPosition", 0, lens, LENS_DIOPTRES));
    }

    private Optional<StationFault> differs(String name, int index, double wanted, double tolerance) {
        if (Math.abs(number(name, index) - wanted) <= tolerance) {
            return Optional.empty();
        }
        return Optional.of(new StationFault(
                "camera-setting-ignored",
                Text.of(
                        "The Pi camera was set to {0} {1}, but its photo has {2}.",
                        "树莓派相机的 {0} 已设为 {1}，但照片中为 {2}。",
                        name,
                        wanted,
                        String.join(", ", values.getOrDefault(name, List.of("-")))),
                new Text(
                        "Use values within the camera's range, or take them out of the settings and calibrate again.",
                        "请使用相机范围内的数值，或将其从设置中删除后重新校准。")));
    }

    /** NaN if it is absent, which no check lets through. */
    private double number(String name, int index) {
        List<String> found = values.getOrDefault(name, List.of());
        try {
            return index < found.size() ? Double.parseDouble(found.get(index)) : Double.NaN;
        } catch (NumberFormatException garbled) {
            return Double.NaN;
        }
    }
}
