package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.camera.picture.PictureNames;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** A damaged or unusual file is read correctly, or is an ERROR that names the file's fault. */
class CameraFilesTest {
    private final Station station = Station.twoInks();
    private final Photo white = station.cleanPhotos().get(TestPattern.WHITE);

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 4", "0, 120", "1, 0", "1, 120"})
    void aJpegThatLostAPacketIsUnreadable(int progressive, int restartInterval) {
        byte[] whole = jpeg(progressive, restartInterval);
        assertThat(difference(new Photo(whole), white)).isLessThan(40);
        Random random = new Random(1);
        for (int i = 0; i < (progressive == 1 ? 2 : 12); i++) {
            int from = whole.length / 4 + random.nextInt(whole.length / 2);
            byte[] damaged = spliced(whole, from, from + 512 + random.nextInt(3000), new byte[0]);
            assertFault("unreadable-picture", "picture", () -> difference(new Photo(damaged), white));
        }
    }

    @Test
    void aWebcamsSpareBytesAndMissingTablesAreHarmless() {
        byte[] clean = jpeg(0, 120);
        byte[] spare = new byte[300];
        Arrays.fill(spare, 0, 100, (byte) 0x5A);
        byte[] file = spliced(clean, clean.length - 2, clean.length - 2, spare);
        int restart = marker(file, 0xD3, file.length / 2);
        file = spliced(file, restart, restart, new byte[] {0x12, 0x34, -1});
        int tables = marker(file, 0xC4, 0);
        file = spliced(file, tables, marker(file, 0xDD, tables), new byte[0]);

        assertThat(difference(new Photo(file), new Photo(clean))).isZero();
    }

