package org.epdinspect.camera.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.epdinspect.camera.picture.OpenCv;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;
import org.opencv.imgcodecs.Imgcodecs;

/** Runs a program such as {@code rpicam-still} for each picture. Its arguments must fix exposure, colour and focus. */
public final class CommandCamera implements Camera {
    /** 64 megapixels of 16-bit colour, uncompressed. */
    private static final long MOST_MEGABYTES = 400;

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
                throw new StationFault(
                        "camera-file-error",
                        Text.of("The camera's picture could not be stored or read: {0}.", "无法保存或读取相机图像：{0}。", failure),
                        new Text(
                                "Check the free space and permissions of the temporary folder and the output file.",
                                "请检查临时文件夹和输出文件的剩余空间及权限。"));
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
        if (Files.size(file) > MOST_MEGABYTES * 1_000_000) {
            throw run.fault("camera-bad-picture", Text.of("gave more than {0} MB", "输出超过 {0} MB", MOST_MEGABYTES));
        }
        OpenCv.load();
        if (!Imgcodecs.haveImageReader(file.toString())) {
            throw run.fault("camera-bad-picture", new Text("gave something that is not a picture", "输出的不是图像"));
        }
        return new Photo(Files.readAllBytes(file));
    }

    private Optional<FileTime> outputFileTime() throws IOException {
        Path file = settings.outputFile();
        return file != null && Files.exists(file) ? Optional.of(Files.getLastModifiedTime(file)) : Optional.empty();
    }
}
