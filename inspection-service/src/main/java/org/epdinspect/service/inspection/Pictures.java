package org.epdinspect.service.inspection;

import static java.time.ZoneOffset.UTC;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.service.inspection.Evidence.Picture;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/** Pictures as the camera gave them, in {@code pictures/DAY/ID/}. Each such folder is a capture set that {@code analyze} reads. */
@Singleton
public final class Pictures {
    /** Flaws can still be seen at this JPEG quality, but no longer measured. */
    private static final int SMALL_QUALITY = 30;

    private final DataFolder folder;

    public Pictures(DataFolder folder) {
        this.folder = folder;
    }

    /** Returns once the file is on disk. */
    public Picture write(UUID id, TestPattern pattern, Photo photo, @Nullable Pose pose) throws IOException {
        return write(id, new Picture(pattern, extensionOf(photo.bytes()), Sha256.of(photo.bytes()), pose), photo);
    }

    /** As {@link #write}, for the black pattern under the side light. */
    public Picture writeSide(UUID id, Photo photo, @Nullable Pose pose) throws IOException {
        return write(
                id,
                new Picture(TestPattern.BLACK, extensionOf(photo.bytes()), Sha256.of(photo.bytes()), pose, true),
                photo);
    }

    /** Every photo of a capture, in the order of the cycle. */
    public List<Picture> writeAll(UUID id, Capture capture) throws IOException {
        List<Picture> written = new ArrayList<>();
        Photo side = capture.side();
        for (Map.Entry<TestPattern, Photo> photo : new TreeMap<>(capture.photos()).entrySet()) {
            Pose pose = capture.poses().get(photo.getKey());
            written.add(write(id, photo.getKey(), photo.getValue(), pose));
            if (side != null && photo.getKey() == TestPattern.BLACK) {
                written.add(writeSide(id, side, pose));
            }
        }
        return written;
    }

    private Picture write(UUID id, Picture picture, Photo photo) throws IOException {
        DurableFiles.write(file(id, picture), photo.bytes());
        return picture;
    }

    /** Empty if the file is not there. A file that differs from what was recorded is refused. */
    public Optional<Photo> read(UUID id, Picture picture) {
        try {
            byte[] bytes = Files.readAllBytes(file(id, picture));
            if (!Sha256.of(bytes).equals(picture.sha256())) {
                throw Refusal.conflict(
                        "picture-damaged",
                        "{0} is not the picture that was recorded. Restore it from a backup.",
                        "{0} 与记录的图片不符。请从备份恢复。",
                        file(id, picture));
            }
            return Optional.of(new Photo(bytes));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is left to look at of a pass whose originals are gone. It has their size in pixels, so their poses fit it. */
    @Internal
    public Optional<Photo> readSmallCopy(UUID id, Picture picture) {
        Path file = smallCopy(id, picture);
        return Files.exists(file) ? Optional.of(Photos.read(file)) : Optional.empty();
    }

    @Internal
    public boolean hasSmallCopies(UUID id) {
        return Files.isDirectory(smallFolderOf(id));
    }

    /** Nothing is written if the original is missing. */
    void writeSmallCopy(UUID id, Picture picture) throws IOException {
        Optional<Photo> original = read(id, picture);
        if (original.isPresent()) {
            DurableFiles.write(
                    smallCopy(id, picture),
                    Photos.recompressed(original.get(), SMALL_QUALITY).bytes());
        }
    }

    public void delete(UUID id) throws IOException {
        DurableFiles.deleteTree(folderOf(id));
    }

    public Path folderOf(UUID id) {
        return folder.pictures()
                .resolve(LocalDate.ofInstant(Ids.timeOf(id), UTC).toString())
                .resolve(id.toString());
    }

    private Path smallFolderOf(UUID id) {
        return folderOf(id).resolveSibling(id + ".small");
    }

    private Path smallCopy(UUID id, Picture picture) {
        return smallFolderOf(id).resolve(picture.name() + ".jpg");
    }

    private Path file(UUID id, Picture picture) {
        // The extension may come from another station's record.
        return folderOf(id).resolve(picture.name() + "." + picture.extension().replaceAll("[^a-z]", ""));
    }

    private static String extensionOf(byte[] bytes) {
        return switch (bytes.length == 0 ? 0 : bytes[0] & 0xFF) {
            case 0x89 -> "png";
            case 'B' -> "bmp";
            case 'I', 'M' -> "tif";
            default -> "jpg";
        };
    }
}
