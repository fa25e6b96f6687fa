package org.epdinspect.camera.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.epdinspect.camera.picture.OpenCv;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;
import org.opencv.imgcodecs.Imgcodecs;

/** Runs a program such as {@code rpicam-still} for each picture. Its arguments must fix exposure, colour and focus. */
public final class CommandCamera implements Camera {
    private final CommandSettings settings;
    private final Turns turns = new Turns();
    private @Nullable Photo last;

    public CommandCamera(CommandSettings settings) {
        this.settings = settings;
    }

    @Override
    public Photo capture() {
        return turns.take(() -> {
            try (CommandRun run = new CommandRun(settings)) {
                return capture(run);
            } catch (IOException failure) {
                throw CameraFaults.fileError(failure);
            }
        });
    }

    @Override
    public void close() {
        turns.close(() -> last = null);
    }

    private Photo capture(CommandRun run) throws IOException {
        Optional<FileTime> before = outputFileTime();
        run.execute();
        Optional<Path> output = run.output();
        if (output.isEmpty() || Files.size(output.get()) == 0) {
            throw run.fault("camera-no-picture", new Text("gave no picture", "没有输出图像"));
        }
        if (before.isPresent() && before.equals(outputFileTime())) {
            throw run.fault("camera-frozen", new Text("left the old picture in its output file", "没有更新输出文件中的旧图像"));
        }
        Photo photo = read(output.get(), run);
        if (last != null && photo.sameFileAs(last)) {
            throw run.fault("camera-frozen", new Text("gave the same picture as last time", "输出了与上次相同的图像"));
        }
        last = photo;
        return photo;
    }

    private static Photo read(Path file, CommandRun run) throws IOException {
        OpenCv.load();
        if (!Imgcodecs.haveImageReader(file.toString())) {
            throw run.fault("camera-bad-picture", new Text("gave something that is not a picture", "输出的不是图像"));
        }
        return Photos.read(file);
    }

    private Optional<FileTime> outputFileTime() throws IOException {
        Path file = settings.outputFile();
        return file != null && Files.exists(file) ? Optional.of(Files.getLastModifiedTime(file)) : Optional.empty();
    }
}
