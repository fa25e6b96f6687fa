package org.epdinspect.service.nest;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.CommandCamera;
import org.epdinspect.camera.source.CommandSettings;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.source.FolderCamera;
import org.epdinspect.camera.source.FolderSettings;
import org.epdinspect.camera.source.V4l2Device;
import org.epdinspect.camera.source.VideoCamera;
import org.epdinspect.camera.source.VideoControls;
import org.epdinspect.camera.source.VideoSettings;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A nest's camera in the settings file: exactly one of the first four components.
 *
 * @param sharedWith the name of the nest that describes the camera
 * @param region this nest's part of the picture
 */
public record CameraEntry(
        @Nullable Video video,
        @Nullable Program command,
        @Nullable Folder folder,
        @Nullable String sharedWith,
        @Nullable Crop region) {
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
            @Nullable Integer timeoutSeconds) {
        V4l2Device device() {
            return new V4l2Device(Path.of(path), requireNonNullElse(pixelFormat, "MJPG"));
        }

        VideoSettings settings() {
            return new VideoSettings(
                    width,
                    height,
                    new VideoControls(exposure, gain, whiteBalance, focus),
                    requireNonNullElse(staleFrames, VideoSettings.DEFAULT_STALE_FRAMES),
                    stillForMillis == null ? VideoSettings.DEFAULT_STILL_FOR : Duration.ofMillis(stillForMillis),
                    requireNonNullElse(stillLevels, VideoSettings.DEFAULT_STILL_LEVELS),
                    timeoutSeconds == null ? VideoSettings.DEFAULT_TIMEOUT : Duration.ofSeconds(timeoutSeconds));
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
        if (Stream.of(video, command, folder, sharedWith)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new BadInput(
                    "A camera needs exactly one of: video, command, folder, sharedWith.",
                    "相机必须且只能指定以下之一：video、command、folder、sharedWith。");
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
    }

    /** Of a nest that describes its own camera. It connects at its first picture. */
    Camera open(Devices devices) {
        if (video != null) {
            return new VideoCamera(devices.video(video.device()), video.settings());
        }
        return command != null
                ? new CommandCamera(command.settings())
                : new FolderCamera(Objects.requireNonNull(folder).settings());
    }
}
