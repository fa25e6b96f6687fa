package org.epdinspect.camera.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/**
 * One running {@code rpicam-still}. It streams without pause, and saves the next frame whenever it is sent a line. Then
 * it prints that frame's metadata and an empty line, so the picture is whole by the time that line arrives.
 */
final class RpicamStill implements AutoCloseable {
    record Frame(Photo photo, FrameMetadata metadata) {}

    private static final String PHOTO = "photo.jpg";
    private static final String TUNING = "tuning.json";
    private static final long QUIT_SECONDS = 3;
    private static final Text CURE = new Text(
            "Check the camera's ribbon cable, that the user is in the group video, and that no other rpicam program is running.",
            "请检查相机排线，确认用户已加入 video 组，且没有其他 rpicam 程序在运行。");

    final CameraValues values;
    private final PiCameraSettings settings;
    private final Path folder;
    private final Path stderr;
    private final Process process;

    /** One entry a photo, and an empty one when the program ends. */
    private final BlockingQueue<List<String>> printed = new LinkedBlockingQueue<>();

    RpicamStill(PiCameraSettings settings, PiSensor sensor, CameraValues values) throws IOException {
        this.settings = settings;
        this.values = values;
        this.folder = Files.createTempDirectory("epd-camera-");
        this.stderr = folder.resolve("stderr");
        try {
            Files.writeString(folder.resolve(TUNING), sensor.tuning());
            this.process = new ProcessBuilder(arguments(sensor))
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.appendTo(stderr.toFile()))
                    .start();
        } catch (IOException notStarted) {
            CommandRun.delete(folder);
            throw notStarted;
        }
        Thread reader = new Thread(this::readOutput, "pi-camera");
        reader.setDaemon(true);
        reader.start();
    }

    /** After a fault, close this one and start another. */
    Frame next() throws IOException {
        Path file = folder.resolve(PHOTO);
        Files.deleteIfExists(file);
        press("");
        List<String> metadata;
        try {
            metadata = printed.poll(settings.timeout().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopped) {
            throw CameraFaults.interrupted();
        }
        if (metadata == null) {
            throw fault(
                    "camera-timeout",
                    Text.of("gave no photo within {0} s", "在 {0} 秒内没有输出照片", CameraFaults.seconds(settings.timeout())));
        }
        if (metadata.isEmpty() || !Files.exists(file)) {
            throw fault("camera-command-failed", new Text("stopped without a photo", "未输出照片即已停止"));
        }
        // The program logs a line for each photo, for as long as the station runs.
        Files.write(stderr, new byte[0]);
        return new Frame(new Photo(Files.readAllBytes(file)), new FrameMetadata(metadata));
    }

    /** Waits for the program's end, since the next one could not have the camera before that. */
    @Override
    public void close() throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            press("x");
            if (!process.waitFor(QUIT_SECONDS, TimeUnit.SECONDS)) {
                CommandRun.kill(process);
                process.waitFor(QUIT_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException hurried) {
            interrupted = true;
            CommandRun.kill(process);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            CommandRun.delete(folder);
        }
    }

    /** With --zsl the sensor stays in its still mode; otherwise each photo would stop and reconfigure it twice. */
    private List<String> arguments(PiSensor sensor) {
        List<String> line = new ArrayList<>(List.of(settings.program(), "--nopreview", "--keypress", "--zsl"));
        BiConsumer<String, Object> option = (name, value) -> line.addAll(List.of("--" + name, value.toString()));
        option.accept("timeout", 0);
        option.accept("camera", settings.number());
        option.accept("tuning-file", folder.resolve(TUNING));
        option.accept("width", requireNonNullElse(settings.width(), sensor.width() / 4 * 2));
        option.accept("height", requireNonNullElse(settings.height(), sensor.height() / 4 * 2));
        option.accept("shutter", values.exposureMicros());
        option.accept("gain", values.gain());
        option.accept("awbgains", values.redGain() + "," + values.blueGain());
        option.accept("autofocus-mode", "manual");
        if (values.lensPosition() != null) {
            option.accept("lens-position", values.lensPosition());
        }
        option.accept("denoise", "off");
        option.accept("sharpness", 0);
        option.accept("hdr", "off");
        option.accept("quality", 96);
        option.accept("thumb", "none");
        option.accept("output", PHOTO);
        option.accept("metadata", "-");
        option.accept("metadata-format", "txt");
        return line;
    }

    private void press(String key) {
        try {
            process.getOutputStream().write((key + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException ended) {
            printed.add(List.of());
        }
    }

    private void readOutput() {
        try (BufferedReader out = process.inputReader(UTF_8)) {
            List<String> block = new ArrayList<>();
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                if (!line.isEmpty()) {
                    block.add(line);
                } else if (!block.isEmpty()) {
                    printed.add(block);
                    block = new ArrayList<>();
                }
            }
        } catch (IOException killed) {
            // The entry below tells of it.
        }
        printed.add(List.of());
    }

    private StationFault fault(String code, Text problem) throws IOException {
        return new StationFault(code, CommandRun.cause(settings.program(), problem, stderr), CURE);
    }
}
