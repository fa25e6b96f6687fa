package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.rules.display.TestPattern.BARS_V;
import static org.epdinspect.rules.display.TestPattern.BLACK;
import static org.epdinspect.rules.display.TestPattern.WHITE;

import java.util.Map;
import java.util.function.Consumer;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** What is wrong with the station is an ERROR with its own code, never a verdict on the module. */
class StationFaultsTest {
    private final Station station = Station.twoInks();
    private final Map<TestPattern, Photo> photos = station.cleanPhotos();

    @ParameterizedTest
    @CsvSource({
        "EMPTY_NEST, empty-nest", "OUT_OF_VIEW, out-of-view", "DEFOCUS, out-of-focus", "CLIPPING, clipping",
        "GLARE, glare", "LAMP_DRIFT, lamp-drift", "MOVED_CAMERA, camera-moved", "PULLED_OUT, module-moved"
    })
    void eachMishapIsNamed(Mishap mishap, String code) {
        assertFault(station.analyzer(), station.photos(station.batch().make(ModuleKind.CLEAN, 1), mishap), code);
        assertThat(Mats.unreleased()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"EMPTY_NEST, empty-nest", "OUT_OF_VIEW, out-of-view", "DEFOCUS, out-of-focus", "GLARE, glare"})
    void theGrossOnesAreNamedWithoutACalibrationToo(Mishap mishap, String code) {
        Analyzer uncalibrated = new Analyzer(station.profile(), null);

        assertFault(uncalibrated, station.photos(station.batch().make(ModuleKind.CLEAN, 1), mishap), code);
    }

    /** A shadow over one end reads as a tilt of the lamp, whose cure names it too. */
    @ParameterizedTest
    @CsvSource({"1, lamp-drift", "2, shadow"})
    void aSleevesShadowIsTheStationsFault(long seating, String code) {
        SimulatedModule good = station.batch().make(ModuleKind.CLEAN, 1);

        assertFault(
                station.analyzer(),
                station.rig().seat(good, seating, Mishap.SHADOW).captureSet(),
                code);
    }

    @Test
    void aMissingPictureIsNotMeasuredAround() {
        Session session = station.analyzer().start();
        session.add(BLACK, photos.get(BLACK));

        assertThatThrownBy(session::finish).hasMessageContaining("There is no horizontal bars picture");
    }

    @Test
    void aCopyOfAnotherPictureIsAFrozenCameraAndNoDeadModule() {
        photos.put(WHITE, Retouch.changed(photos.get(BARS_V), ".bmp", unchanged -> {}));

        assertFault(station.analyzer(), photos, "repeated-picture");
    }

    @Test
    void oneShakenPictureIsOutOfFocus() {
        photos.put(
                WHITE,
                Retouch.changed(photos.get(WHITE), ".bmp", mat -> Imgproc.GaussianBlur(mat, mat, new Size(), 2.5)));

        assertFault(station.analyzer(), photos, "out-of-focus");
    }

    @Test
    void aLampThatWentOutIsNoEmptyNest() {
        assertFault(
                station.analyzer(),
                Retouch.allChanged(photos, ".bmp", mat -> mat.convertTo(mat, -1, 0.02)),
                "lamp-drift");
    }

    @Test
    void aSmallChangeOfTheLampIsCorrected() {
        Lab steady = station.analyzer().analyze(photos).measurements().optical().get(Ink.WHITE);
        var dimmed = Retouch.allChanged(photos, ".bmp", mat -> mat.convertTo(mat, -1, 0.975, -0.35));

        assertThat(station.analyzer()
                        .analyze(dimmed)
                        .measurements()
                        .optical()
                        .get(Ink.WHITE)
                        .l())
                .isCloseTo(steady.l(), within(0.3));
    }

    @Test
    void aModuleThatWasNudgedBetweenPicturesIsFoundAgain() {
        photos.put(WHITE, Retouch.changed(photos.get(WHITE), ".bmp", StationFaultsTest::nudge));

        assertThat(station.verdict(photos)).isEqualTo(Verdict.PASS);
    }

    @Test
    void aCalibrationServesOneModelAndOneCamera() {
        assertThatThrownBy(() -> new Analyzer(Profiles.builtIn().get("WAVESHARE-2.13-V1"), station.calibration()))
                .hasMessageContaining("is for DEPG0213BNS800F41, not for WAVESHARE-2.13-V1");
        assertFault(
                station.analyzer(),
                Retouch.allChanged(photos, ".bmp", mat -> Imgproc.resize(mat, mat, new Size(1280, 720))),
                "wrong-calibration");
    }

    @Test
    void greyPicturesServeForTwoInksOnly() {
        Consumer<Mat> toGrey = mat -> Imgproc.cvtColor(mat, mat, Imgproc.COLOR_BGR2GRAY);
        Lab inColour =
                station.analyzer().analyze(photos).measurements().optical().get(Ink.WHITE);

        Measurements grey = station.analyzer()
                .analyze(Retouch.allChanged(photos, ".bmp", toGrey))
                .measurements();

        assertThat(Judge.judge(station.profile(), grey).verdict()).isEqualTo(Verdict.PASS);
        assertThat(grey.optical().get(Ink.WHITE).l()).isCloseTo(inColour.l(), within(0.3));
        Station red = Station.threeInks();
        assertFault(red.analyzer(), Retouch.allChanged(red.cleanPhotos(), ".bmp", toGrey), "grey-picture");
    }

    private static void nudge(Mat picture) {
        try (Mats mats = new Mats()) {
            Mat moved = mats.own(mats.own(picture.colRange(12, picture.cols())).clone());
            moved.copyTo(mats.own(picture.colRange(0, picture.cols() - 12)));
        }
    }

    private static void assertFault(Analyzer analyzer, Map<TestPattern, Photo> photos, String code) {
        assertThatThrownBy(() -> analyzer.analyze(photos))
                .isInstanceOfSatisfying(
                        StationFault.class,
                        e -> assertThat(e.fault().code()).as(e.getMessage()).isEqualTo(code));
    }
}
