package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Files as people save them give the same result as the camera's own, and damaged ones a clear fault. */
class SavedFilesTest {
    private final Station station = Station.twoInks();
    private final Map<TestPattern, Photo> photos = station.cleanPhotos();
    private final Photo white = photos.get(TestPattern.WHITE);

    @Test
    void formatDepthAlphaTurnAndNamesDoNotMatter(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("unit 1"));
        Consumer<Mat> deepen = mat -> mat.convertTo(mat, CvType.CV_16U, 257);
        save(folder, "BLACK.TIF", TestPattern.BLACK, ".tif", deepen);
        save(
                folder,
                "Bars_H.png",
                TestPattern.BARS_H,
                ".png",
                deepen.andThen(mat -> Imgproc.cvtColor(mat, mat, Imgproc.COLOR_BGR2BGRA)));
        save(folder, "bars_v.Bmp", TestPattern.BARS_V, ".bmp", unchanged -> {});
        Files.write(
                folder.resolve("SN0001_checker.jpg"),
                photos.get(TestPattern.CHECKER).bytes());
        Files.write(folder.resolve("white.JPEG"), withOrientation(white, 1).bytes());
        for (String stray : List.of("Thumbs.db", "._white.JPEG", "white.txt", "white - Copy.jpg")) {
            Files.writeString(folder.resolve(stray), "stray");
        }

        assertThat(station.analyzer().analyze(station.analyzer().read(folder)).measurements())
                .isEqualTo(station.analyzer().analyze(photos).measurements());
    }

    @Test
    void aPictureIsTurnedAsItsExifDataSays() {
        Photo sideways = Retouch.changed(white, ".jpg", mat -> Core.rotate(mat, mat, Core.ROTATE_90_COUNTERCLOCKWISE));
        photos.put(TestPattern.WHITE, withOrientation(sideways, 6));

        assertThat(station.verdict(photos)).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {".jpg", ".png", ".tif", ".bmp"})
    void aFileThatIsCutShortIsRefused(String extension) {
        byte[] whole = Retouch.changed(white, extension, unchanged -> {}).bytes();

        assertRefused(Arrays.copyOf(whole, whole.length * 9 / 10), "cut short");
    }

    @Test
    void anOversizedPictureIsRefusedFromItsHeader() {
        byte[] header =
                Arrays.copyOf(Retouch.changed(white, ".png", unchanged -> {}).bytes(), 64);
        ByteBuffer.wrap(header).putInt(16, 9000).putInt(20, 8000);

        assertRefused(header, "9000 × 8000 pixels; the limit is 64 megapixels");
    }

    @Test
    void whatIsNoPictureIsRefused() {
        assertRefused("<html>".getBytes(StandardCharsets.UTF_8), "not a JPEG, PNG, TIFF or BMP");
        assertRefused(new byte[0], "cut short");
    }

    @Test
    void twoDifferentPicturesOfOneNameAreRefused(@TempDir Path folder) throws IOException {
        save(folder, "black.jpg", TestPattern.BLACK, ".jpg", unchanged -> {});
        save(folder, "black.bmp", TestPattern.WHITE, ".bmp", unchanged -> {});

        assertThatThrownBy(() -> station.analyzer().read(folder)).hasMessageContaining("could be the black picture");
    }

    private void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> station.analyzer().start().add(TestPattern.BLACK, new Photo(file)))
                .isInstanceOf(StationFault.class)
                .hasMessageContaining(cause);
    }

    private void save(Path folder, String name, TestPattern pattern, String extension, Consumer<Mat> change)
            throws IOException {
        Files.write(
                folder.resolve(name),
                Retouch.changed(photos.get(pattern), extension, change).bytes());
    }

    private static Photo withOrientation(Photo jpeg, int orientation) {
        ByteBuffer file = ByteBuffer.allocate(jpeg.bytes().length + 36);
        file.putInt(0xFFD8FFE1).putShort((short) 34).put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII));
        file.putInt(8)
                .putShort((short) 1)
                .putInt(0x01120003)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0);
        return new Photo(file.put(jpeg.bytes(), 2, jpeg.bytes().length - 2).array());
    }
}
