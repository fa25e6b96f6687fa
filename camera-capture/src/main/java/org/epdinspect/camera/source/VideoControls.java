package org.epdinspect.camera.source;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The values that a video camera is held at, in the units of {@link Control}. Leave one out only if the camera has no
 * such control: otherwise it would fall back to the driver's default at the next replug, and spoil the calibration.
 *
 * @param processing sharpness, gamma and the like; any that is left out stays as the camera has it
 */
public record VideoControls(
        int exposure,
        @Nullable Integer gain,
        @Nullable Integer whiteBalance,
        @Nullable Integer focus,
        @Internal Map<Control, Integer> processing) {

    private static final Map<Control, Integer> MANUAL_MODES =
            Map.of(Control.AUTO_EXPOSURE, 1, Control.AUTO_WHITE_BALANCE, 0, Control.AUTO_FOCUS, 0);

    public VideoControls {
        Ranges.require(Control.EXPOSURE.label(), exposure, 1, 1_000_000);
        values(exposure, gain, whiteBalance, focus)
                .forEach((control, value) -> Ranges.require(control.label(), value, 0, 1_000_000));
        processing = Map.copyOf(processing);
    }

    public VideoControls(
            int exposure, @Nullable Integer gain, @Nullable Integer whiteBalance, @Nullable Integer focus) {
        this(exposure, gain, whiteBalance, focus, Map.of());
    }

    /** The processing controls that the camera has and these values leave out. */
    Map<Control, Integer> loose(VideoDevice.Stream stream) {
        Map<Control, Integer> loose = new EnumMap<>(Control.class);
        for (Control control : Control.PROCESSING) {
            if (!processing.containsKey(control)) {
                stream.get(control).ifPresent(value -> loose.put(control, value));
            }
        }
        return loose;
    }

    /** Sets each control and reads it back. An automatic mode goes off before its value, which it would block. */
    void apply(VideoDevice.Stream stream, String device) {
        wanted(stream).forEach(stream::set);
        Optional<StationFault> fault = check(stream, device);
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    /** The first control that does not hold. */
    Optional<StationFault> check(VideoDevice.Stream stream, String device) {
        Map<Control, Integer> wanted = wanted(stream);
        for (Control control : Control.values()) {
            Integer value = wanted.get(control);
            if (value == null && Control.PROCESSING.contains(control)) {
                continue;
            }
            OptionalInt actual = stream.get(control);
            if (value == null && actual.isPresent()) {
                return Optional.of(unset(device, control, actual.getAsInt()));
            }
            if (value != null && !actual.equals(OptionalInt.of(value))) {
                return Optional.of(ignored(device, control, value, actual));
            }
        }
        return Optional.empty();
    }

    private Map<Control, Integer> wanted(VideoDevice.Stream stream) {
        Map<Control, Integer> wanted = values(exposure, gain, whiteBalance, focus);
        wanted.putAll(processing);
        MANUAL_MODES.forEach((mode, manual) -> {
            if (stream.get(mode).isPresent()) {
                wanted.put(mode, manual);
            }
        });
        return wanted;
    }

    private static Map<Control, Integer> values(
            int exposure, @Nullable Integer gain, @Nullable Integer whiteBalance, @Nullable Integer focus) {
        Map<Control, Integer> values = new EnumMap<>(Control.class);
        values.put(Control.EXPOSURE, exposure);
        Optional.ofNullable(gain).ifPresent(value -> values.put(Control.GAIN, value));
        Optional.ofNullable(whiteBalance).ifPresent(value -> values.put(Control.WHITE_BALANCE, value));
        Optional.ofNullable(focus).ifPresent(value -> values.put(Control.FOCUS, value));
        return values;
    }

    private static StationFault unset(String device, Control control, int actual) {
        return new StationFault(
                "camera-setting-missing",
                Text.of(
                        "The settings give no {1} for the camera {0}, which has it at {2}.",
                        "设置中未给出相机 {0} 的{1}，当前值为 {2}。", device, control.label(), actual),
                new Text("Add it to the settings, so that it stays fixed.", "请在设置中补上该值，使其保持固定。"));
    }

    private static StationFault ignored(String device, Control control, int value, OptionalInt actual) {
        Text cause = actual.isPresent()
                ? Text.of(
                        "The camera {0} was set to {1} {2} but reports {3}.",
                        "相机 {0} 的{1}已设为 {2}，但读回 {3}。", device, control.label(), value, actual.getAsInt())
                : Text.of("The camera {0} has no {1} control.", "相机 {0} 没有{1}控制项。", device, control.label());
        return new StationFault(
                "camera-setting-ignored",
                cause,
                new Text(
                        "Use only controls and values that \"v4l2-ctl --list-ctrls\" lists for it, or another camera.",
                        "请只使用“v4l2-ctl --list-ctrls”为它列出的控制项和取值，或更换相机。"));
    }
}
