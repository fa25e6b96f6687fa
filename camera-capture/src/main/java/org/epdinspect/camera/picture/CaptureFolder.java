package org.epdinspect.camera.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** A folder of saved pictures. {@link PictureNames} says which file is which; other files are ignored. */
public final class CaptureFolder {
    /** The name of the picture under the side light. */
    public static final String SIDE = "side";

    private final Path folder;
    private final List<Path> entries;

    public CaptureFolder(Path folder) {
        this.folder = folder;
        try (Stream<Path> listing = Files.list(folder)) {
            this.entries = listing.sorted().toList();
        } catch (IOException e) {
            throw new StationFault(
                    "missing-picture",
                    Text.of("{0} is not a folder that can be read.", "{0} 不是可读取的文件夹。", folder),
                    new Text("Check the path and its permissions.", "请检查路径及其权限。"));
        }
    }

    /** The file or folder of this lower-case name. */
    public Optional<Path> entry(String name) {
        return entries.stream().filter(entry -> plainName(entry).equals(name)).findFirst();
    }

    public boolean hasPhoto(String name) {
        return !filesOf(name).isEmpty();
    }

    /** The picture of this lower-case name, whatever its extension. */
    public Photo photo(String name) {
        List<Path> files = filesOf(name);
        if (files.isEmpty()) {
            throw new StationFault(
                    "missing-picture",
                    Text.of("{0} has no picture named {1}.", "{0} 中没有名为 {1} 的图片。", folder, name),
                    Text.of("Add {0}.jpg, .png, .tif or .bmp.", "请添加 {0}.jpg、.png、.tif 或 .bmp。", name));
        }
        String format = PictureNames.extension(files.get(0).toString());
        if (!PictureNames.READ.contains(format)) {
            throw PictureFaults.unreadable(Text.of(
                    "{0} is a {1} file, which is not read.",
                    "{0} 是 {1} 文件，不支持该格式。", files.get(0), format.toUpperCase(Locale.ROOT)));
        }
        Photo photo = Photos.read(files.get(0));
        for (Path other : files.subList(1, files.size())) {
            if (!Photos.read(other).sameFileAs(photo)) {
                throw new StationFault(
                        "ambiguous-picture",
                        Text.of(
                                "Both {0} and {1} could be the {2} picture.",
                                "{0} 和 {1} 都可能是 {2} 图片。", files.get(0), other.getFileName(), name),
                        new Text("Remove one of them.", "请删除其中一个。"));
            }
        }
        return photo;
    }

    /** The black pattern under the side light, if the set has that picture. */
    public Optional<Photo> side() {
        return hasPhoto(SIDE) ? Optional.of(photo(SIDE)) : Optional.empty();
    }

    /** One for each pattern, in their order. An optional pattern without a picture is left out. */
    public Map<TestPattern, Photo> photos(List<TestPattern> patterns) {
        Map<TestPattern, Photo> photos = new LinkedHashMap<>();
        patterns.stream()
                .filter(pattern -> !pattern.isOptional() || hasPhoto(pattern.id()))
                .forEach(pattern -> photos.put(pattern, photo(pattern.id())));
        return photos;
    }

    private List<Path> filesOf(String name) {
        List<String> files = entries.stream()
                .filter(Files::isRegularFile)
                .map(entry -> String.valueOf(entry.getFileName()))
                .toList();
        return PictureNames.find(name, files).stream().map(folder::resolve).toList();
    }

    private static String plainName(Path entry) {
        return String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
