package org.epdinspect.service.nest;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.camera.source.CommandCamera;
import org.epdinspect.camera.source.CommandSettings;
import org.epdinspect.camera.source.Control;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.source.FolderCamera;
import org.epdinspect.camera.source.FolderSettings;
import org.epdinspect.camera.source.PiCameraSettings;
import org.epdinspect.camera.source.V4l2Device;
import org.epdinspect.camera.source.VideoCamera;
import org.epdinspect.camera.source.VideoControls;
import org.epdinspect.camera.source.VideoSettings;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A nest's camera in the settings file: exactly one of the components other than the region.
 *
 * @param sharedWith the name of the nest that describes the camera
 * @param region this nest's part of the picture
 */
public record CameraEntry(
        @Nullable Video video,
        @Nullable Program command,
        @Nullable Folder folder,
        @Nullable String sharedWith,
        @Nullable Crop region,
        @Internal @Nullable Pi pi) {
    public record Video(
            String path,
            int width,
            int height,
            @Nullable String pixelFormat,
            int exposure,
            @Nullable Integer gain,
            @Nullable Integer whiteBalance,
            @Nullable Integer focus,
            @Nullable Integer staleFrames,
            @Nullable Integer stillForMillis,
            @Nullable Integer stillLevels,
            @Nullable Integer timeoutSeconds,
            @Nullable Integer sharpness,
            @Nullable Integer gamma,
            @Nullable Integer contrast,
            @Nullable Integer saturation,
            @Nullable Integer backlightCompensation,
            @Nullable Integer brightness,
            @Nullable Integer hue) {
        public Video(
                String path,
                int width,
                int height,
                @Nullable String pixelFormat,
                int exposure,
                @Nullable Integer gain,
                @Nullable Integer whiteBalance,
                @Nullable Integer focus,
                @Nullable Integer staleFrames,
                @Nullable Integer stillForMillis,
                @Nullable Integer stillLevels,
                @Nullable Integer timeoutSeconds) {
            this(
                    path,
                    width,
                    height,
                    pixelFormat,
                    exposure,
                    gain,
                    whiteBalance,
                    focus,
                    staleFrames,
                    stillForMillis,
                    stillLevels,
                    timeoutSeconds,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        V4l2Device device() {
            return new V4l2Device(Path.of(path), requireNonNullElse(pixelFormat, "MJPG"));
        }

        VideoSettings settings() {
            return new VideoSettings(
                    width,
                    height,
                    new VideoControls(exposure, gain, whiteBalance, focus, processing()),
                    requireNonNullElse(staleFrames, VideoSettings.DEFAULT_STALE_FRAMES),
                    stillForMillis == null ? VideoSettings.DEFAULT_STILL_FOR : Duration.ofMillis(stillForMillis),
                    requireNonNullElse(stillLevels, VideoSettings.DEFAULT_STILL_LEVELS),
                    timeoutSeconds == null ? VideoSettings.DEFAULT_TIMEOUT : Duration.ofSeconds(timeoutSeconds));
        }

        private Map<Control, Integer> processing() {
            Map<Control, Integer> given = new EnumMap<>(Control.class);
            Optional.ofNullable(sharpness).ifPresent(value -> given.put(Control.SHARPNESS, value));
            Optional.ofNullable(gamma).ifPresent(value -> given.put(Control.GAMMA, value));
            Optional.ofNullable(contrast).ifPresent(value -> given.put(Control.CONTRAST, value));
            Optional.ofNullable(saturation).ifPresent(value -> given.put(Control.SATURATION, value));
            Optional.ofNullable(backlightCompensation)
                    .ifPresent(value -> given.put(Control.BACKLIGHT_COMPENSATION, value));
            Optional.ofNullable(brightness).ifPresent(value -> given.put(Control.BRIGHTNESS, value));
            Optional.ofNullable(hue).ifPresent(value -> given.put(Control.HUE, value));
            return given;
        }
    }

    /** Without an exposure and colour gains, each calibration finds its own values. */
    @Internal
    public record Pi(
            @Nullable Integer number,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Integer exposureMicros,
            @Nullable Double gain,
            @Nullable Double redGain,
            @Nullable Double blueGain,
            @Nullable Double lensPosition,
            @Nullable String tuningFile,
            @Nullable String program,
            @Nullable Integer timeoutSeconds) {
        PiCameraSettings settings() {
            return new PiCameraSettings(
                    requireNonNullElse(program, "rpicam-still"),
                    requireNonNullElse(number, 0),
                    width,
                    height,
                    tuningFile == null ? null : Path.of(tuningFile),
                    timeoutSeconds == null ? CommandSettings.DEFAULT_TIMEOUT : Duration.ofSeconds(timeoutSeconds));
        }

        @Nullable
        CameraValues fixedValues() {
            if (exposureMicros != null && redGain != null && blueGain != null) {
                return new CameraValues(exposureMicros, requireNonNullElse(gain, 1.0), redGain, blueGain, lensPosition);
            }
            if (Stream.of(exposureMicros, gain, redGain, blueGain, lensPosition).anyMatch(Objects::nonNull)) {
                throw new BadInput(
                        "Give exposureMicros, redGain and blueGain together, or leave all the camera's values to the Calibration page.",
                        "请同时给出 exposureMicros、redGain 和 blueGain，或将相机的全部数值交由“校准”页面确定。");
            }
            return null;
        }
    }

    public record Program(
            List<String> arguments,
            @Nullable String outputFile,
            @Nullable Integer timeoutSeconds) {
        CommandSettings settings() {
            return new CommandSettings(
                    arguments,
                    outputFile == null ? null : Path.of(outputFile),
                    timeoutSeconds == null ? CommandSettings.DEFAULT_TIMEOUT : Duration.ofSeconds(timeoutSeconds));
        }
    }

    public record Folder(String path, @Nullable Boolean repeat) {
        FolderSettings settings() {
            return new FolderSettings(Path.of(path), requireNonNullElse(repeat, false));
        }
    }

    public CameraEntry {
        if (Stream.of(video, command, folder, sharedWith, pi)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new BadInput(
                    "A camera needs exactly one of: video, command, folder, sharedWith, pi.",
                    "相机必须且只能指定以下之一：video、command、folder、sharedWith、pi。");
        }
        if (video != null) {
            video.device();
            video.settings();
        }
        if (command != null) {
            command.settings();
        }
        if (folder != null) {
            folder.settings();
        }
        if (pi != null) {
            pi.settings();
            pi.fixedValues();
        }
    }

    public CameraEntry(
            @Nullable Video video,
            @Nullable Program command,
            @Nullable Folder folder,
            @Nullable String sharedWith,
            @Nullable Crop region) {
        this(video, command, folder, sharedWith, region, null);
    }

    /** Of a nest that describes its own camera, other than a Pi camera. It connects at its first picture. */
    Camera open(Devices devices) {
        if (video != null) {
            return new VideoCamera(devices.video(video.device()), video.settings());
        }
        return command != null
                ? new CommandCamera(command.settings())
                : new FolderCamera(Objects.requireNonNull(folder).settings());
    }
}
