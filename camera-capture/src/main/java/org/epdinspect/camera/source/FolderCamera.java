package org.epdinspect.camera.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Plays saved capture sets, one a cycle, in the order of their names. A cycle begins when the black pattern is asked
 * for. The pictures say nothing about a module that lies in the nest now.
 */
public final class FolderCamera implements Camera {
    private final FolderSettings settings;
    private final Turns turns = new Turns();
    private @Nullable Path current;
    private TestPattern shown = TestPattern.WHITE;

    public FolderCamera(FolderSettings settings) {
        this.settings = settings;
    }

    /** The last picture again, or the first set's white one before any cycle. */
    @Override
    public Photo capture() {
        return turns.take(() -> new CaptureFolder(current == null ? nextSet() : current).photo(shown.id()));
    }

    @Override
    public Photo capture(TestPattern sent) {
        return turns.take(() -> {
            if (current == null || sent == TestPattern.BLACK) {
                current = nextSet();
            }
            Photo photo = new CaptureFolder(current).photo(sent.id());
            shown = sent;
            return photo;
        });
    }

    @Override
    public Optional<Photo> captureSide() {
        return turns.take(() -> Optional.ofNullable(current).flatMap(set -> new CaptureFolder(set).side()));
    }

    @Override
    public boolean offers(TestPattern pattern) {
        return !pattern.isOptional()
                || turns.take(() -> current == null || new CaptureFolder(current).hasPhoto(pattern.id()));
    }

    @Override
    public void close() {
        turns.close(() -> {});
    }

    /** The folder is listed anew each time, so sets may be added while the station runs. */
    private Path nextSet() {
        List<Path> sets = sets();
        Path last = current;
        Optional<Path> next = sets.stream()
                .filter(set -> last == null || set.compareTo(last) > 0)
                .findFirst();
        return next.or(() -> settings.repeat() ? sets.stream().findFirst() : Optional.empty())
                .orElseThrow(() -> new StationFault(
                        "camera-no-picture",
                        Text.of("No capture set is left in {0}.", "{0} 中已没有可用的图片组。", settings.folder()),
                        new Text("Add another, or set the folder to repeat.", "请添加图片组，或将文件夹设为循环播放。")));
    }

    /** A folder that has pictures of its own is the one set. */
    private List<Path> sets() {
        if (isSet(settings.folder())) {
            return List.of(settings.folder());
        }
        try (Stream<Path> entries = Files.list(settings.folder())) {
            return entries.filter(Files::isDirectory)
                    .filter(FolderCamera::isSet)
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw CameraFaults.fileError(failure);
        }
    }

    /** Any one pattern will do: a set that lacks the others must give a fault, and not be passed over. */
    private static boolean isSet(Path folder) {
        CaptureFolder pictures = new CaptureFolder(folder);
        return Stream.of(TestPattern.values()).anyMatch(pattern -> pictures.hasPhoto(pattern.id()));
    }
}
