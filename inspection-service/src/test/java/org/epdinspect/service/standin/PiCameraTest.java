package org.epdinspect.service.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.Glass;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.source.CameraTuner;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.source.PiCamera;
import org.epdinspect.camera.source.PiCameraSettings;
import org.epdinspect.camera.source.WhitePatch;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.doctor.Diagnosis;
import org.epdinspect.service.doctor.PictureChecks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Pi camera against a program with rpicam-still's options and manners. */
@Timeout(120)
class PiCameraTest {
    private static final CameraValues VALUES = new CameraValues(8000, 1, 3, 1.5, 9.0);
    private static final Profile MODEL = Profiles.builtIn().get("OKRA0213RWS800F41");
    private static Photo bars;

    @TempDir
    private Path folder;

    private final List<StandInCamera.Shot> shots = new CopyOnWriteArrayList<>();
    private volatile Optics optics;
    private StandInCamera program;
    private PiCamera camera;

    @BeforeAll
    static void render() {
        Frame frame = MODEL.frame(TestPattern.BARS_V);
        try (SimulatedCamera view = new SimulatedCamera(Rig.standard(MODEL), () -> new Glass(frame, frame))) {
            view.seat(Batch.standard(MODEL).reference(), 1);
            bars = view.capture();
        }
    }

    @AfterEach
    void close() throws IOException {
        camera.close();
        program.close();
    }

    @Test
    void itStaysRunningWithItsValuesAndNothingAdaptive() throws IOException {
        open("imx708", null, null);
        camera.capture(VALUES, null);
        Photo part = camera.capture(VALUES, new Crop(100, 0, 640, 480));

        assertThat(PictureQuality.of(part).width()).isEqualTo(640);
        assertThat(program.starts).hasValue(1);
        assertThat(shots)
                .hasSize(2)
                .containsOnly(new StandInCamera.Shot(7993 * 1.122807, 3, 1.5, 9, false, 2304, 1296));

        camera.close();
        assertThat(ProcessHandle.current()
                        .descendants()
                        .map(child -> child.info().commandLine().orElse("")))
                .noneMatch(line -> line.contains(folder.toString()));
        assertFault(VALUES, "camera-closed");
    }

    @Test
    void aFrameFromBeforeTheCallIsTakenAgain() throws IOException {
        open("imx477", 640, 360);
        program.mishaps.add(Map.of("SensorTimestamp", System.nanoTime()));
        camera.capture(VALUES, null);

        assertThat(program.photos).hasValue(2);
        assertThat(program.starts).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ExposureTime    | 8100           | camera-setting-ignored
            AnalogueGain    | 2.0            | camera-setting-ignored
            DigitalGain     | 1.3            | camera-setting-ignored
            ColourGains     | [ 3.0, 1.6 ]   | camera-setting-ignored
            ColourGains     | [ 2.9, 1.5 ]   | camera-setting-ignored
            ColourGains     | none           | camera-setting-ignored
            LensPosition    | 1.0            | camera-setting-ignored
            SensorTimestamp | 5              | camera-frozen
            """)
    void aPhotoWithOtherMetadataIsNeverHandedOn(String name, String value, String code) throws IOException {
        open("imx708", 640, 360);
        program.mishaps.addAll(Collections.nCopies(20, Map.of(name, value)));

        assertFault(VALUES, code);

        program.mishaps.clear();
        assertThat(camera.capture(VALUES, null).sameFileAs(bars)).isTrue();
    }

    @Test
    void aProgramThatDiesIsStartedAgainAndItsWordsAreQuoted() throws IOException {
        open("imx477", 640, 360);
        camera.capture(VALUES, null);
        program.mishaps.add(Map.of("error", "device timeout"));
        camera.capture(VALUES, null);
        assertThat(program.starts).hasValue(2);

        program.mishaps.addAll(Collections.nCopies(2, Map.of("error", "failed to acquire camera")));
        assertThat(assertFault(VALUES, "camera-command-failed")).contains("failed to acquire camera");
    }

    @Test
    void eachThingThatIsMissingIsNamed() throws IOException {
        open("imx708", 640, 360);
        Path tuning = program.tuningFile();
        program.model = null;
        assertFault(VALUES, "camera-absent");

        program.model = "imx708";
        String sound = Files.readString(tuning);
        Files.writeString(tuning, "{}");
        assertFault(VALUES, "camera-tuning-unusable");

        Files.writeString(tuning, sound);
        assertFault(new CameraValues(8000, 1, 3, 1.5, null), "camera-setting-missing");

        camera = new PiCamera(new PiCameraSettings(folder + "/absent", 0, null, null, null, Duration.ofSeconds(5)));
        assertThat(assertFault(VALUES, "camera-command-missing")).contains("rpicam-apps-lite");
    }

    @ParameterizedTest
    @CsvSource({
        "imx477, 600, 3.1, 1.45,",
        "imx477, 150000, 1.5, 3.4,",
        "imx708, 14000, 2.0, 1.9, 5.7",
        "imx708, 3000, 1.7, 2.4, 11.3"
    })
    void theTunerFindsTheValuesAndThenKeepsThem(String model, double light, double red, double blue, Double lens)
            throws IOException {
        open(model, 480, 270);
        optics = new Optics(light, red, blue, lens);
        CameraTuner tuner = new CameraTuner(values -> camera.capture(values, null));
        Double nearest = camera.nearestDioptres().orElse(null);

        CameraValues found = tuner.find(CameraValues.FIRST_GUESS, nearest);

        Photo photo = camera.capture(found, null);
        assertThat(PictureQuality.of(photo).brightLevel()).isBetween(185, 225);
        assertThat(WhitePatch.of(photo).cast()).isLessThan(1.05);
        assertThat(found.redGain()).isCloseTo(red, withinPercentage(15));
        assertThat(found.blueGain()).isCloseTo(blue, withinPercentage(15));
        if (lens == null) {
            assertThat(found.lensPosition()).isNull();
            assertThat(tuner.find(found, nearest)).isEqualTo(found);
        } else {
            assertThat(found.lensPosition()).isCloseTo(lens, within(0.25));
        }
    }

    @Test
    void withoutLightTheTunerSaysSo() throws IOException {
        open("imx477", 480, 270);
        optics = new Optics(1e8, 3, 1.5, null);

        assertThatThrownBy(() -> new CameraTuner(values -> camera.capture(values, null)).find(VALUES, null))
                .hasMessageContaining("white lamp is on");
    }

    @Test
    void gainsThatTurnTheHqCamerasWhiteCyanAreReported() throws IOException {
        open("imx477", 480, 270);
        optics = new Optics(8000, 3, 1.5, null);

        assertThat(PictureChecks.colour(camera.capture(VALUES, null)).state()).isEqualTo(Diagnosis.State.OK);
        assertThat(PictureChecks.colour(camera.capture(new CameraValues(8000, 1, 1.8, 1.6, null), null))
                        .reading()
                        .en())
                .contains("colour cast");
    }

    private void open(String model, Integer width, Integer height) throws IOException {
        program = new StandInCamera(folder, model, shot -> {
            shots.add(shot);
            return optics == null ? bars.bytes() : optics.photograph(bars, shot);
        });
        camera = new PiCamera(new PiCameraSettings(
                program.program.toString(), 0, width, height, program.tuningFile(), Duration.ofSeconds(30)));
    }

    private String assertFault(CameraValues values, String code) {
        StationFault fault = catchThrowableOfType(StationFault.class, () -> camera.capture(values, null));
        assertThat(fault.fault().code()).as(fault.getMessage()).isEqualTo(code);
        return fault.getMessage();
    }
}
