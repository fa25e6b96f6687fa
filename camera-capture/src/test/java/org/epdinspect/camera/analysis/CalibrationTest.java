package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.CalibrationKit;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Making, refusing and storing calibrations. */
class CalibrationTest {
    private static final Station STATION = Station.twoInks();
    private static final Targets GOOD =
            CalibrationKit.of(STATION.rig(), STATION.batch()).targets();

    @Test
    void itFindsTheRigsScaleAndDust() {
        Calibration calibration = STATION.calibration();

        assertThat(calibration.mmPerPx()).isCloseTo(STATION.rig().mmPerPixel(), within(0.0002));
        assertThat(calibration.residuals().lensMm()).isLessThan(0.005);
        assertThat(calibration.residuals().scalePercent()).isCloseTo(0, within(0.1));
        assertThat(calibration.optics().flat().dust()).hasSize(2);
        assertThat(calibration.summary().get(1).en()).startsWith("Resolution: 1920 × 1080 pixels, 40");
    }

    @Test
    void aWrittenFileReadsBackTheSame(@TempDir Path folder) {
        Path file = folder.resolve("new folder/station.cal");
        STATION.calibration().write(file);

        Calibration read = Calibration.read(file);

        assertThat(read.id()).isEqualTo(STATION.calibration().id()).hasSize(12);
        assertThat(read.createdAt()).isEqualTo(Instant.EPOCH);
        assertThat(file.getParent().toFile().list()).containsExactly("station.cal");
    }

    /** Each file was written for the standard rig by the release that brought its format. Never replace one. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1.cal", "format-2.cal"})
    void aFileOfEachFormatStillMeasures(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            Analyzer analyzer = new Analyzer(STATION.profile(), Calibration.of(in.readAllBytes()));

            Measurements measured = analyzer.analyze(STATION.cleanPhotos()).measurements();

            assertThat(Judge.judge(STATION.profile(), measured).verdict()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void aDamagedOrNewerFileIsRefused() throws IOException {
        byte[] flipped = STATION.calibration().bytes();
        flipped[flipped.length / 2] ^= 1;
        for (byte[] bytes : List.of(
                flipped,
                Arrays.copyOf(flipped, 999),
                new byte[0],
                zipped(""),
                zipped("null"),
                zipped("{\"format\":2}"))) {
            assertThatThrownBy(() -> Calibration.of(bytes))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> Calibration.of(zipped("{\"format\":3}"))).hasMessageContaining("newer release");
    }

    @Test
    void aPoorGreyCardIsRefusedWithTheReason() {
        assertRefused(withFlat(GOOD.checkerboard()), "not plain");
        assertRefused(
                withFlat(Retouch.changed(GOOD.flat(), ".bmp", mat -> mat.convertTo(mat, -1, 1.6))), "overexposed");
        assertRefused(withFlat(Retouch.changed(GOOD.flat(), ".bmp", mat -> mat.convertTo(mat, -1, 0.1))), "too dark");
    }

    @Test
    void aPoorCheckerboardIsRefusedWithTheReason() {
        assertRefused(withBoard(GOOD.flat(), GOOD.board()), "No checkerboard with 16 × 7 inner corners");
        assertRefused(withBoard(GOOD.checkerboard(), new Board(16, 7, 4)), "14 % off its size");
    }

    @Test
    void aCheckerboardMayBeOnPaperThatClipsAndCountedEitherWay() {
        Photo clipped = Retouch.changed(GOOD.checkerboard(), ".bmp", mat -> mat.convertTo(mat, -1, 1.4));

        Calibration calibration =
                Calibrator.calibrate(STATION.profile(), withBoard(clipped, new Board(7, 16, 3.5)), Instant.EPOCH);

        assertThat(calibration.residuals().scalePercent()).isCloseTo(0, within(0.1));
    }

    @Test
    void aPoorReferenceModuleIsRefusedWithTheReason() {
        SimulatedModule good = STATION.batch().reference();

        assertRefused(withReference(STATION.photos(good, Mishap.EMPTY_NEST)), "show no DEPG0213BNS800F41");
        assertRefused(withReference(STATION.photos(STATION.batch().make(ModuleKind.CLOUD, 1))), "uneven by");
        assertRefused(
                withReference(Retouch.allChanged(
                        GOOD.reference(), ".bmp", mat -> Imgproc.GaussianBlur(mat, mat, new Size(), 2.6))),
                "out of focus");
    }

    @Test
    void swappedLabValuesAreRefused() {
        Map<Ink, Lab> swapped = Map.of(Ink.BLACK, new Lab(68, 0, 0), Ink.WHITE, new Lab(16, 0, 0));

        assertRefused(
                new Targets(GOOD.flat(), GOOD.checkerboard(), GOOD.board(), GOOD.reference(), swapped),
                "cannot be a black ink");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"model": "DEPG0213BNS800F41",, } | line 1
            [] | "model" must name a model
            {"model": "DEPG0213BNS800F41", "checkerboard": {"innerCorners": [16.5, 7]}} | two whole numbers
            {"model": "DEPG0213BNS800F41", "checkerboard": {"innerCorners": [16, 7], "squareMm": "3,5"}} | checkerboard.squareMm is missing, or is not a number
            {"model": "DEPG0213BNS800F41", "checkerboard": {"innerCorners": ["16", "7"], "squareMm": "3.5"}} | reference.black.l is missing
            """)
    void aWrongDescriptionIsRefusedByName(String json, String cause, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Calibration.JSON"), json, StandardCharsets.UTF_16);

        assertThatThrownBy(() -> Calibrator.fromFolder(folder, Profiles.builtIn(), Instant.EPOCH))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    private static Targets withFlat(Photo flat) {
        return new Targets(flat, GOOD.checkerboard(), GOOD.board(), GOOD.reference(), GOOD.referenceColours());
    }

    private static Targets withBoard(Photo photo, Board board) {
        return new Targets(GOOD.flat(), photo, board, GOOD.reference(), GOOD.referenceColours());
    }

    private static Targets withReference(Map<TestPattern, Photo> reference) {
        return new Targets(GOOD.flat(), GOOD.checkerboard(), GOOD.board(), reference, GOOD.referenceColours());
    }

    private static void assertRefused(Targets targets, String cause) {
        assertThatThrownBy(() -> Calibrator.calibrate(STATION.profile(), targets, Instant.EPOCH))
                .isInstanceOfAny(StationFault.class, BadInput.class)
                .hasMessageContaining(cause);
        assertThat(Mats.unreleased()).isZero();
    }

    private static byte[] zipped(String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(json.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
