package org.epdinspect.service.upload;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.storage.Sha256;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The files of one upload. A picture's pattern is its field's name or else its file's; other files are ignored. */
record CaptureSet(Map<TestPattern, Photo> photos, Optional<byte[]> calibration) {
    private static final String CALIBRATION = "calibration";

    static CaptureSet of(List<FileUpload> files) throws IOException {
        Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
        Optional<byte[]> calibration = Optional.empty();
        for (FileUpload file : files) {
            Optional<TestPattern> pattern =
                    TestPattern.named(file.name()).or(() -> TestPattern.named(stemOf(file.fileName())));
            if (file.name().equalsIgnoreCase(CALIBRATION)) {
                calibration = Optional.of(Files.readAllBytes(file.uploadedFile()));
            } else if (pattern.isPresent()
                    && photos.put(pattern.get(), new Photo(Files.readAllBytes(file.uploadedFile()))) != null) {
                throw new BadInput(
                        "The upload holds two {0} pictures.",
                        "上传内容中有两张 {0} 图片。", pattern.get().id());
            }
        }
        if (photos.isEmpty()) {
            throw new BadInput(
                    "The upload holds no picture. Name each field or file after its pattern, such as black or bars-h.jpg.",
                    "上传内容中没有图片。请按画面命名各字段或文件，例如 black 或 bars-h.jpg。");
        }
        return new CaptureSet(photos, calibration);
    }

    /** Equal for equal uploads. */
    Map<String, String> digests() {
        Map<String, String> digests = new TreeMap<>();
        photos.forEach((pattern, photo) -> digests.put(pattern.id(), Sha256.of(photo.bytes())));
        calibration.ifPresent(file -> digests.put(CALIBRATION, Sha256.of(file)));
        return digests;
    }

    private static String stemOf(String fileName) {
        return String.valueOf(fileName)
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(?i)\\.(jpe?g|jpe|jfif|png|tiff?|bmp)$", "");
    }
}
