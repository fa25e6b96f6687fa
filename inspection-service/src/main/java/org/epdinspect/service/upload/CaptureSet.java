package org.epdinspect.service.upload;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.PictureNames;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.storage.Sha256;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The files of one upload. A picture is known by its field's name or else by its file's; other files are ignored. */
record CaptureSet(Map<TestPattern, Photo> photos, @Nullable Photo side, Optional<byte[]> calibration) {
    private static final String CALIBRATION = "calibration";

    static CaptureSet of(List<FileUpload> files) throws IOException {
        List<String> fileNames = files.stream().map(CaptureSet::fileNameOf).toList();
        Map<String, Photo> named = new HashMap<>();
        Optional<byte[]> calibration = Optional.empty();
        for (FileUpload file : files) {
            Optional<String> name = PictureNames.OF_A_UNIT.stream()
                    .filter(one -> one.equalsIgnoreCase(file.name().replace('_', '-')))
                    .findFirst()
                    .or(() -> PictureNames.OF_A_UNIT.stream()
                            .filter(one -> PictureNames.find(one, fileNames).contains(fileNameOf(file)))
                            .findFirst());
            if (file.name().equalsIgnoreCase(CALIBRATION)) {
                calibration = Optional.of(Files.readAllBytes(file.uploadedFile()));
            } else if (name.isPresent()
                    && named.put(name.get(), new Photo(Files.readAllBytes(file.uploadedFile()))) != null) {
                throw new BadInput("The upload holds two {0} pictures.", "上传内容中有两张 {0} 图片。", name.get());
            }
        }
        Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
        named.forEach((name, photo) -> TestPattern.named(name).ifPresent(pattern -> photos.put(pattern, photo)));
        if (photos.isEmpty()) {
            throw new BadInput(
                    "The upload holds no picture. Name each field or file after its pattern, such as black or bars-h.jpg.",
                    "上传内容中没有图片。请按画面命名各字段或文件，例如 black 或 bars-h.jpg。");
        }
        return new CaptureSet(photos, named.get(CaptureFolder.SIDE), calibration);
    }

    /** Equal for equal uploads. */
    Map<String, String> digests() {
        Map<String, String> digests = new TreeMap<>();
        photos.forEach((pattern, photo) -> digests.put(pattern.id(), Sha256.of(photo.bytes())));
        if (side != null) {
            digests.put(CaptureFolder.SIDE, Sha256.of(side.bytes()));
        }
        calibration.ifPresent(file -> digests.put(CALIBRATION, Sha256.of(file)));
        return digests;
    }

    /** Without its folders. The content decides the format, so a name without an extension gets any. */
    private static String fileNameOf(FileUpload file) {
        String name = String.valueOf(file.fileName()).replaceFirst("^.*[/\\\\]", "");
        return name.contains(".") ? name : name + ".jpg";
    }
}