    @Test
    void theFieldsLostPacketIsUnreadableAndItsDisplayP3ReadsAsTheOriginal() {
        Path lost = SharedFiles.resolve("field/pictures/lost-packet");
        Analyzer plain = new Analyzer(station.profile(), null);
        assertFault("unreadable-picture", "lost or garbled", () -> plain.analyze(plain.read(lost)));

        String model = "OKRA0213RWS800F41";
        Analyzer analyzer = new Analyzer(
                Profiles.builtIn().get(model),
                Calibrator.fromFolder(
                        SharedFiles.resolve("captures/" + model + "/calibration"), Profiles.builtIn(), Instant.EPOCH));
        Measurements original = analyzer.analyze(analyzer.read(SharedFiles.resolve("captures/" + model + "/units/u01")))
                .measurements();
        Measurements p3 = analyzer.analyze(analyzer.read(SharedFiles.resolve("field/pictures/display-p3")))
                .measurements();
        assertThat(p3.optical().get(Ink.RED).a())
                .isCloseTo(original.optical().get(Ink.RED).a(), within(0.5));
        assertThat(p3.optical().get(Ink.RED).l())
                .isCloseTo(original.optical().get(Ink.RED).l(), within(0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 12, 14})
    void fewerBitsInTheLowEndOfSixteenAreRead(int bits) {
        Photo deep =
                Retouch.changed(white, ".tif", mat -> mat.convertTo(mat, CvType.CV_16U, ((1 << bits) - 1) / 255.0));

        assertThat(difference(deep, white)).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1", "false, 0", "true, 0"})
    void bigTiffAndWhiteIsZeroAreRead(boolean big, int photometric) {
        Photo tiff = new Tiff(big, photometric, 1, 1).of((x, y) -> 257 * (photometric == 0 ? 255 - 4 * x : 4 * x));

        try (Mats mats = new Mats()) {
            assertThat(Photos.decode(tiff, mats).get(5, 50)).containsExactly(200, 200, 200);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 2, planar TIFF of 16 bits", "32803, 1, 1, raw sensor data", "5, 4, 1, CMYK"})
    void aTiffThatWouldBeMisreadIsNamed(int photometric, int samples, int planar, String form) {
        Photo tiff = new Tiff(false, photometric, samples, planar).of((x, y) -> 1000 * x);

        assertFault("picture-form", form, () -> difference(tiff, tiff));
    }

    @Test
    void aRawMosaicIsNamedAndATrueGreyPictureIsNot() {
        Consumer<Mat> grey = mat -> Imgproc.cvtColor(mat, mat, Imgproc.COLOR_BGR2GRAY);
        Photo mosaic = Retouch.changed(white, ".png", grey.andThen(mat -> {
            Mat sites = new Mat(2, 2, CvType.CV_8U);
            sites.put(0, 0, 90, 100, 100, 95);
            Core.repeat(sites.clone(), mat.rows() / 2, mat.cols() / 2, sites);
            Core.multiply(mat, sites, mat, 0.01);
        }));

        assertFault("picture-form", "raw mosaic", () -> difference(mosaic, white));
        station.cleanPhotos()
                .values()
                .forEach(photo -> assertThat(difference(Retouch.changed(photo, ".bmp", grey), photo))
                        .isPositive());
    }

    @Test
    void linearPicturesMeasureLikeEncodedOnesOrAreNamed() {
        Consumer<Mat> linear = mat -> {
            Mat table = new Mat(1, 256, CvType.CV_16U);
            for (int code = 0; code < 256; code++) {
                table.put(
                        0,
                        code,
                        65535
                                * station.calibration().optics().tone().linear(code)
                                / station.calibration().optics().tone().linear(255));
            }
            Core.LUT(mat.clone(), table, mat);
        };
        Targets kit = CalibrationKit.of(station.rig(), station.batch()).targets();
        Analyzer analyzer = new Analyzer(
                station.profile(),
                Calibrator.calibrate(
                        station.profile(),
                        new Targets(
                                Retouch.changed(kit.flat(), ".tif", linear),
                                Retouch.changed(kit.checkerboard(), ".tif", linear),
                                kit.board(),
                                Retouch.allChanged(kit.reference(), ".tif", linear),
                                kit.referenceColours()),
                        Instant.EPOCH));
        Map<TestPattern, Photo> photos = station.photos(station.batch().make(ModuleKind.GHOSTING, 1));
        Map<TestPattern, Photo> deep = Retouch.allChanged(photos, ".tif", linear);

        Measurements expected = station.analyzer().analyze(photos).measurements();
        Measurements measured = analyzer.analyze(deep).measurements();

        for (Ink ink : station.profile().inks()) {
            assertThat(measured.ghosting().get(ink))
                    .isCloseTo(expected.ghosting().get(ink), within(0.15));
            assertThat(measured.optical().get(ink).l())
                    .isCloseTo(expected.optical().get(ink).l(), within(0.2));
        }
        assertThat(measured.flaws()).hasSameSizeAs(expected.flaws());
        assertFault("picture-form", "may be linear", () -> station.analyzer().analyze(deep));
    }

    @ParameterizedTest
    @CsvSource({
        "black, SN0001_black.jpg SN0001_white.jpg, SN0001_black.jpg",
        "black, black_20261219.JPG blackboard.jpg ._black_1.jpg, black_20261219.JPG",
        "bars-h, 01_Bars_H.png 02_barsv.png, 01_Bars_H.png",
        "black, black.jpg old-black.jpg, black.jpg",
        "black, u_black.jpg u_black_side.jpg u_white.jpg, u_black.jpg",
        "side, u_black.jpg u_black_side.jpg u_white.jpg, u_black_side.jpg",
        "red, RED-01_black.jpg RED-01_red.jpg, RED-01_red.jpg",
        "black, RED-01_black.jpg RED-01_red.jpg, RED-01_black.jpg",
        "red, RED-01_black.jpg RED-01_white.jpg,",
        "checker, checkerboard.jpg,",
        "black, black.dng black.jpg, black.jpg"
    })
    void aPictureIsKnownByAWordInItsName(String name, String files, String expected) {
        assertThat(PictureNames.find(name, List.of(files.split(" ", -1))))
                .isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @Test
    void aFormatThatIsNotReadIsNamed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("black.webp"), "RIFF");

        assertFault("unreadable-picture", "black.webp is a WEBP file", () -> new CaptureFolder(folder).photo("black"));
    }

    private static void assertFault(String code, String cause, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        StationFault.class,
                        fault -> assertThat(fault.fault().code()).isEqualTo(code));
    }

    /** The largest difference of any sample. */
    private static double difference(Photo one, Photo other) {
        try (Mats mats = new Mats()) {
            return Core.norm(Photos.decode(one, mats), Photos.decode(other, mats), Core.NORM_INF);
        }
    }

    private byte[] jpeg(int progressive, int restartInterval) {
        try (Mats mats = new Mats()) {
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(
                    ".jpg",
                    Photos.decode(white, mats),
                    file,
                    mats.own(new MatOfInt(
                            Imgcodecs.IMWRITE_JPEG_PROGRESSIVE,
                            progressive,
                            Imgcodecs.IMWRITE_JPEG_RST_INTERVAL,
                            restartInterval)));
            return file.toArray();
        }
    }

    private static int marker(byte[] file, int code, int from) {
        int at = from;
        while (file[at] != -1 || file[at + 1] != (byte) code) {
            at++;
        }
        return at;
    }

    private static byte[] spliced(byte[] file, int from, int to, byte[] inserted) {
        byte[] result = Arrays.copyOf(file, from + inserted.length + file.length - to);
        System.arraycopy(inserted, 0, result, from, inserted.length);
        System.arraycopy(file, to, result, from + inserted.length, file.length - to);
        return result;
    }
}
